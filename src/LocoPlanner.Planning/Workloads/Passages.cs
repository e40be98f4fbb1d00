using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The connection rule between seats, and from the locomotives' positions to seats, in the form that the solver prices.</summary>
/// <remarks>
/// Seats at the same station with the same types form a group. Where two groups share types that take different routes,
/// their passage has the least time and the least length of any, so a flow over it is a relaxation.
/// </remarks>
internal sealed class Passages
{
    private const long MostPassages = 4_000_000;

    private readonly Workload work;
    private readonly IReadOnlyList<Seat> seats;
    private readonly Moment origin;
    private readonly List<IReadOnlyList<string>> kinds = [];
    private readonly int[] kindOf;
    private readonly List<(int Station, int Kind)?> headGroups = [];
    private readonly List<TimedHead> heads = [];
    private readonly List<TimedTail> tails = [];
    private readonly List<Passage[]> rows = [];
    private readonly Dictionary<(int Station, int Kind), int> tailGroups = [];
    private readonly Dictionary<int, int> rowOfNode = [];

    /// <param name="seats">In order of departure. Seat i is entered at node i.</param>
    public Passages(Workload work, IReadOnlyList<Seat> seats)
    {
        this.work = work;
        this.seats = seats;
        origin = seats.Count > 0 ? seats[0].Train.Departure : default;
        kindOf = FindKinds();
        var known = new Dictionary<(int, int), int>();
        headGroups.Add(null);
        for (int index = 0; index < seats.Count; index++)
        {
            // A train that is kept after another stands in the group that no passage leads to.
            var train = seats[index].Train;
            int group = 0;
            if (
                work.Timetable.Rulings.KeptBefore(train) is null
                && !known.TryGetValue((train.From, kindOf[index]), out group)
            )
            {
                known[(train.From, kindOf[index])] = group = headGroups.Count;
                headGroups.Add((train.From, kindOf[index]));
            }

            heads.Add(new TimedHead(group, train.Departure - origin));
        }
    }

    public void AddArrival(int node, int seat)
    {
        var train = seats[seat].Train;
        if (!tailGroups.TryGetValue((train.To, kindOf[seat]), out int row))
        {
            tailGroups[(train.To, kindOf[seat])] = row = AddRow(
                kinds[kindOf[seat]],
                Position.After(train),
                train.Arrival
            );
        }

        AddTail(node, row, train.Arrival - origin, train);
    }

    public void AddPosition(int node, string type, Position position) =>
        AddTail(node, AddRow([type], position, origin), 0, position.Last);

    public long Metres(int node, int seat) => rows[rowOfNode[node]][heads[seat].Group].Cost;

    public TimedArcs Arcs(Weights weights) =>
        new(
            tails.OrderBy(tail => tail.Time),
            0,
            heads,
            [
                .. rows.Select(row =>
                    Array.ConvertAll(row, passage => passage with { Cost = weights.OfRunning(passage.Cost) })
                ),
            ]
        );

    /// <summary>Numbers the different sets of types. Where there are too many to tabulate, all are taken as one, which is also a relaxation.</summary>
    private int[] FindKinds()
    {
        var known = new Dictionary<string, int>();
        var found = new int[seats.Count];
        for (int index = 0; index < seats.Count; index++)
        {
            var types = seats[index].Types;
            string key = types.Count == 1 ? types[0] : string.Join('\0', types.Order(StringComparer.Ordinal));
            if (!known.TryGetValue(key, out found[index]))
            {
                known[key] = found[index] = kinds.Count;
                kinds.Add(types);
            }
        }

        if (
            kinds.Exists(types => types.Count > 1)
            && GroupsAt(train => train.From) * GroupsAt(train => train.To) > MostPassages
        )
        {
            string[] all = [.. kinds.SelectMany(types => types).Distinct()];
            kinds.Clear();
            kinds.Add(all);
            Array.Clear(found);
        }

        return found;

        long GroupsAt(Func<Train, int> station) =>
            seats.Select((seat, index) => (station(seat.Train), found[index])).Distinct().Count();
    }

    private int AddRow(IReadOnlyList<string> types, Position from, Moment since)
    {
        var timetable = work.Timetable;
        string[][] shared =
        [
            .. kinds.Select(kind => types.Where(kind.Contains).DistinctBy(timetable.NeedsWires).ToArray()),
        ];
        var row = new Passage[headGroups.Count];
        Array.Fill(row, Passage.None);
        for (int group = 1; group < row.Length; group++)
        {
            var (station, kind) = headGroups[group]!.Value;
            foreach (string type in shared[kind])
            {
                if (timetable.Approach(type, from, station) is { } approach)
                {
                    var passage = new Passage(Math.Max(0, approach.Ready - since ?? 0), approach.Run.Length.Metres);
                    row[group] = row[group].Exists
                        ? new Passage(Math.Min(row[group].Lead, passage.Lead), Math.Min(row[group].Cost, passage.Cost))
                        : passage;
                }
            }
        }

        rows.Add(row);
        return rows.Count - 1;
    }

    private void AddTail(int node, int row, int time, Train? last)
    {
        rowOfNode[node] = row;
        tails.Add(new TimedTail(node, row, time, (last?.Arrival + work.WindowMinutes - origin) ?? int.MaxValue));
    }
}
