namespace LocoPlanner.App;

/// <summary>As wwwroot/diagram/rosters.js reads them.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Light = 1,
    Tow = 2,
    Bottleneck = 4,
    Changed = 8,
    Substitute = 16,
    Visit = 32,
    Double = 64,
    Assigned = 128,
    Kept = 256,
    Moved = 512,
    Uncovered = 1024,
}

/// <summary>What the diagram shows of each leg besides its times.</summary>
internal sealed class LegMarks
{
    private readonly PlanView view;
    private readonly Dictionary<string, Marks> orders = [];
    private readonly HashSet<(string Order, string Locomotive)> assigned;
    private readonly HashSet<(string Locomotive, Moment Start)> movedVisits;

    public LegMarks(PlanView view, PlanChanges? changes)
    {
        this.view = view;
        var lines = (changes is null ? [] : ChangeLine.In(changes)).ToLookup(line => line.Kind == ChangeKind.Moved);
        Mark(lines[true].Select(line => line.Order), Marks.Moved);
        Mark(lines[false].Select(line => line.Order), Marks.Changed);
        Mark(view.Plan.Proof.Bottleneck, Marks.Bottleneck);
        Mark(view.Plan.Substitutes.Select(substitute => substitute.Order), Marks.Substitute);
        Mark(view.Month.Orders.Where(order => order.Locos > 1).Select(order => order.Id), Marks.Double);

        var kept = view.Month.Connections.Where(choice => choice.Rule == ConnectionRule.Keep);
        Mark(
            kept.Select(choice => (choice.Before, choice.After)).Intersect(Connections()).Select(pair => pair.Item1),
            Marks.Kept
        );

        assigned = [.. view.Month.Assignments.Select(each => (each.Order, each.Locomotive))];
        var visits = changes?.Visits.Where(visit => visit.After is not null) ?? [];
        movedVisits = [.. visits.Select(visit => (visit.Locomotive, visit.After!.Departure))];
    }

    public Marks Of(Roster roster, Leg leg) =>
        leg.Kind switch
        {
            LegKind.Haul => OfOrder(leg) | If(assigned.Contains((leg.Order!, roster.Locomotive)), Marks.Assigned),
            LegKind.Tow => (OfOrder(leg) & ~Marks.Double) | Marks.Tow,
            LegKind.Light => Marks.Light,
            LegKind.Service => Marks.Visit
                | If(movedVisits.Contains((roster.Locomotive, leg.Departure)), Marks.Changed)
                | If(view.FixedVisitOf(roster.Locomotive, leg) is not null, Marks.Assigned),
            _ => throw new ArgumentOutOfRangeException(nameof(leg)),
        };

    public Marks OfUncovered(Leg leg) => (OfOrder(leg) & Marks.Changed) | Marks.Uncovered;

    private static Marks If(bool holds, Marks mark) => holds ? mark : Marks.None;

    private Marks OfOrder(Leg leg) => orders.GetValueOrDefault(leg.Order!);

    private IEnumerable<(string, string)> Connections() =>
        view
            .Plan.Rosters.Select(roster => roster.Legs.Where(leg => leg.WorksOrder).Select(leg => leg.Order!))
            .SelectMany(worked => worked.Zip(worked.Skip(1)));

    private void Mark(IEnumerable<string> marked, Marks mark)
    {
        foreach (string order in marked)
        {
            orders[order] = orders.GetValueOrDefault(order) | mark;
        }
    }
}
