using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Makes each trip an order on each day that it runs.</summary>
internal sealed class FeedOrders(FeedCalendar calendar, FeedClock clock, DayRange days)
{
    private const int SecondsOfDay = 24 * 3600;

    public static string[] Header => ["order_id", "from", "departure", "to", "arrival"];

    /// <exception cref="BadInputException">They pass the limit. No more are made from there on.</exception>
    public List<RawRow> Of(IEnumerable<FeedTrip> trips)
    {
        List<Run> runs = [.. trips.SelectMany(RunsOf).Take(InputLimits.MostOrders + 1)];
        if (runs.Count > InputLimits.MostOrders)
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    The trips make more orders than the limit of {InputLimits.MostOrders}. Choose fewer days or routes.
                    """
                )
            );
        }

        // Trips often share a number: the parts of a train that divides, or the two directions of a line.
        var shared = runs.GroupBy(run => (run.Trip.Number, run.Departure.Local.Date))
            .Where(same => same.Any(run => run.Trip.Id != same.First().Trip.Id))
            .Select(same => same.Key.Number)
            .ToHashSet();
        var taken = new HashSet<(string, DateTime)>();
        return [.. runs.OrderBy(run => run.Trip.Row).ThenBy(run => run.Departure.Local).Select(RowOf)];

        RawRow RowOf(Run run)
        {
            var (trip, departure, arrival) = run;
            string id = trip.Number.Length > 0 && !shared.Contains(trip.Number) ? trip.Number : trip.Id;
            if (trip.Frequencies.Count > 0 || !taken.Add((id, departure.Local.Date)))
            {
                string minute = departure.Local.ToString("HHmm", CultureInfo.InvariantCulture);
                id = taken.Add(($"{id}-{minute}", departure.Local.Date)) ? $"{id}-{minute}" : $"{id}-{minute}-2";
            }

            var (from, to) = (trip.Calls[0].Station.Name, trip.Calls[^1].Station.Name);
            return new RawRow(trip.Row, [id, from, departure.ToIso(), to, arrival.ToIso()]);
        }
    }

    /// <summary>A start may fall on a later day than the trip's own, or on the eve when the clocks change.</summary>
    private IEnumerable<Run> RunsOf(FeedTrip trip)
    {
        foreach (var starts in trip.Starts.GroupBy(start => start / SecondsOfDay))
        {
            int first = (days.From ?? DateOnly.MinValue).DayNumber - starts.Key - 1;
            int last = (days.To ?? DateOnly.MaxValue).DayNumber - starts.Key + 1;
            foreach (var day in calendar.DaysOf(trip.Service, first, last))
            {
                var times = starts.Select(start => clock.Run(day, start, trip.Seconds));
                foreach (var (departure, arrival) in times.Where(each => days.Admits(each.Departure)))
                {
                    yield return new Run(trip, departure, arrival);
                }
            }
        }
    }

    private sealed record Run(FeedTrip Trip, WallTime Departure, WallTime Arrival);
}
