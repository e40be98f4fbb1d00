using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>
/// Duties as linked lists that can be cut and joined in constant time, and which may be faulty for a while.
/// </summary>
/// <remarks>
/// A <em>unit</em> is one locomotive's place on one train. Units are numbered by departure, and after them come the
/// <em>starts</em>, one at the head of each duty. Every node carries the pool of its duty. Uncovered units lie in
/// lists of a further pool, which fits no train and can make any connection.
/// </remarks>
internal sealed class LinkedDuties
{
    public const int End = -1;
    public const long Illegal = 1L << 40;
    private const int IdleOfEachKind = 2;

    private readonly RosterProblem problem;
    private readonly int[] offsets;
    private readonly LinkTable.Tail[] tails;
    private readonly LinkTable.Head[] heads;
    private readonly (int Demand, LegKind Kind)[] units;

    /// <summary>For each start, whose it is. Null for a list of uncovered units.</summary>
    private readonly List<Duty?> owners;
    private readonly bool[] fits;
    private readonly bool isPlain;

    /// <summary>
    /// For each node, the train to which rulings apply after it, and the one that changes count from.
    /// </summary>
    private readonly (Train? Last, Train? Previous)[] trains;
    private readonly long keptBonus;

    /// <param name="duties">They may break the rules on types.</param>
    public LinkedDuties(RosterProblem problem, LinkTable table, IReadOnlyList<Duty> duties)
    {
        this.problem = problem;
        Table = table;
        offsets = [.. table.Offsets, -1];
        Uncovered = table.Offsets.Length;
        var demands = problem.Demands;
        var demandOf = demands.Index().ToDictionary(each => each.Item.Train, each => each.Index);
        var hauling = demands.SelectMany((demand, index) => Enumerable.Repeat((index, LegKind.Haul), demand.Haul));
        var towed = duties.SelectMany(duty => duty.Activities).Where(activity => activity.Kind == LegKind.Tow);
        units = [.. hauling.Concat(towed.Select(activity => (demandOf[activity.Train], LegKind.Tow))).Order()];
        FirstUnit = new int[demands.Count + 1];
        for (int unit = 0; unit < Units; unit++)
        {
            FirstUnit[units[unit].Demand + 1] = unit + 1;
        }

        int uncovered = Units - duties.Sum(duty => duty.Activities.Count);
        owners = [.. duties, .. Idle(duties), .. Enumerable.Repeat<Duty?>(null, uncovered)];
        var unitTrains = Array.ConvertAll(units, unit => demands[unit.Demand].Train);
        tails = [.. unitTrains.Select(table.TailOf), .. owners.Select(owner => table.TailOf(owner?.Start ?? default))];
        heads = Array.ConvertAll(unitTrains, table.HeadOf);
        trains =
        [
            .. unitTrains.Select(train => (train, train)),
            .. owners.Select(owner => (owner?.Start.Last, owner?.Locomotive?.Previous)),
        ];
        fits = [.. units.SelectMany(FitsOf)];
        isPlain = problem.Rulings.IsEmpty && !problem.CountsChanges;
        keptBonus = problem.MetresPerChange ?? (2 * problem.Timetable.LongestRun);

        (Next, Previous, Pool) = (new int[Nodes], new int[Units], new int[Nodes]);
        Thread(demandOf);

        // A place in tow may stay empty at no cost.
        IEnumerable<bool> FitsOf((int Demand, LegKind Kind) unit) =>
            table.Pools.First.Select(demands[unit.Demand].Classes.Contains).Append(unit.Kind == LegKind.Tow);
    }

    public LinkTable Table { get; }

    /// <summary>The pool of the uncovered units.</summary>
    public int Uncovered { get; }

    public int Units => units.Length;

    public int Nodes => tails.Length;

    public int[] Next { get; }

    public int[] Previous { get; }

    public int[] Pool { get; }

    /// <summary>For each demand, and one beyond the last. Those that haul come before those in tow.</summary>
    public int[] FirstUnit { get; }

    /// <summary>The duties that have work and count as locomotives.</summary>
    public IEnumerable<int> Working =>
        Enumerable.Range(Units, Nodes - Units).Where(start => Counts(start) && Next[start] != End);

    public int DemandOf(int unit) => units[unit].Demand;

    public bool Counts(int node) => node >= Units && Pool[node] != Uncovered && owners[node - Units]!.Counts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(int unit, int pool) => fits[unchecked((unit * (Uncovered + 1)) + pool)];

    /// <summary>Whether every link costs the same in two pools.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RunAlike(int pool, int other) => offsets[pool] == offsets[other];

