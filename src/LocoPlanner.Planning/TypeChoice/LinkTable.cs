namespace LocoPlanner.Planning;

/// <summary>What the annealing needs of a workload, in flat tables that all its threads share.</summary>
internal sealed class LinkTable
{
    private const int Never = int.MaxValue / 2;
    private const int NeighboursKept = 24;
    private const int ArrivalsScanned = 600;

    /// <summary>In choosing neighbours, a minute's wait weighs as much as running so many metres light.</summary>
    private const int MetresPerMinute = 150;

    private readonly Workload work;
    private readonly Moment origin;
    private readonly int[] stations;
    private readonly Dictionary<int, int> columnOf;
    private readonly Dictionary<Position, int> rowOf = [];

    public LinkTable(Workload work)
    {
        this.work = work;
        Pools = new Pools(work);
        origin = work.Seats[0].Train.Departure;
        stations = [.. work.Seats.Select(seat => seat.Train.From).Distinct()];
        columnOf = stations.Index().ToDictionary(station => station.Item, station => station.Index);

        // A train's row serves every arrival at its station, so its leads count from the arrival. A locomotive's count from the origin.
        var positions = work
            .Seats.Select(seat => ArrivalAt(seat.Train))
            .Concat(work.Engines.Select(engine => engine.Position))
            .Append(default)
            .Distinct()
            .ToList();
        positions.ForEach(position => rowOf[position] = rowOf.Count * stations.Length);
        string[] routings = [.. Pools.First.DistinctBy(work.Timetable.NeedsWires)];
        Steps =
        [
            .. routings.SelectMany(type =>
                positions.SelectMany(position => stations.Select(station => StepOf(type, position, station)))
            ),
        ];
        Offsets =
        [
            .. Pools.First.Select(type =>
                Array.FindIndex(routings, other => work.Timetable.NeedsWires(other) == work.Timetable.NeedsWires(type))
                * positions.Count
                * stations.Length
            ),
        ];
        Neighbours = FindNeighbours();
    }

    public Pools Pools { get; }

    /// <summary>Indexed by a pool's offset, plus a tail's row, plus a head's column.</summary>
    public Step[] Steps { get; }

    public int[] Offsets { get; }

    /// <summary>For each seat, the seats that it could follow most cheaply, the best first.</summary>
    public int[][] Neighbours { get; }

    public Tail TailOf(Train train) =>
        new(rowOf[ArrivalAt(train)], train.Arrival - origin, DeadlineAfter(train), train.Index);

    public Tail TailOf(Position position) =>
        new(rowOf[position], 0, DeadlineAfter(position.Last), position.Last?.Index ?? Tail.Nothing);

    public Head HeadOf(Train train) => new(columnOf[train.From], train.Departure - origin);

    private Position ArrivalAt(Train train) => new(train.To, origin, null);

    private int DeadlineAfter(Train? last) => (last?.Arrival + work.WindowMinutes - origin) ?? int.MaxValue;

    private Step StepOf(string type, Position from, int station) =>
        work.Timetable.Approach(type, from, station) is { } approach
            ? new Step(
                Math.Clamp(approach.Ready - origin ?? 0, 0, Never),
                int.CreateSaturating(approach.Run.Length.Metres)
            )
            : new Step(Never, 0);

    private int[][] FindNeighbours()
    {
        var seats = work.Seats;
        Tail[] tails = [.. seats.Select(seat => TailOf(seat.Train))];
        int[][] pools = [.. seats.Select(seat => seat.Types.Select(Pools.Of).Distinct().ToArray())];
        var neighbours = new int[seats.Count][];
        var found = new long[ArrivalsScanned];
        for (int seat = 0; seat < seats.Count; seat++)
        {
            var head = HeadOf(seats[seat].Train);
            int count = 0;
            for (int before = Math.Max(0, seat - ArrivalsScanned); before < seat; before++)
            {
                var tail = tails[before];
                if (
                    pools[before].AsSpan().IndexOfAny(pools[seat]) is var shared and >= 0
                    && Steps[Offsets[pools[before][shared]] + tail.Row + head.Column] is var step
                    && tail.Time + step.Lead <= head.Time
                    && head.Time <= tail.Deadline
                )
                {
                    found[count++] =
                        ((step.Metres + ((long)(head.Time - tail.Time) * MetresPerMinute)) * ArrivalsScanned)
                        + (seat - before - 1);
                }
            }

            Array.Sort(found, 0, count);
            neighbours[seat] =
            [
                .. found.Take(Math.Min(count, NeighboursKept)).Select(key => seat - 1 - (int)(key % ArrivalsScanned)),
            ];
        }

        return neighbours;
    }

    /// <param name="Lead">The least minutes from a tail's time to the head's.</param>
    internal readonly record struct Step(int Lead, int Metres);

    /// <param name="Train">The index of the train worked last, or <see cref="Nothing"/>.</param>
    internal readonly record struct Tail(int Row, int Time, int Deadline, int Train)
    {
        public const int Nothing = -1;
    }

    internal readonly record struct Head(int Column, int Time);
}
