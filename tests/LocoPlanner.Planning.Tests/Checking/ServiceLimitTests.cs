using static LocoPlanner.Planning.Tests.WrittenServices;

namespace LocoPlanner.Planning.Tests;

/// <summary>Each rule of services and depots, met exactly and missed by a minute.</summary>
/// <remarks>An inspection takes 2 hours and is due after 10. Fuel takes 30 minutes and is due after 150 km.</remarks>
public class ServiceLimitTests
{
    private static readonly Service Wash = new("wash", 120);

    [Theory]
    [InlineData("F1 B 0 A 10", null, "")]
    [InlineData("F1 B 0 A 10:01", null, "X reaches A at 2026-09-01 10:01, when its inspection is 1 minute overdue.")]
    [InlineData("F1 A 0 B 9", null, "")]
    [InlineData("F1 A 0 B 9:01", null, "X ends at B, out of reach")]
    [InlineData("F1 B 0 A 9, inspection A 20 A 22, F2 A 23 A 32", null, "")]
    [InlineData("F1 B 0 A 9, inspection A 20 A 22, F2 A 23 A 32:01", null, "X reaches A")]
    [InlineData("F1 B 0 A 11, F2 A 12 A 13", "0", "X reaches A at 2026-09-01 11:00")]
    [InlineData("F1 B 0 A 11, F2 A 12 A 13", "12", "X reaches A at 2026-09-01 13:00 | Past: X reaches A")]
    [InlineData("F1 B 0 A 11, F2 A 12 A 13", "12:01", "Past: X reaches A")]
    [InlineData("F1 A 0 B 9:30, ~ B 9:30 A 10:30, inspection A 11 A 13", "1", "Past: X reaches A")]
    public void A_limit_in_time_is_judged_to_the_minute(string legs, string? now, string expected) =>
        (Serviced($"X: {legs}", Inspection) with { Now = now }).AssertFinds(expected);

    [Theory]
    [InlineData("~ B 11 A 12, inspection A 12 A 14, F1 A 15 A 16", "", "")]
    [InlineData("~ B 11 A 12, F1 A 15 A 16", "", "X reaches A at 2026-09-01 12:00")]
    [InlineData("~ B 11 A 12, inspection A 13 A 15, F1 A 16 A 17", "12 13", "X reaches A")]
    [InlineData("F1 B 11 A 12, inspection A 12 A 14", "", "X reaches A")]
    [InlineData("F1 A 0 B 1, ~ B 11 A 12, inspection A 12 A 14", "", "X reaches A")]
    [InlineData("F1 A 0 B 1, ~ B 11 A 12, inspection A 12 A 14", "1 11", "")]
    [InlineData("F1 A 0 B 1, ~ B 11 A 12, inspection A 12 A 14", "1 11, 20 30", "")]
    [InlineData("F1 A 0 B 1, ~ B 11 A 12", "1 11", "X reaches A")]
    public void An_overdue_locomotive_may_only_run_straight_to_its_visit(
        string legs,
        string outages,
        string expected
    ) =>
        Serviced($"X: {legs}", Inspection)
            .WithOutages(outages)
            .With(month => month with { History = [new("X", "inspection") { DoneAt = Written.Hour(0) }] })
            .AssertFinds(expected);

    [Theory]
    [InlineData("X", "fuel", 50_000, "")]
    [InlineData("X", "fuel", 50_001, "X reaches A")]
    [InlineData("Y", "fuel", 50_001, "")]
    [InlineData("X", "wash", 50_001, "")]
    public void Km_count_on_from_the_locomotives_own_history(
        string name,
        string service,
        long metres,
        string expected
    ) =>
        Serviced("X: F1 C 0 B 1, ~ B 1 A 2", Fuel)
            .With(month => month with { History = [new(name, service) { RunSince = new Distance(metres) }] })
            .AssertFinds(expected);

    [Theory]
    [InlineData("inspection", "")]
    [InlineData("fuel", "X reaches A")]
    public void A_visit_restarts_only_what_it_includes(string included, string expected) =>
        Serviced("X: F1 B 0 A 5, wash A 5 A 7, F2 A 8 A 17", Inspection, Wash with { Includes = [included] })
            .AssertFinds(expected);

    /// <remarks>The depot is open from 22:00 to 06:00, on the nights that begin on the first and the third.</remarks>
    [Theory]
    [InlineData("22 A 24", "")]
    [InlineData("21:59 A 23:59", "A is not open")]
    [InlineData("28 A 30", "")]
    [InlineData("28:01 A 30:01", "A is not open")]
    [InlineData("46 A 48", "A is not open")]
    [InlineData("70 A 72", "")]
    [InlineData("22 A 24:01", "The wash of X")]
    [InlineData("22 B 24", "The wash of X")]
    public void A_visit_lies_within_the_opening_hours(string visit, string expected)
    {
        var depot = new Depot("A")
        {
            Opens = new(22, 0),
            Closes = new(6, 0),
            Days = [DayOfWeek.Tuesday, DayOfWeek.Thursday],
        };

        WrittenPlan.Of($"X: F1 B 0 A 1, wash A {visit}").With(month => month.With([Wash], depot)).AssertFinds(expected);
    }

    [Theory]
    [InlineData("A", "22 A 24", "")]
    [InlineData("A", "22:01 A 24:01", "A is not open")]
    [InlineData("A", "47:59 A 49:59", "A is not open")]
    [InlineData("A", "48 A 50", "")]
    [InlineData("B", "30 A 32", "")]
    public void A_closure_takes_its_whole_day_and_no_more(string closed, string visit, string expected) =>
        Serviced($"X: F1 B 0 A 1, wash A {visit}", Wash)
            .With(month => month with { Closures = [new(closed, new DateOnly(2026, 9, 2))] })
            .AssertFinds(expected);

