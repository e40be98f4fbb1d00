using LocoPlanner.Planning;
using static LocoPlanner.Storage.ValueShapes;

namespace LocoPlanner.Storage;

/// <summary>The stored shape of a plan. Each shape stands after those that it uses.</summary>
internal static class PlanShapes
{
    public static readonly Shape<PlanSummary> Summary = new RecordShape<PlanSummary>(BlankSummary)
        .Field("orders", summary => summary.Orders, Integer)
        .Field("locomotives", summary => summary.Locomotives, Integer)
        .Field("lightRunning", summary => summary.LightRunning, Metres)
        .Field("uncovered", summary => summary.Uncovered, Integer)
        .Optional("visits", summary => summary.Visits, Integer.OrNull())
        .Optional("knockOnMinutes", summary => summary.KnockOnMinutes, Integer.OrNull())
        .Optional("shifted", summary => summary.Shifted, Integer.OrNull())
        .Field("lowerBound", summary => summary.LowerBound, Integer)
        .Field("locomotivesWithoutWindow", summary => summary.LocomotivesWithoutWindow, Integer)
        .Field("pivots", summary => summary.Pivots, Long)
        .Field("degeneratePivots", summary => summary.DegeneratePivots, Long)
        .Field("uncoveredWithoutWindow", summary => summary.UncoveredWithoutWindow, Integer)
        .Field("spareLocomotives", summary => summary.SpareLocomotives, Integer)
        .Field("locomotivesProven", summary => summary.LocomotivesProven, Flag)
        .Optional("ownRoster", summary => summary.OwnRoster, Text)
        .Field("lightRunningProven", summary => summary.LightRunningProven, Flag)
        .Field("lightRunningBound", summary => summary.LightRunningBound, Metres.OrNull())
        .Field("searchRounds", summary => summary.SearchRounds, Integer);

    private static readonly Shape<LegKind> Kind = OneOf(
        ("Haul", LegKind.Haul),
        ("Tow", LegKind.Tow),
        ("Light", LegKind.Light),
        ("Service", LegKind.Service)
    );

    private static readonly Shape<Leg> Leg = new RecordShape<Leg>(BlankLeg)
        .Field("kind", leg => leg.Kind, Kind)
        .Field("order", leg => leg.Order, Text)
        .Field("from", leg => leg.From, Text)
        .Field("departure", leg => leg.Departure, Minutes)
        .Field("to", leg => leg.To, Text)
        .Field("arrival", leg => leg.Arrival, Minutes)
        .Field("length", leg => leg.Length, Metres)
        .Field("slackMinutes", leg => leg.SlackMinutes, Integer.OrNull())
        .Optional("shiftMinutes", leg => leg.ShiftMinutes, Integer)
        .Optional("service", leg => leg.Service, Text);

    private static readonly Shape<Roster> Roster = new RecordShape<Roster>(() => new("", "", []))
        .Field("locomotive", roster => roster.Locomotive, Text)
        .Field("type", roster => roster.Type, Text)
        .Field("legs", roster => roster.Legs, ListOf(Leg))
        .Optional("next", roster => roster.Next, Text);

    private static readonly Shape<Proof> Proof = new RecordShape<Proof>(() => new([], [], []))
        .Field("orders", proof => proof.Orders, ListOf(Text))
        .Field("bottleneck", proof => proof.Bottleneck, ListOf(Text))
        .Field("relief", proof => proof.Relief, ListOf(Text));

    private static readonly Shape<UncoveredOrder> Uncovered = new RecordShape<UncoveredOrder>(() => new("", null!))
        .Field("order", uncovered => uncovered.Order, Text)
        .Field("reason", uncovered => uncovered.Reason, Sentence);

    private static readonly Shape<TypeUse> TypeUse = new RecordShape<TypeUse>(() => new("", 0, null, 0))
        .Field("type", use => use.Type, Text)
        .Field("used", use => use.Used, Integer)
        .Field("available", use => use.Available, Integer.OrNull())
        .Field("missing", use => use.Missing, Integer);

    private static readonly Shape<Substitute> Substitute = new RecordShape<Substitute>(() => new("", "", ""))
        .Field("order", substitute => substitute.Order, Text)
        .Field("booked", substitute => substitute.Booked, Text)
        .Field("type", substitute => substitute.Type, Text);

    private static readonly Shape<Posting> Posting = new RecordShape<Posting>(() => new("", null))
        .Field("locomotive", posting => posting.Locomotive, Text)
        .Field("previous", posting => posting.Previous, Text);

    private static readonly Shape<OrderChange> OrderChange = new RecordShape<OrderChange>(() => new("", [], []))
        .Field("order", change => change.Order, Text)
        .Field("before", change => change.Before, ListOf(Posting))
        .Field("after", change => change.After, ListOf(Posting));

    private static readonly Shape<LocomotiveChange> RosterChange = new RecordShape<LocomotiveChange>(BlankChange)
        .Field("locomotive", change => change.Locomotive, Text)
        .Field("type", change => change.Type, Text)
        .Field("unchanged", change => change.Unchanged, Integer)
        .Field("before", change => change.Before, ListOf(Leg))
        .Field("after", change => change.After, ListOf(Leg));

    private static readonly Shape<VisitChange> VisitChange = new RecordShape<VisitChange>(() => new("", "", null, null))
        .Field("locomotive", change => change.Locomotive, Text)
        .Field("service", change => change.Service, Text)
        .Optional("before", change => change.Before, Leg)
        .Optional("after", change => change.After, Leg);

    private static readonly Shape<PlanChanges> Changes = new RecordShape<PlanChanges>(() => new())
        .Field("now", changes => changes.Now, Minutes.OrNull())
        .Field("changed", changes => changes.Changed, ListOf(OrderChange))
        .Field("moved", changes => changes.Moved, ListOf(OrderChange))
        .Field("new", changes => changes.New, ListOf(OrderChange))
        .Field("cancelled", changes => changes.Cancelled, ListOf(OrderChange))
        .Field("locomotives", changes => changes.Locomotives, ListOf(RosterChange))
        .Optional("visits", changes => changes.Visits, ListOf(VisitChange));

    public static readonly Shape<Plan> Plan = new RecordShape<Plan>(BlankPlan)
        .Field("settings", plan => plan.Settings, RunShapes.Settings)
        .Field("summary", plan => plan.Summary, Summary)
        .Field("rosters", plan => plan.Rosters, ListOf(Roster))
        .Field("proof", plan => plan.Proof, Proof)
        .Field("uncovered", plan => plan.Uncovered, ListOf(Uncovered))
        .Field("types", plan => plan.Types, ListOf(TypeUse))
        .Field("substitutes", plan => plan.Substitutes, ListOf(Substitute))
        .Field("changes", plan => plan.Changes, Changes)
        .Field("warnings", plan => plan.Warnings, ListOf(Sentence));

    private static PlanSummary BlankSummary() =>
        new()
        {
            Orders = 0,
            Locomotives = 0,
            LightRunning = default,
            LowerBound = 0,
            LocomotivesWithoutWindow = 0,
        };

    private static Leg BlankLeg() => new(default, null, "", default, "", default, default);

    private static LocomotiveChange BlankChange() => new("", "", 0, [], []);

    private static Plan BlankPlan() =>
        new()
        {
            Settings = new(),
            Summary = BlankSummary(),
            Rosters = [],
            Proof = new([], [], []),
        };
}
