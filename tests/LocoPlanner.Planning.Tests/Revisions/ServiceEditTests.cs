using static LocoPlanner.Planning.Tests.Written;

namespace LocoPlanner.Planning.Tests;

public class ServiceEditTests
{
    private static readonly Service Fuel = new("fuel", 30) { EveryDistance = Distance.FromKm(900), Types = ["D"] };
    private static readonly Service Check = new("check", 120) { EveryMinutes = 72 * 60, Includes = ["fuel"] };
    private static readonly Depot Pump = new("B") { Services = ["fuel"] };
    private static readonly Depot Shed = new("A") { Opens = new(6, 0), Closes = new(18, 0) };
    private static readonly FixedVisit Refuelling = new("L2", "fuel", "B", Hour(20));

    private static readonly Month Serviced = Month("F1 A 10 B 12 V", "F2 B 14 C 16 D") with
    {
        Network = Line with { Services = [Fuel, Check], Depots = [Pump, Shed] },
        Fleet = [new("L1", "V") { Home = "A" }, new("L2", "D") { Home = "B" }],
        History = [new("L1", "check") { DoneAt = Hour(0) }, new("L2", "fuel") { RunSince = Distance.FromKm(100) }],
        FixedVisits = [Refuelling],
        Closures = [new("B", new DateOnly(2026, 9, 3))],
        Outages = [new("L2", Hour(100))],
        Assignments = [new("F2", "L2")],
    };

    public static TheoryData<string> Changes => [.. Edits.Keys];

    private static Dictionary<string, Func<Month>> Edits =>
        new()
        {
            ["rename a service"] = () => ServiceEdits.SetService(Serviced, Fuel, Fuel with { Name = "diesel" }),
            ["remove a service"] = () => ServiceEdits.RemoveService(Serviced, Fuel),
            ["remove a depot"] = () => ServiceEdits.RemoveDepot(Serviced, Pump),
            ["move a depot"] = () => ServiceEdits.SetDepot(Serviced, Pump, Pump with { Station = "c" }),
            ["rename a locomotive"] = () => FleetEdits.SetLocomotive(Serviced, "L2", new("L9", "D"), []),
            ["give it another type"] = () => FleetEdits.SetLocomotive(Serviced, "L2", new("L2", "V"), []),
            ["remove the fleet"] = () => MonthEdits.WithFleet(Serviced, []),
            ["remove a type"] = () => MonthEdits.Cancel(MonthEdits.WithFleet(Serviced, [Serviced.Fleet[0]]), "F2"),
            ["upload without a type"] = () =>
                MonthRevisions.Succeed(Serviced, Month("F1 A 10 B 12 V") with { Fleet = [new("L1", "V")] }),
        };

    [Theory, MemberData(nameof(Changes))]
    public void An_edit_leaves_nothing_dangling_and_shows_as_a_difference(string change)
    {
        var edited = Edits[change]();

        Planner.Validate(edited, new());
        Assert.NotEmpty(MonthRevisions.Difference(Serviced, edited).Others);
    }

    [Fact]
    public void What_names_something_follows_it_to_its_new_name()
    {
        var (service, locomotive) = (Edits["rename a service"](), Edits["rename a locomotive"]());

        Assert.Equal(["diesel"], service.Network.Depots[0].Services);
        Assert.Equal(["diesel"], service.Network.Services[1].Includes);
        Assert.Equal(("diesel", "diesel"), (service.History[1].Service, service.FixedVisits[0].Service));
        Assert.Equal(
            ("L9", "L9", "L9"),
            (
                locomotive.FixedVisits[0].Locomotive,
                locomotive.Outages[0].Locomotive,
                locomotive.Assignments[0].Locomotive
            )
        );
    }

    [Fact]
    public void A_fuel_point_goes_with_its_only_service_and_does_not_come_to_offer_all() =>
        Assert.Equal("A", Assert.Single(Edits["remove a service"]().Network.Depots).Station);

    [Fact]
    public void A_service_outlasts_the_last_order_of_its_type() =>
        Assert.Equal(["D"], Edits["remove a type"]().Network.Services[0].Types);

