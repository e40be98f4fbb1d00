namespace LocoPlanner.Planning;

/// <summary>What a set of named trains proves about the fleet.</summary>
/// <remarks>
/// Call a train a feeder if a locomotive could go from it straight to a named one. Every locomotive of a named train
/// is new or comes from a feeder. So the fleet is at least the locomotives of the named trains, less all that the
/// feeders can carry; trains that are both cancel out.
/// </remarks>
internal sealed class Cut
{
    private readonly Connections connections;

    /// <summary>For each type, the named trains that any train may precede, station by station.</summary>
    private readonly Dictionary<string, Departures[]> departures;

    /// <param name="named">In order of departure.</param>
    public Cut(Connections connections, IReadOnlyList<Train> trains, IReadOnlyList<Train> named)
    {
        this.connections = connections;
        Trains = trains;
        Named = named;
        var rulings = connections.Rulings;
        List<Train> open = [.. named.Where(train => rulings.KeptBefore(train) is null)];
        departures = open.SelectMany(train => train.Types).Distinct().ToDictionary(type => type, ByStation);

        var isNamed = named.ToHashSet();
        foreach (var train in trains)
        {
            bool feeds = Feeds(train);
            if (feeds != isNamed.Contains(train))
            {
                (feeds ? Relief : Bottleneck).Add(train);
            }
        }

        long carried = Relief.Sum(train => (long)train.Locos + connections.RoomInTow(train));
        Bound = (int)Math.Max(0, Bottleneck.Sum(train => train.Locos) - carried);

        Departures[] ByStation(string type) =>
            [
                .. open.Where(train => train.Types.Contains(type))
                    .GroupBy(train => train.From, (station, leaving) => new Departures(station, [.. leaving])),
            ];
    }

    public IReadOnlyList<Train> Trains { get; }

    public IReadOnlyList<Train> Named { get; }

    /// <summary>The named trains that are not feeders.</summary>
    public List<Train> Bottleneck { get; } = [];

    /// <summary>The feeders that are not named.</summary>
    public List<Train> Relief { get; } = [];

    public int Bound { get; }

    public static Proof ProofOf(IReadOnlyList<Cut> cuts)
    {
        return new Proof(Ids(cut => cut.Named), Ids(cut => cut.Bottleneck), Ids(cut => cut.Relief));

        string[] Ids(Func<Cut, IEnumerable<Train>> trains) => [.. cuts.SelectMany(trains).Select(train => train.Id)];
    }

    private bool Feeds(Train train)
    {
        for (int index = 0; index < train.Types.Count; index++)
        {
            string type = train.Types[index];
            if (connections.Rulings.Restrict(train) ? FeedsUnderRuling(train, type) : Feeds(train, type))
            {
                return true;
            }
        }

        return false;
    }

    private bool FeedsUnderRuling(Train train, string type)
    {
        var rules = connections.Timetable.RulesOf(type);
        return Named.Any(next => next.Types.Contains(type) && connections.Allow(rules, Position.After(train), next));
    }

    /// <summary>At each station, the first departure that the locomotive is ready for is the one to try.</summary>
    private bool Feeds(Train train, string type)
    {
        var timetable = connections.Timetable;
        bool needsWires = timetable.RulesOf(type).NeedsWires;
        var from = Position.After(train);
        var deadline = connections.Deadline(from) ?? TimedOutage.Never;
        foreach (var station in departures.GetValueOrDefault(type) ?? [])
        {
            bool mayBeInTime = station.Last >= train.Arrival && station.First <= deadline;
            if (mayBeInTime && timetable.Approach(needsWires, from, station.Station)?.Ready is { } ready)
            {
                if (station.FirstFrom(ready) <= deadline)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private sealed class Departures(int station, Train[] trains)
    {
        private readonly int[] minutes = Array.ConvertAll(trains, train => train.Departure.Minutes);

        public int Station => station;

        public Moment First { get; } = trains[0].Departure;

        public Moment Last { get; } = trains[^1].Departure;

        public Moment? FirstFrom(Moment earliest)
        {
            int place = Array.BinarySearch(minutes, earliest.Minutes);
            return place >= 0 ? earliest
                : ~place < minutes.Length ? new Moment(minutes[~place])
                : null;
        }
    }
}
