using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>What the annealing needs of a problem, in flat tables that all its threads share.</summary>
internal sealed class LinkTable
{
    private const int Never = int.MaxValue / 2;
    private const int NeighboursKept = 24;
    private const int ArrivalsScanned = 600;

    /// <summary>In choosing neighbours, a minute's wait weighs as much as running so many metres light.</summary>
    private const int MetresPerMinute = 150;

    private readonly RosterProblem problem;
    private readonly Moment origin;
    private readonly int[] stations;
    private readonly Dictionary<int, int> columnOf;
    private readonly Dictionary<Position, int> rowOf = [];

    /// <summary>Indexed by a pool's offset, plus a tail's row, plus a head's column.</summary>
    private readonly Step[] steps;

    public LinkTable(RosterProblem problem)
    {
        this.problem = problem;
        Pools = new ClassPools(problem);
        origin = problem.Demands[0].Train.Departure;
        stations = [.. problem.Demands.Select(demand => demand.Train.From).Distinct()];
        columnOf = stations.Index().ToDictionary(station => station.Item, station => station.Index);

        // A train's row serves every arrival at its station, so its leads count from the arrival.
        // A locomotive's count from the origin.
        var arrivals = problem.Demands.Select(demand => ArrivalAt(demand.Train));
        var starts = problem.Locomotives.Select(locomotive => locomotive.Position).Append(default);
        List<Position> positions = [.. arrivals.Concat(starts).Distinct()];
        positions.ForEach(position => rowOf[position] = rowOf.Count * stations.Length);
        List<bool> wirings = [.. Pools.First.Select(each => each.Rules.NeedsWires).Distinct()];
        steps = [.. wirings.SelectMany(needsWires => positions.SelectMany(position => Row(needsWires, position)))];
        int stepsPerWiring = positions.Count * stations.Length;
        Offsets = [.. Pools.First.Select(each => wirings.IndexOf(each.Rules.NeedsWires) * stepsPerWiring)];
        Neighbours = FindNeighbours();
    }

    public ClassPools Pools { get; }

    /// <summary>Pools that take the same routes have the same.</summary>
    public int[] Offsets { get; }

    /// <summary>For each demand, the demands that it could follow most cheaply, the best first.</summary>
    public int[][] Neighbours { get; }

    public Tail TailOf(Train train) =>
        new(rowOf[ArrivalAt(train)], train.Arrival - origin, Deadline(Position.After(train)));

    public Tail TailOf(Position position) => new(rowOf[position], 0, Deadline(position));

    public Head HeadOf(Train train) => new(columnOf[train.From], train.Departure - origin);

    /// <summary>The light run of a pool from a tail to a head, or −1 if the times do not allow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Metres(int pool, in Tail tail, Head head)
    {
        unchecked
        {
            var step = steps[Offsets[pool] + tail.Row + head.Column];
            return tail.Time + step.Lead > head.Time || head.Time > tail.Deadline ? -1 : step.Metres;
        }
    }

    private Position ArrivalAt(Train train) => new(train.To, origin, null);

    private int Deadline(Position from) => (problem.Connections.Deadline(from) - origin) ?? int.MaxValue;

    private IEnumerable<Step> Row(bool needsWires, Position from) =>
        stations.Select(station => StepOf(problem.Timetable.Approach(needsWires, from, station)));

    private Step StepOf(Approach? approach) =>
        approach is var (run, ready)
            ? new Step(Math.Clamp((ready - origin) ?? 0, 0, Never), int.CreateSaturating(run.Length.Metres))
            : new Step(Never, 0);

    private int[][] FindNeighbours()
    {
        var demands = problem.Demands;
        Tail[] tails = [.. demands.Select(demand => TailOf(demand.Train))];
        int[][] pools = [.. demands.Select(demand => demand.Classes.Select(Pools.Of).Distinct().ToArray())];
        var neighbours = new int[demands.Count][];
        var found = new long[ArrivalsScanned];
        for (int demand = 0; demand < demands.Count; demand++)
        {
            var head = HeadOf(demands[demand].Train);
            int count = 0;
            for (int before = Math.Max(0, demand - ArrivalsScanned); before < demand; before++)
            {
                int shared = pools[before].AsSpan().IndexOfAny(pools[demand]);
                if (shared >= 0 && Metres(pools[before][shared], tails[before], head) is var metres and >= 0)
                {
                    long cost = metres + ((long)(head.Time - tails[before].Time) * MetresPerMinute);
                    found[count++] = (cost * ArrivalsScanned) + (demand - before - 1);
                }
            }

            Array.Sort(found, 0, count);
            var cheapest = found.Take(Math.Min(count, NeighboursKept));
            neighbours[demand] = [.. cheapest.Select(key => demand - 1 - (int)(key % ArrivalsScanned))];
        }

        return neighbours;
    }

    /// <param name="Lead">The least minutes from a tail's time to the head's.</param>
    internal readonly record struct Step(int Lead, int Metres);

    internal readonly record struct Tail(int Row, int Time, int Deadline);

    internal readonly record struct Head(int Column, int Time);
}
