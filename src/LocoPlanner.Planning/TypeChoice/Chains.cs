using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>Duties as linked lists that can be cut and joined in constant time, and which may be faulty for a while.</summary>
/// <remarks>
/// A <em>unit</em> is one locomotive's place on one train. Units are numbered by departure, and after them come the
/// <em>starts</em>, one at the head of each chain. Every node carries the pool of its chain. Uncovered units lie in
/// chains of a <em>ghost</em> pool, which fits no train and can make any connection.
/// </remarks>
internal sealed class Chains
{
    public const int End = -1;
    public const long Illegal = 1L << 40;
    private const int IdlePerBerth = 2;

    private readonly Workload work;
    private readonly LinkTable.Step[] steps;
    private readonly int[] offsets;
    private readonly LinkTable.Tail[] tails;
    private readonly LinkTable.Head[] heads;
    private readonly (int Seat, bool Towed)[] units;
    private readonly List<Duty?> owners;
    private readonly bool[] fits;
    private readonly bool[] ruled;
    private readonly int[][]? baseTails;
    private readonly long keptBonus;

    /// <param name="duties">They may break the rules on types.</param>
    public Chains(Workload work, LinkTable table, IReadOnlyList<Duty> duties)
    {
        this.work = work;
        Table = table;
        (steps, offsets, Ghost) = (table.Steps, [.. table.Offsets, -1], table.Offsets.Length);
        var seats = work.Seats;
        var seatOf = seats.Index().ToDictionary(seat => seat.Item.Train, seat => seat.Index);
        var towed = duties
            .SelectMany(duty => duty.Stints)
            .Where(stint => stint.Towed)
            .Select(stint => (Seat: seatOf[stint.Train], Towed: true));
        units =
        [
            .. seats
                .SelectMany((seat, index) => Enumerable.Repeat((Seat: index, Towed: false), seat.Haul))
                .Concat(towed)
                .Order(),
        ];
        FirstUnit = new int[seats.Count + 1];
        for (int unit = 0; unit < Units; unit++)
        {
            FirstUnit[units[unit].Seat + 1] = unit + 1;
        }

        int uncovered = Units - duties.Sum(duty => duty.Stints.Count);
        owners = [.. duties, .. Idle(duties), .. Enumerable.Repeat<Duty?>(null, uncovered)];
        tails =
        [
            .. units.Select(unit => table.TailOf(seats[unit.Seat].Train)),
            .. owners.Select(owner => table.TailOf(owner?.Start ?? default)),
        ];
        heads = [.. units.Select(unit => table.HeadOf(seats[unit.Seat].Train))];
        fits =
        [
            .. units.SelectMany(unit => table.Pools.First.Select(seats[unit.Seat].Types.Contains).Append(unit.Towed)),
        ];
        var rulings = work.Timetable.Rulings;
        ruled =
        [
            .. Enumerable
                .Range(0, Nodes)
                .Select(node =>
                    LastTrain(node) is { } train && (rulings.Restricts(train) || rulings.KeptBefore(train) is not null)
                ),
        ];
        IsPlain = rulings.IsEmpty && work.Precedent is null;
        baseTails = work.Precedent is { } precedent
            ?
            [
                .. units.Select(unit =>
                    precedent
                        .Before(seats[unit.Seat].Train)
                        .Select(each => each.Before?.Index ?? LinkTable.Tail.Nothing)
                        .ToArray()
                ),
            ]
            : null;
        keptBonus = 2 * Math.Max(1, work.Runs.Longest);

        (Next, Previous, Pool) = (new int[Nodes], new int[Units], new int[Nodes]);
        Thread(seatOf);
    }

    public LinkTable Table { get; }

    public int Ghost { get; }

    public int Units => units.Length;

    public int Nodes => tails.Length;

    public int[] Next { get; }

    public int[] Previous { get; }

    public int[] Pool { get; }

    /// <summary>For each seat, and one beyond the last. Those that haul come before those in tow.</summary>
    public int[] FirstUnit { get; }

    /// <summary>The chains that have work and count as locomotives.</summary>
    public IEnumerable<int> Working =>
        Enumerable.Range(Units, Nodes - Units).Where(start => Counts(start) && Next[start] != End);

    private bool IsPlain { get; }

    public int SeatOf(int unit) => units[unit].Seat;

    public bool Counts(int node) => node >= Units && Pool[node] != Ghost && owners[node - Units]!.Counts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(int unit, int pool) => fits[unchecked((unit * (Ghost + 1)) + pool)];

    /// <summary>Whether every link costs the same in two pools.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RunAlike(int pool, int other) => offsets[pool] == offsets[other];

