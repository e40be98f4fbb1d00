using static LocoPlanner.Planning.Tests.Written;
using static LocoPlanner.Planning.Tests.WrittenServices;

namespace LocoPlanner.Planning.Tests;

public class VisitTests
{
    private static readonly PlanSettings Usual = new();

    /// <summary>Too far apart in time for one inspection, and meeting 50 km from A.</summary>
    private static Month ThereAndBack => Month("F1 A 0 B 1", "F2 B 12 A 13");

    [Fact]
    public void A_visit_that_is_due_is_as_late_as_its_next_train_allows()
    {
        var plan = Planner.Plan(ThereAndBack.With([Inspection], new Depot("A")), Usual);

        Assert.Equal("F1 ~ inspection@A 8 ~ F2", plan.Stops());
        Assert.Equal((1, 100m), (plan.Summary.Visits, plan.Summary.LightRunning.Km));
    }

    [Fact]
    public void The_bound_on_km_knows_of_the_visits()
    {
        var summary = Planner.Plan(ThereAndBack.With([Inspection], new Depot("A")), Usual).Summary;

        Assert.InRange(summary.LightRunningBound.Value.Km, 95, 100);
    }

    [Fact]
    public void No_visit_is_made_that_is_not_due()
    {
        var month = ThereAndBack.With([Inspection with { EveryMinutes = 13 * 60 }], new Depot("A"), new Depot("B"));

        Assert.Equal("F1 F2", Planner.Plan(month, Usual).Stops());
    }

    [Fact]
    public void With_no_time_for_a_visit_another_locomotive_is_needed()
    {
        var month = Month("F1 A 0 B 5", "F2 B 6 A 11").With([Inspection], new Depot("A"));

        var plan = Planner.Plan(month, Usual);

        Assert.Equal("F1; F2", plan.Stops());
        Assert.Equal((1, false), (plan.Summary.LowerBound, plan.Summary.LocomotivesProven));
        var cost = Answers.WhatServicesCost(month, plan);
        Assert.Equal(1, cost.Locomotives);
        Assert.Contains("With inspection every 13 hours, there would be 1 fewer such visits.", cost.Explanation.Text());
    }

    [Fact]
    public void A_larger_service_stands_for_those_that_it_includes()
    {
        var month = Month("F1 C 0 A 2", "F2 A 12 B 13")
            .With([Inspection with { Includes = ["fuel"] }, Fuel], new Depot("A"));

        Assert.Equal("F1 inspection@A 9 F2", Planner.Plan(month, Usual).Stops());
    }

    [Fact]
    public void Two_services_are_had_at_two_depots_between_two_trains()
    {
        var month = Month("F1 C 0 A 2", "F2 B 12 A 13")
            .With(
                [Inspection, Fuel],
                new Depot("A") { Services = ["fuel"] },
                new Depot("B") { Services = ["inspection"] }
            );

        Assert.Matches(@"^F1 fuel@A [\d.]+ ~ inspection@B 9 F2$", Planner.Plan(month, Usual).Stops());
    }

    [Fact]
    public void Six_services_with_both_limits_are_all_kept()
    {
        Service[] services =
        [
            .. Enumerable
                .Range(1, 6)
                .Select(number =>
                    Inspection with
                    {
                        Name = $"S{number}",
                        Minutes = 15,
                        EveryDistance = Distance.FromKm(500),
                    }
                ),
        ];
        var month = Month("F1 B 0 A 1", "F2 A 12 B 13").With(services, new Depot("A"));

        var summary = Planner.Plan(month, Usual).Summary;

        Assert.Equal((1, 6), (summary.Locomotives, summary.Visits));
    }

    [Fact]
    public void A_depot_with_one_place_takes_one_locomotive_after_the_other()
    {
        var month = Month("F1 B 0 A 1", "G1 B 0 A 1", "F2 A 12 B 13", "G2 A 12 B 13")
            .With([Inspection], new Depot("A") { Places = 1 });

        var visits = Planner
            .Plan(month, Usual)
            .Rosters.SelectMany(roster => roster.Legs)
            .Where(leg => leg.IsVisit)
            .ToList();

        Assert.Equal(120, Math.Abs(visits[0].Departure - visits[1].Departure));
    }

    [Theory]
    [InlineData(4, 8, "F1 inspection@A 6 F2")]
    [InlineData(22, 5, "F1 inspection@A 3 F2")]
    [InlineData(10, 22, "F1; F2")]
    public void A_visit_lies_within_the_opening_hours(int opens, int closes, string stops)
    {
        var depot = new Depot("A") { Opens = new(opens, 0), Closes = new(closes, 0) };

        Assert.Equal(stops, Planner.Plan(Month("F1 B 0 A 1", "F2 A 12 B 13").With([Inspection], depot), Usual).Stops());
    }

    [Fact]
    public void Opening_hours_are_on_the_wall_clock_in_the_night_that_it_changes()
    {
        // The clocks go back on 25 October, so that from 01:00 to 03:00 there are three hours.
        var month = Month("F1 B 1295 A 1296", "F2 A 1306 B 1307")
            .With([Inspection with { Minutes = 180 }], new Depot("A") { Opens = new(1, 0), Closes = new(3, 0) });

        Assert.Equal(1, Planner.Plan(month, Usual with { TimeZone = "Europe/Budapest" }).Summary.Visits);
        Assert.Equal(0, Planner.Plan(month, Usual).Summary.Visits);
    }

