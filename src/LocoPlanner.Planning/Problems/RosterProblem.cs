namespace LocoPlanner.Planning;

/// <summary>An order that is to be hauled by a class of one.</summary>
internal sealed record AssignedTrain(Train Train, LocomotiveClass Class);

/// <summary>What is left to decide: the trains to cover, the locomotives that there are, and the aims.</summary>
/// <remarks>A fresh plan, a re-plan and a question differ only in this.</remarks>
/// <param name="Demands">In order of departure.</param>
/// <param name="Locomotives">The named ones that can still take work.</param>
internal sealed record RosterProblem(
    Connections Connections,
    IReadOnlyList<Demand> Demands,
    IReadOnlyList<LocomotiveState> Locomotives
)
{
    /// <summary>Whether locomotives beyond the named ones may be brought in, of any type and at any station.</summary>
    public required bool MayAdd { get; init; }

    /// <summary>For each type, its class of locomotives with no rules of their own.</summary>
    public required IReadOnlyDictionary<string, LocomotiveClass> Types { get; init; }

    public IReadOnlyList<AssignedTrain> Assignments { get; init; } = [];

    /// <summary>
    /// Outages whose locomotives are planned as any other of their type. See <see cref="Remainder"/>.
    /// </summary>
    public IReadOnlyList<Stopover> Stopovers { get; init; } = [];

    /// <summary>The most locomotives that count. With a cap they are no aim of their own.</summary>
    public int? Cap { get; init; }

    /// <summary>The plan from which a re-plan is to change little.</summary>
    public BasePlan? BasePlan { get; init; }

    /// <summary>The light running that a changed order is worth. With none, the fewest changes come first.</summary>
    public long? MetresPerChange { get; init; }

    /// <summary>Aims at nothing below the locomotives, which is much quicker.</summary>
    public bool FleetOnly { get; init; }

    /// <summary>Lets a roster begin with an order that is kept after another, as the proof does.</summary>
    public bool KeptOrdersMayBegin { get; init; }

    public Timetable Timetable => Connections.Timetable;

    public Rulings Rulings => Connections.Rulings;

    public bool CountsChanges => BasePlan is not null && !FleetOnly;

    public bool HasChoice => Demands.Any(demand => demand.Classes.Count > 1);

    public bool HasServices =>
        Timetable.Services.Exist && Demands.Any(demand => demand.Train.Types.Any(Timetable.Services.Concern));

    public bool IsWorthSharingOut => Demands.Count >= Cores.OrdersWorthSharingOut;

    public bool HasSingles => Singles.Any();

    /// <summary>The locomotives that are classes of one.</summary>
    public IEnumerable<LocomotiveState> Singles => Locomotives.Where(locomotive => locomotive.Class.IsSingle);

    /// <summary>The metres run light in a whole duty, or null if it breaks a rule.</summary>
    public long? Metres(LocomotiveClass worker, Position from, IEnumerable<Train> trains)
    {
        long metres = 0;
        foreach (var train in trains)
        {
            if (!train.Types.Contains(worker.Type) || Connections.Metres(worker.Rules, from, train) is not { } run)
            {
                return null;
            }

            metres += run;
            from = Position.After(train);
        }

        return metres + Connections.MetresToEnd(worker.Rules, from);
    }

    public bool Allows(LocomotiveClass worker, Position from, IEnumerable<Train> trains) =>
        Metres(worker, from, trains) is not null;

    public Score ScoreOf(int unheeded, int uncovered, int locomotives, int changes, long metres)
    {
        var fleet = new Score(unheeded, uncovered, Cap is null ? locomotives : 0, 0, 0);
        return FleetOnly ? fleet
            : MetresPerChange is { } price ? fleet with { Metres = metres + (changes * price) }
            : fleet with { Changes = changes, Metres = metres };
    }

    /// <summary>Parts that share no type, and so can be planned apart.</summary>
    public List<RosterProblem> Split()
    {
        var families = new TypeFamilies(Demands.Select(demand => demand.Train));
        var locomotives = Locomotives.ToLookup(locomotive => families.Of(locomotive.Type));
        var assignments = Assignments.ToLookup(assigned => families.Of(assigned.Class.Type));
        var parts = Demands.GroupBy(demand => families.Of(demand.Train.Types[0]));
        return [.. parts.OrderBy(part => part.Key, StringComparer.Ordinal).Select(Part)];

        RosterProblem Part(IGrouping<string, Demand> family) =>
            this with
            {
                Demands = [.. family],
                Locomotives = [.. locomotives[family.Key]],
                Assignments = [.. assignments[family.Key]],
            };
    }
}
