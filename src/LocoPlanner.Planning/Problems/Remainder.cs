namespace LocoPlanner.Planning;

/// <summary>An outage in a flow that cannot tell whose it is: some locomotive of the type stops for it.</summary>
/// <param name="Leaving">The outage's own locomotive before it, which can always go there.</param>
/// <param name="Returning">The locomotive after it, or null if the outage is for good.</param>
/// <param name="Required">False where the outage's own locomotive may stay out of the plan.</param>
internal sealed record Stopover(TimedOutage Outage, LocomotiveState Leaving, LocomotiveState? Returning, bool Required);

/// <summary>The problem that is left when each class of one has the first part of its duty fixed.</summary>
/// <remarks>
/// It has no class of one, so a flow can solve it. Where no rule lies beyond those parts, its solutions are solutions
/// of the whole. Otherwise it is a relaxation: any locomotive of the type may take the assigned orders and outages.
/// </remarks>
internal sealed class Remainder
{
    private readonly IReadOnlyList<DutyPrefix> prefixes;

    /// <param name="prefixes">One for each class of one.</param>
    /// <param name="useAll">Takes it that each locomotive with a rule ahead will be in the plan.</param>
    public Remainder(RosterProblem whole, IReadOnlyList<DutyPrefix> prefixes, bool useAll = false)
    {
        this.prefixes = prefixes;
        if (prefixes.Count == 0)
        {
            Problem = whole;
            return;
        }

        var states = prefixes.Select(prefix => StateAfter(prefix, useAll)).ToList();
        int noLongerCounted = prefixes.Where((each, index) => each.Locomotive.Counts && !states[index].Counts).Count();
        var taken = prefixes
            .SelectMany(prefix => prefix.Activities, (prefix, activity) => (activity, prefix.Locomotive.Class))
            .ToLookup(each => each.activity.Train, each => (each.activity.Kind, each.Class));
        var demands = whole.Demands.Select(demand => taken[demand.Train].Aggregate(WithCommonClasses(demand), Less));
        var common = whole.Locomotives.Where(locomotive => !locomotive.Class.IsSingle);
        Problem = whole with
        {
            Demands = [.. demands.Where(demand => demand.Haul + demand.Tow > 0)],
            Locomotives = [.. common, .. states.Where(state => state.Position.Free != TimedOutage.Never)],
            Assignments = [],
            Stopovers = [.. prefixes.SelectMany((prefix, index) => Stopovers(whole, prefix, states[index]))],
            Cap = whole.Cap is { } cap ? Math.Max(0, cap - noLongerCounted) : null,
        };
    }

    public RosterProblem Problem { get; }

    /// <summary>With each class of one fixed, as in these duties, up to its last rule.</summary>
    public static Remainder Around(RosterProblem whole, IReadOnlyList<Duty> duties) =>
        new(whole, [.. whole.Singles.Select(single => PrefixIn(whole, single, duties))]);

    public static DutyPrefix PrefixIn(RosterProblem whole, LocomotiveState single, IReadOnlyList<Duty> duties) =>
        DutyPrefix.Of(whole, single, duties.FirstOrDefault(duty => duty.Class == single.Class)?.Activities ?? []);

    public bool FixesSameAs(Remainder other) =>
        prefixes.Zip(other.prefixes).All(pair => pair.First.Activities.SequenceEqual(pair.Second.Activities));

    /// <summary>The duties of the whole problem that these, for the remainder, come to.</summary>
    public IReadOnlyList<Duty> Restore(IReadOnlyList<Duty> duties)
    {
        List<Duty> restored = [.. duties];
        foreach (var (single, first, _, _, _) in prefixes)
        {
            var rest = restored.Find(duty => duty.Locomotive?.Name == single.Name);
            restored.Remove(rest!);
            if (first.Length > 0 || rest is not null)
            {
                restored.Add(new Duty(single, single.Class, [.. first, .. rest?.Activities ?? []]));
            }
        }

        return restored;
    }

    private static LocomotiveState StateAfter(DutyPrefix prefix, bool useAll)
    {
        var single = prefix.Locomotive;
        bool isInPlan = prefix.Activities.Length > 0 || (useAll && prefix.NextRule is not null);
        return single with
        {
            Class = single.Class.Common,
            Position = prefix.Position,
            Previous = prefix.Previous,
            Counts = single.Counts && !isInPlan,
        };
    }

    private static Demand WithCommonClasses(Demand demand)
    {
        if (!demand.Classes.Any(each => each.IsSingle))
        {
            return demand;
        }

        var common = demand.Classes.Select(each => each.Common).Distinct().ToList();
        return demand with { Classes = common is [var only] ? only.Alone : common };
    }

    /// <summary>A train that carries a locomotive must run, and one type hauls it.</summary>
    private static Demand Less(Demand demand, (LegKind Kind, LocomotiveClass Class) taken) =>
        taken.Kind == LegKind.Haul
            ? demand.For(taken.Class.Common) with
            {
                Haul = demand.Haul - 1,
                Optional = false,
            }
            : demand with
            {
                Tow = demand.Tow - 1,
                Optional = false,
            };

    private static IEnumerable<Stopover> Stopovers(RosterProblem whole, DutyPrefix prefix, LocomotiveState state)
    {
        bool required = !state.Counts;
        var planned = whole.BasePlan?.DutyOf(prefix.Locomotive).Trains ?? [];
        foreach (var outage in prefix.Outages)
        {
            // Where it stops is not known yet, and what it works last is likeliest to be as in the base plan.
            var returning = state with
            {
                Position = new Position(outage.Station, outage.Until, Last: null),
                Previous = planned.LastOrDefault(train => train.Arrival <= outage.From) ?? state.Previous,
                Counts = false,
            };
            yield return new Stopover(outage, state, outage.IsForGood ? null : returning, required);
            state = returning;
        }
    }
}