    [Fact]
    public void A_closed_day_sends_the_locomotive_to_another_depot()
    {
        var month = ThereAndBack.With([Inspection], new Depot("A"), new Depot("B"));
        var closed = month with { Closures = [new DepotClosure("B", new DateOnly(2026, 9, 1))] };

        Assert.Equal("F1 inspection@B 9 F2", Planner.Plan(month, Usual).Stops());
        Assert.Equal("F1 ~ inspection@A 8 ~ F2", Planner.Plan(closed, Usual).Stops());
    }

    [Fact]
    public void A_service_for_home_only_is_had_at_home()
    {
        var month = ThereAndBack.With([Inspection with { HomeOnly = true }], new Depot("A"), new Depot("B"));

        var plan = Planner.Plan(month with { Fleet = [new Locomotive("L", "V") { Home = "A" }] }, Usual);

        Assert.Equal("F1 ~ inspection@A 8 ~ F2", plan.Stops());
    }

    [Fact]
    public void A_locomotive_that_begins_overdue_runs_straight_to_a_depot()
    {
        var month = Month("F1 A 12 B 13").With([Inspection], new Depot("B")) with
        {
            Fleet = [new Locomotive("L", "V", "C", Hour(0))],
            History = [new LastService("L", "inspection") { DoneAt = Hour(-20) }],
        };

        Assert.Equal("~ inspection@B 8 ~ F1", Planner.Plan(month, Usual).Stops());
    }

    [Fact]
    public void A_way_through_a_depot_may_be_shorter_than_the_fastest_route()
    {
        Link[] links = [.. Line.Links, new Link("A", "C", 90, Distance.FromKm(300))];
        var month = (Month("F1 A 0 A 1", "F2 C 8 C 9") with { Network = new() { Links = links } }).With(
            [Fuel with { EveryDistance = Distance.FromKm(900) }],
            new Depot("B")
        );

        var summary = Planner.Plan(month, Usual).Summary;

        Assert.Equal((100m, 100m), (summary.LightRunning.Km, summary.LightRunningBound.Value.Km));
    }

    [Theory]
    [InlineData("F1 A 0 B 11", "It runs for 11 hours, and a V is due for inspection every 10 hours.")]
    [InlineData("F1 A 0 C 2", "After it, a V could not get from C to a depot before its fuel is due.")]
    public void An_order_that_no_locomotive_could_work_says_which_limit_it_breaks(string order, string reason)
    {
        var plan = Planner.Plan(Month(order, "F2 A 20 B 21").With([Inspection, Fuel], new Depot("A")), Usual);

        Assert.Equal(reason, Assert.Single(plan.Uncovered).Reason.ToString());
        Assert.True(plan.Summary.LocomotivesProven);
    }

    [Fact]
    public void An_order_that_ends_out_of_reach_is_worked_before_an_outage()
    {
        var month = Month("F1 A 0 C 2").With([Fuel], new Depot("A")) with
        {
            Fleet = [new Locomotive("L", "V")],
            Outages = [new Outage("L", Hour(3)) { Until = Hour(5) }],
        };

        Assert.Equal("F1 ~ fuel@A 7", Planner.Plan(month, Usual).Stops());
    }

    [Theory]
    [InlineData(5)]
    [InlineData(-30)]
    public void A_fixed_visit_in_an_outage_or_before_the_history_is_warned_of(int hour)
    {
        var month = Month("F1 B 0 A 1").With([Inspection], new Depot("A")) with
        {
            Fleet = [new Locomotive("L", "V")],
            History = [new LastService("L", "inspection") { DoneAt = Hour(-1) }],
            Outages = [new Outage("L", Hour(3))],
            FixedVisits = [new FixedVisit("L", "inspection", "A", Hour(hour))],
        };

        var plan = Planner.Plan(month, Usual);

        Assert.Equal("F1", plan.Stops());
        Assert.Contains("is not there in this plan", plan.Warnings.Text());
    }

    [Fact]
    public void A_limit_of_over_a_million_km_is_counted_from_its_history()
    {
        var overhaul = Fuel with { EveryDistance = Distance.FromKm(1_200_000) };
        var month = Month("F1 A 0 B 1").With([overhaul], new Depot("A")) with
        {
            Fleet = [new Locomotive("L", "V")],
            History = [new LastService("L", "fuel") { RunSince = Distance.FromKm(1_000_000) }],
        };

        Assert.Equal("F1", Planner.Plan(month, Usual).Stops());
    }

    [Fact]
    public void Spare_locomotives_save_the_way_to_the_depot()
    {
        var month = ThereAndBack.With([Inspection], new Depot("A"));

        Assert.Equal("F1; F2", Planner.Plan(month, Usual with { Locomotives = 2 }).Stops());
        Assert.Equal(100, Planner.Plan(month, Usual with { Locomotives = 1 }).Summary.LightRunning.Km);
    }

    [Fact]
    public void The_explanation_names_the_depot_that_binds()
    {
        var month = ThereAndBack.With(
            [Inspection],
            new Depot("A"),
            new Depot("B") { Opens = new(14, 0), Closes = new(22, 0) }
        );

        var cost = Answers.WhatServicesCost(month, Planner.Plan(month, Usual));

        Assert.Equal((0, 100m), (cost.Locomotives, cost.LightKm));
        Assert.Contains(
            "With B open at all times, the same rosters would run 100 km less light.",
            cost.Explanation.Text()
        );
    }

    [Fact]
    public void Next_month_begins_with_the_counters_that_this_one_leaves()
    {
        var month = ThereAndBack.With([Inspection], new Depot("A"));

        var last = Assert.Single(new ServiceLedger(month, Usual).HistoryAfter(Planner.Plan(month, Usual)));

        Assert.Equal((Hour(10), 100m), (last.DoneAt, last.RunSince.Km));
    }
}