    /// <summary>
    /// What it costs a locomotive of a pool to go from a node straight to a unit, or <see cref="Illegal"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Link(int pool, int from, int to)
    {
        unchecked
        {
            if (to == End || pool == Uncovered)
            {
                return to == End || from < to || from >= Units ? 0 : Illegal;
            }

            int metres = Table.Metres(pool, tails[from], heads[to]);
            return metres < 0 ? Illegal
                : isPlain ? metres
                : UnderRulings(from, to, metres);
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

    /// <summary>
    /// Lets the units of a train with several locomotives fit only one pool:
    /// one that hauls it now, if any of those may.
    /// </summary>
    public void Unite(int demand, int choice)
    {
        var (_, classes, haul, _, _) = problem.Demands[demand];
        bool givenUp = Fits(FirstUnit[demand], Uncovered);
        for (int turn = 0, first = FirstUnit[demand]; turn < haul && !givenUp; turn++)
        {
            int pool = Pool[first + ((choice + turn) % haul)];
            if (pool != Uncovered && classes.Contains(Table.Pools.First[pool]))
            {
                fits.AsSpan(first * (Uncovered + 1), haul * (Uncovered + 1)).Clear();
                for (int unit = first; unit < first + haul; unit++)
                {
                    fits[(unit * (Uncovered + 1)) + pool] = true;
                }

                return;
            }
        }
    }

    /// <summary>Lets a demand's units stay uncovered at no cost, and be nothing else.</summary>
    public void GiveUp(int demand)
    {
        for (int unit = FirstUnit[demand]; unit < FirstUnit[demand + 1]; unit++)
        {
            fits.AsSpan(unit * (Uncovered + 1), Uncovered).Clear();
            fits[(unit * (Uncovered + 1)) + Uncovered] = true;
        }
    }

    public bool IsUncovered(int demand) =>
        !Pool.AsSpan(FirstUnit[demand]..FirstUnit[demand + 1]).ContainsAnyExcept(Uncovered);

    /// <summary>Whether a unit is in a pool that it does not fit, or follows what it may not.</summary>
    public bool IsAtFault(int unit) => !Fits(unit, Pool[unit]) || Link(Pool[unit], Previous[unit], unit) == Illegal;

    /// <summary>Who is on which train. The duties are legal only if no unit is at fault.</summary>
    public IEnumerable<Duty> Duties()
    {
        for (int start = Units; start < Nodes; start++)
        {
            var activities = new List<Activity>();
            for (int unit = Next[start]; unit != End && Pool[start] != Uncovered; unit = Next[unit])
            {
                activities.Add(new Activity(units[unit].Kind, trains[unit].Last!));
            }

            if (activities.Count > 0)
            {
                yield return owners[start - Units]! with
                {
                    Activities = activities,
                };
            }
        }
    }

    private long UnderRulings(int from, int to, long metres)
    {
        var train = trains[to].Last!;
        return !problem.Rulings.Permit(trains[from].Last, train) ? Illegal
            : problem.CountsChanges && problem.BasePlan!.Connected(trains[from].Previous, train) ? metres - keptBonus
            : metres;
    }

    /// <summary>A few of each kind of idle locomotive are enough for a duty to change its type.</summary>
    private IEnumerable<Duty> Idle(IReadOnlyList<Duty> duties)
    {
        var named = problem
            .Locomotives.Except(duties.Select(duty => duty.Locomotive).OfType<LocomotiveState>())
            .Where(locomotive => Table.Pools.Classes.Contains(locomotive.Class))
            .GroupBy(locomotive => locomotive.Nameless)
            .SelectMany(alike => alike.Take(IdleOfEachKind))
            .Select(locomotive => new Duty(locomotive, locomotive.Class, []));
        int broughtIn = problem.MayAdd ? IdleOfEachKind : 0;
        return named.Concat(
            Table.Pools.First.SelectMany(each => Enumerable.Repeat(new Duty(null, each, []), broughtIn))
        );
    }

    private void Thread(Dictionary<Train, int> demandOf)
    {
        Array.Fill(Next, End);
        Array.Fill(Pool, Uncovered);
        int start = Units;
        for (; start < Nodes && owners[start - Units] is { } owner; start++)
        {
            int last = start;
            Pool[start] = Table.Pools.Of(owner.Class);
            foreach (var (kind, train) in owner.Activities)
            {
                int unit = FirstUnit[demandOf[train]];
                while (Pool[unit] != Uncovered || units[unit].Kind != kind)
                {
                    unit++;
                }

                Join(last, unit);
                (Pool[unit], last) = (Pool[start], unit);
            }
        }

        foreach (int unit in Enumerable.Range(0, Units).Where(unit => Pool[unit] == Uncovered))
        {
            Join(start++, unit);
        }
    }
}
