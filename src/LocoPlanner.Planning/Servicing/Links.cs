using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>What it costs to go from one slot straight to another, before any visit is placed.</summary>
internal sealed class Links(ServiceProblem compiled)
{
    private readonly RosterProblem problem = compiled.Problem;
    private readonly Timetable shortcuts = compiled.Shortcuts;
    private readonly VisitCosts costs = compiled.Costs;
    private readonly BasePlan? basePlan = compiled.Problem.CountsChanges ? compiled.Problem.BasePlan : null;
    private readonly int window = compiled.Problem.Connections.WindowMinutes ?? int.MaxValue;
    private readonly bool hasRulings = !compiled.Problem.Rulings.IsEmpty;

    /// <summary>The least that any way between them could cost, or <see cref="Front.Illegal"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Least(Slot from, Slot? to, Worker worker) =>
        Metres(from, to, worker) is var metres and >= 0
            ? (metres * VisitCosts.Metre) + Toll(from, to) - (basePlan is null ? 0 : MostKept(from, to))
            : Front.Illegal;

    /// <summary>The least light running, or −1 if the connection rule is against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Metres(Slot from, Slot? to, Worker worker)
    {
        var rules = worker.Class.Rules;
        if (to?.Train is not { } train)
        {
            // A locomotive with no train that cannot keep its outages is dealt with as a last resort.
            return rules.Outages.Length == 0
                ? 0
                : problem.Connections.MetresToEnd(rules, from.Position) ?? (from.Start is null ? -1 : 0);
        }

        if (from.Train is not { } before || rules.Outages.Length > 0)
        {
            return problem.Connections.Metres(rules, from.Position, train) ?? -1;
        }

        int wait = train.Departure - before.Arrival;
        if (wait < 0 || wait > window || shortcuts.LightRun(rules.NeedsWires, before.To, train.From) is not { } run)
        {
            return -1;
        }

        bool isAllowed =
            run.Minutes + shortcuts.Turnaround(train.From) <= wait
            && (!hasRulings || problem.Rulings.Permit(before, train));
        return isAllowed ? run.Length.Metres : -1;
    }

    /// <summary>What the connection costs in locomotives and changed orders.</summary>
    public long Toll(Slot from, Slot? to)
    {
        if (to is null)
        {
            return 0;
        }

        long toll = from.Counts ? costs.Locomotive : 0;
        if (basePlan is null || !basePlan.CanStay(to.Train!))
        {
            return toll;
        }

        // Locomotives that have not begun could swap whole rosters with no changed order, which a depot would feel.
        bool isRenamed = from.Worked is null && basePlan.MemberOf(to.Train!, from.Locomotive?.Name) is null;
        return toll
            + (
                !basePlan.Connected(from.Worked, to.Train!) ? costs.Change
                : isRenamed ? costs.Change / 2
                : 0
            );
    }

    /// <summary>What it costs for a worker to take a slot, or <see cref="Front.Illegal"/>.</summary>
    public long Taking(Slot slot, Worker worker)
    {
        string type = worker.Class.Type;
        if (slot.Types[0] != type && !slot.Types.Contains(type))
        {
            return Front.Illegal;
        }

        bool isSubstitute = slot.Train!.Order.Types is [var booked, _, ..] && booked != type;
        long tie =
            slot.Kind == LegKind.Tow ? VisitCosts.Tow
            : isSubstitute ? VisitCosts.Substitute
            : 0;
        return tie + (slot.AssignedTo is { } assigned && assigned != worker.Class ? costs.Unheeded : 0);
    }

    private long MostKept(Slot from, Slot? to) =>
        costs.MovedVisit * (from.BookedAfter.Length + (to?.BookedBefore.Length ?? 0));
}
