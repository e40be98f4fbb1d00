namespace LocoPlanner.Planning;

/// <summary>What a set of named orders proves about the fleet, worked out from the rules and not from any flow.</summary>
/// <remarks>
/// Call a train a feeder if a locomotive could go from it straight to a named one. Every locomotive of a named train
/// is new or comes from a feeder. So the fleet is at least the locomotives of the named trains, less all that the
/// feeders can carry; trains that are both cancel out.
/// </remarks>
internal sealed class Cut
{
    public Cut(Timetable timetable, IReadOnlyList<Train> trains, IReadOnlyList<Train> named, int? windowMinutes)
    {
        // For each type and station, the departures of the named trains that any train may precede, in order of time.
        var rulings = timetable.Rulings;
        var departures = named
            .Where(train => rulings.KeptBefore(train) is null)
            .SelectMany(train => train.Types.Select(type => (Type: type, Train: train)))
            .GroupBy(use => use.Type, use => use.Train)
            .ToDictionary(
                type => type.Key,
                type =>
                    type.GroupBy(train => train.From, train => train.Departure.Minutes)
                        .Select(station => new Departures(station.Key, [.. station.Order()]))
                        .ToArray()
            );

        var isNamed = named.ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var train in trains)
        {
            bool feeds = rulings.Restricts(train)
                ? named.Any(next => Connects(train, next))
                : train.Types.Any(type =>
                    departures.TryGetValue(type, out var stations) && Feeds(train, type, stations)
                );
            if (feeds != isNamed.Contains(train))
            {
                (feeds ? Relief : Bottleneck).Add(train);
            }
        }

        Bound = Bottleneck.Sum(train => train.Locos) - Relief.Sum(train => train.Locos + rulings.RoomInTow(train));

        bool Connects(Train train, Train next) =>
            rulings.Permits(train, next)
            && !(next.Departure - train.Arrival > windowMinutes)
            && train.Types.Any(type =>
                next.Types.Contains(type)
                && timetable.Approach(type, Position.After(train), next.From)?.Ready <= next.Departure
            );

        bool Feeds(Train train, string type, Departures[] stations)
        {
            var runs = timetable.LightRuns(type, train.To);
            int arrival = train.Arrival.Minutes;
            foreach (var station in stations)
            {
                if (
                    runs[station.Station] is { } run
                    && station.FirstFrom(arrival + run.Minutes + timetable.Turnaround(station.Station)) is { } departure
                    && !(departure - arrival > windowMinutes)
                )
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The named trains that are not feeders.</summary>
    public List<Train> Bottleneck { get; } = [];

    /// <summary>The feeders that are not named.</summary>
    public List<Train> Relief { get; } = [];

    public int Bound { get; }

    private sealed record Departures(int Station, int[] Minutes)
    {
        public int? FirstFrom(int earliest) =>
            earliest > Minutes[^1] ? null
            : Array.BinarySearch(Minutes, earliest) is var place and < 0 ? Minutes[~place]
            : earliest;
    }
}
