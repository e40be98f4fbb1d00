namespace LocoPlanner.Planning;

/// <summary>The light runs that an itinerary takes between two trains.</summary>
/// <remarks>
/// A run to a call has no choice of time, as the limits were kept on the understanding that it leaves at once.
/// The first leg of a roster leaves as late as it can instead.
/// </remarks>
internal sealed class CallRuns(Timetable timetable, bool needsWires, Itinerary itinerary, bool hasLeg)
{
    /// <param name="next">Null after the last train.</param>
    /// <returns>When the locomotive could leave with that train, if it had no light run to make to it.</returns>
    public Moment? Add(Position position, int interval, Train? next, List<LightRun> runs)
    {
        foreach (var call in itinerary.Calls[interval]?.WithEarlier() ?? [])
        {
            if (!call.IsTakenThere && RunTo(position, call.Station) is { } route)
            {
                var departure = hasLeg ? position.EarliestRun!.Value : call.Start - route.Minutes;
                runs.Add(
                    new LightRun(
                        position.Station!.Value,
                        call.Station,
                        route,
                        new Gap(departure, departure + route.Minutes)
                    )
                );
                hasLeg = true;
            }

            hasLeg |= call.Service is not null;
            position = position with
            {
                Station = call.Station == ServiceRules.Anywhere ? position.Station : call.Station,
                Free = position.Free > call.End ? position.Free : call.End,
            };
        }

        if (next is null)
        {
            return null;
        }

        if (RunTo(position, next.From) is { } last)
        {
            var until = next.Departure - timetable.Turnaround(next.From);
            var from = !hasLeg && itinerary.StartsClocks ? until - last.Minutes : position.EarliestRun;
            runs.Add(new LightRun(position.Station!.Value, next.From, last, new Gap(from, until)));
        }

        return position.Free + timetable.Turnaround(next.From);
    }

    private Route? RunTo(Position position, int station) =>
        position.Station is { } from && from != station && station != ServiceRules.Anywhere
            ? timetable.LightRun(needsWires, from, station)
            : null;
}