    /// <summary>What it costs a locomotive of a pool to go from a node straight to a unit, or <see cref="Illegal"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Link(int pool, int from, int to)
    {
        unchecked
        {
            if (to == End || pool == Ghost)
            {
                return to == End || from < to || from >= Units ? 0 : Illegal;
            }

            ref readonly var tail = ref tails[from];
            var head = heads[to];
            var step = steps[offsets[pool] + tail.Row + head.Column];
            return tail.Time + step.Lead > head.Time || head.Time > tail.Deadline ? Illegal
                : IsPlain ? step.Metres
                : UnderRulings(from, to, step.Metres);
        }
    }

    public void Join(int from, int to)
    {
        Next[from] = to;
        if (to != End)
        {
            Previous[to] = from;
        }
    }

    /// <summary>Lets the units of a train with several locomotives fit only one pool: one that hauls it now, if any of those may.</summary>
    public void Unite(int seat, int choice)
    {
        var (_, types, haul, _, _) = work.Seats[seat];
        bool givenUp = Fits(FirstUnit[seat], Ghost);
        for (int turn = 0, first = FirstUnit[seat]; turn < haul && !givenUp; turn++)
        {
            if (
                Pool[first + ((choice + turn) % haul)] is var pool
                && pool != Ghost
                && types.Contains(Table.Pools.First[pool])
            )
            {
                fits.AsSpan(first * (Ghost + 1), haul * (Ghost + 1)).Clear();
                for (int unit = first; unit < first + haul; unit++)
                {
                    fits[(unit * (Ghost + 1)) + pool] = true;
                }

                return;
            }
        }
    }

    /// <summary>Lets a seat's units stay uncovered at no cost, and be nothing else.</summary>
    public void GiveUp(int seat)
    {
        for (int unit = FirstUnit[seat]; unit < FirstUnit[seat + 1]; unit++)
        {
            fits.AsSpan(unit * (Ghost + 1), Ghost).Clear();
            fits[(unit * (Ghost + 1)) + Ghost] = true;
        }
    }

    public bool IsUncovered(int seat) => !Pool.AsSpan(FirstUnit[seat]..FirstUnit[seat + 1]).ContainsAnyExcept(Ghost);

    /// <summary>Whether a unit is in a pool that it does not fit, or follows what it may not.</summary>
    public bool IsAtFault(int unit) => !Fits(unit, Pool[unit]) || Link(Pool[unit], Previous[unit], unit) == Illegal;

    /// <summary>Who is on which train. The duties are legal only if no unit is at fault.</summary>
    public IEnumerable<Duty> Duties()
    {
        for (int start = Units; start < Nodes; start++)
        {
            var stints = new List<Stint>();
            for (int unit = Next[start]; unit != End && Pool[start] != Ghost; unit = Next[unit])
            {
                stints.Add(new Stint(work.Seats[units[unit].Seat].Train, units[unit].Towed));
            }

            if (stints.Count > 0)
            {
                yield return owners[start - Units]! with
                {
                    Stints = stints,
                };
            }
        }
    }

    private long UnderRulings(int from, int to, long metres) =>
        (ruled[from] || ruled[to]) && !work.Timetable.Rulings.Permits(LastTrain(from), LastTrain(to)!) ? Illegal
        : baseTails is not null && baseTails[to].AsSpan().Contains(tails[from].Train) ? metres - keptBonus
        : metres;

    private Train? LastTrain(int node) =>
        tails[node].Train is var index and not LinkTable.Tail.Nothing ? work.Timetable.Trains[index] : null;

    /// <summary>A few of each kind of idle locomotive are enough for a chain to change its type.</summary>
    private IEnumerable<Duty> Idle(IReadOnlyList<Duty> duties) =>
        [
            .. work
                .Engines.Except(duties.Select(duty => duty.Engine).OfType<Engine>())
                .Where(engine => Table.Pools.Types.Contains(engine.Type))
                .GroupBy(engine => (engine.Type, engine.Position, engine.Counts))
                .SelectMany(berth => berth.Take(IdlePerBerth))
                .Select(engine => new Duty(engine, engine.Type, [])),
            .. Table.Pools.First.SelectMany(type =>
                Enumerable.Repeat(new Duty(null, type, []), work.MayAdd ? IdlePerBerth : 0)
            ),
        ];

    private void Thread(Dictionary<Train, int> seatOf)
    {
        Array.Fill(Next, End);
        Array.Fill(Pool, Ghost);
        int start = Units;
        for (; start < Nodes && owners[start - Units] is { } owner; start++)
        {
            int last = start;
            Pool[start] = Table.Pools.Of(owner.Type);
            foreach (var (train, towed) in owner.Stints)
            {
                int unit = FirstUnit[seatOf[train]];
                while (Pool[unit] != Ghost || units[unit].Towed != towed)
                {
                    unit++;
                }

                Join(last, unit);
                (Pool[unit], last) = (Pool[start], unit);
            }
        }

        foreach (int unit in Enumerable.Range(0, Units).Where(unit => Pool[unit] == Ghost))
        {
            Join(start++, unit);
        }
    }
}