    [Fact]
    public void Bad_entries_are_refused_with_their_cause()
    {
        Refused("has no limit", () => ServiceEdits.SetService(Serviced, null, new Service("wash", 20)));
        Refused("more than one service", () => ServiceEdits.SetService(Serviced, null, Fuel with { Name = " FUEL" }));
        Refused("in a circle", () => ServiceEdits.SetService(Serviced, Fuel, Fuel with { Includes = ["check"] }));
        Refused("No depot offers check", () => ServiceEdits.RemoveDepot(Serviced, Shed));
        Refused("also offers fuel", () => ServiceEdits.SetDepot(Serviced, null, new Depot("B")));
        Refused("Nowhere", () => ServiceEdits.SetDepot(Serviced, null, new Depot("Nowhere")));
        Refused("changed or removed", () => ServiceEdits.RemoveDepot(Serviced, Pump with { Places = 1 }));
        LastService future = new("L1", "check") { DoneAt = Hour(50) };
        Refused("in the future", () => FleetEdits.SetLocomotive(Serviced, "L1", Serviced.Fleet[0], [future]));
    }

    [Fact]
    public void A_visit_is_fixed_only_where_and_when_it_can_be_made()
    {
        Refused("not open", () => Fix("check", "A", 17));
        Refused("cannot have", () => Fix("check", "B", 8));
        Refused("is closed on 2026-09-03", () => Fix("fuel", "B", 47.75m));
        Refused("Move or free it", () => Fix("fuel", "B", 20.25m));
        Refused("Move or free it", () => VisitEdits.Close(Serviced, new(), new("B", new DateOnly(2026, 9, 1))));
        Assert.Equal(2, Fix("check", "A", 16).FixedVisits.Count);
        Assert.Empty(VisitEdits.Free(Serviced, Refuelling).FixedVisits);

        static Month Fix(string service, string station, decimal hour) =>
            VisitEdits.Fix(Serviced, new(), new FixedVisit("L2", service, station, Hour(hour)), "D");
    }

    [Fact]
    public void A_changed_file_keeps_what_the_planner_entered()
    {
        var road = new Depot("B") { Services = ["check"], File = "depots.csv" };
        var uploaded = Month("F1 A 11 B 13 V", "F2 B 14 C 16 D") with
        {
            Network = Line with { Services = [Check with { Minutes = 90, File = "services.csv" }], Depots = [road] },
            Fleet = [new("L1", "V"), new("L2", "D")],
        };

        var month = MonthRevisions.Succeed(Serviced, uploaded);

        Assert.Equal([("check", 90), ("fuel", 30)], month.Network.Services.Select(each => (each.Name, each.Minutes)));
        Assert.Equal(
            ["The service “check” has changed.", "The depot at B has changed."],
            MonthRevisions.Difference(Serviced, month).Others.Select(sentence => sentence.ToString())
        );
    }

    [Fact]
    public void The_example_can_be_planned() =>
        Assert.Equal(
            0,
            Planner.Plan(ServiceEdits.WithExample(Month("F1 A 10 B 12"), "check"), new()).Summary.Uncovered
        );

    [Fact]
    public void Next_months_fleet_begins_at_its_last_visit_with_its_home_and_history()
    {
        var plan = Planner.Plan(Month("F1 A 10 B 12 V"), new());
        var haul = plan.Rosters[0].Legs[0];
        var back = new Leg(LegKind.Light, null, "B", haul.Arrival, "A", haul.Arrival + 60, Distance.FromKm(50));
        var visit = Leg.Visit("check", "A", back.Arrival, back.Arrival + 120);
        plan = plan with { Rosters = [new Roster("L1", "V", [haul, back, visit])] };

        var next = FleetEdits.CarryOver(Month("G1 A 14 B 16 V"), Serviced with { Outages = [] }, plan);

        Assert.Equal(new Locomotive("L1", "V", "A", Hour(15)) { Home = "A" }, next.Fleet[0]);
        Assert.Equal([new("L1", "check") { DoneAt = Hour(15) }, Serviced.History[1]], next.History);
        Planner.Validate(next, new());
    }

    private static void Refused(string cause, Func<Month> edit) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(edit).Message);
}