    [Theory]
    [InlineData("5 A 7", null, "")]
    [InlineData("5:01 A 7:01", null, "A has 1 place")]
    [InlineData("9 A 11", null, "")]
    [InlineData("8:59 A 10:59", null, "A has 1 place")]
    [InlineData("31 A 33", null, "")]
    [InlineData("29 A 31", 1, "")]
    [InlineData("29:01 A 31:01", 1, "A has 1 place | A has 1 place")]
    public void A_place_is_free_from_the_minute_that_a_visit_ends(string visit, int? cycleDays, string expected)
    {
        var plan = Serviced(
            $"X>X: F1 A 0 A 1, wash A 7 A 9; Y>Z: F2 A 0 A 1, wash A {visit}; Z>Y: F3 A 12 A 13, wash A 13 A 15",
            Wash
        );

        (plan with { Settings = new() { CycleDays = cycleDays } }).AssertFinds(expected);
    }

    [Theory]
    [InlineData("X", "wash", "A", "5", null, "")]
    [InlineData("Y", "wash", "A", "5", null, "Unheeded: The wash of Y was fixed")]
    [InlineData("X", "fuel", "A", "5", null, "Unheeded: The fuel of X was fixed")]
    [InlineData("X", "wash", "B", "5", null, "Unheeded: The wash of X was fixed")]
    [InlineData("X", "wash", "A", "4:59", "4:59", "Unheeded: The wash of X was fixed")]
    [InlineData("X", "wash", "A", "4:59", "5", "")]
    public void A_fixed_visit_is_heeded_only_just_as_it_was_fixed(
        string name,
        string service,
        string station,
        string start,
        string? now,
        string expected
    )
    {
        var plan = Serviced("X: F1 B 0 A 1, wash A 5 A 7", Wash)
            .With(month => month with { FixedVisits = [new(name, service, station, WrittenPlan.At(start))] });

        (plan with { Now = now }).AssertFinds(expected);
    }

    [Theory]
    [InlineData("F1 A 0 C 10", "")]
    [InlineData("F1 A 0 C 2, inspection C 2 C 4", "")]
    [InlineData("F1 A 0 B 2, inspection B 2 B 4", "X cannot have its inspection at B.")]
    public void Any_one_of_the_depots_will_do(string legs, string expected) =>
        WrittenPlan.Of($"X: {legs}").With(month => month.With([Inspection], new("A"), new("C"))).AssertFinds(expected);

    /// <remarks>The wires lead from A to C by way of B, which is 100 km, and not at all to D, which is 151.</remarks>
    [Theory]
    [InlineData("F1 C 0 A 1, F2 A 2 C 3", "V", "X reaches C at 2026-09-01 03:00, when its fuel is 50 km overdue.")]
    [InlineData("F1 C 0 A 1, F2 A 2 C 3", "W", "")]
    [InlineData("F1 D 0 A 1", "V", "X reaches A at 2026-09-01 01:00, when its fuel is 1 km overdue.")]
    public void An_order_of_no_given_length_counts_the_route_of_its_type(string legs, string electric, string expected)
    {
        Link[] unwired =
        [
            new("A", "C", 30, Distance.FromKm(20), false),
            new("A", "D", 30, Distance.FromKm(151), false),
        ];
        var network = new RailNetwork { Links = [.. Written.Line.Links, .. unwired], Types = [new(electric, true)] };

        WrittenPlan
            .Of($"X: {legs}")
            .With(month => (month with { Network = network }).With([Fuel], new Depot("A")))
            .AssertFinds(expected);
    }

    [Theory]
    [InlineData("10", true)]
    [InlineData("10:01", false)]
    public void One_roster_alone_is_held_to_its_services(string arrival, bool passes)
    {
        var plan = Serviced($"X: F1 B 0 A {arrival}", Inspection);

        Assert.Equal(passes, PlanChecker.Passes(plan.Checked, plan.Rosters[0]));
    }

    [Theory]
    [InlineData("11", "X reaches A")]
    [InlineData("11:01", "Past: X reaches A")]
    public void A_run_that_leaves_just_now_is_not_yet_a_fact(string? now, string expected)
    {
        var plan = Serviced("X: ~ C 11 B 12, ~ B 12 A 13, inspection A 13 A 15, F1 A 16 A 17", Inspection)
            .With(month => month with { History = [new("X", "inspection") { DoneAt = Written.Hour(2) }] });

        (plan with { Now = now }).AssertFinds(expected);
    }

    [Fact]
    public void The_ledger_reads_what_is_left_at_each_end_of_each_leg()
    {
        var plan = Serviced("X: F1 B 0 A 1, fuel A 2 A 2:30, F2 A 4 C 6", Fuel, Inspection with { Types = ["W"] })
            .With(month =>
                month with
                {
                    History = [new("X", "fuel"), new("Y", "fuel") { RunSince = Distance.FromKm(7) }],
                }
            );
        var ledger = new ServiceLedger(plan.Month, plan.Settings);

        var history = ledger.HistoryAfter(WrittenPlan.AsPlan(plan.Rosters[0], new("Z", "V", [])));

        Assert.Equal([150, 100, 100, 100, 150, 150, 50], ledger.Readings(plan.Rosters[0]).Select(each => each.KmLeft));
        Assert.Equal([("X", 100m), ("Y", 7m)], history.Select(last => (last.Locomotive, last.RunSince.Km)));
    }

    private static WrittenPlan Serviced(string rosters, params Service[] services) =>
        WrittenPlan.Of(rosters).With(month => month.With(services, new Depot("A") { Places = 1 }));
}
