using static LocoPlanner.Planning.Tests.Written;
using static LocoPlanner.Planning.Tests.WrittenServices;

namespace LocoPlanner.Planning.Tests;

public class VisitReplanTests
{
    private static readonly PlanSettings Usual = new();
    private static readonly Month Shuttle = Month("F1 A 0 B 1", "F2 B 12 A 13", "F3 A 24 B 25")
        .With([Inspection], new Depot("A"), new Depot("B"));
    private static readonly Plan Booked = Planner.Plan(Shuttle, Usual);

    [Fact]
    public void A_booked_visit_stays_although_it_could_now_be_later()
    {
        var replan = Planner.Replan(MonthEdits.Delay(Shuttle, "F2", 120), Usual, Booked, Hour(2));

        Assert.Equal("F1 inspection@B 9 F2 inspection@A 21 F3", replan.Stops());
        Assert.Empty(replan.Changes.Visits);
    }

    [Fact]
    public void A_visit_that_has_begun_stays_in_a_depot_that_is_closed_since()
    {
        var closed = Shuttle with { Closures = [new DepotClosure("B", new DateOnly(2026, 9, 1))] };

        var replan = Planner.Replan(closed, Usual, Booked, Hour(10));

        Assert.Equal(Booked.Stops(), replan.Stops());
        Assert.Contains("B is not open throughout the inspection", replan.Warnings.Text());
    }

    [Fact]
    public void A_visit_that_has_to_move_is_listed_as_moved()
    {
        var closed = Shuttle with { Closures = [new DepotClosure("B", new DateOnly(2026, 9, 1))] };

        var replan = Planner.Replan(closed, Usual, Booked, Hour(2));

        Assert.Equal("F1 ~ inspection@A 8 ~ F2 inspection@A 21 F3", replan.Stops());
        var moved = Assert.Single(replan.Changes.Visits);
        Assert.Equal(("B", "A"), (moved.Before.From, moved.After.From));
    }

    [Fact]
    public void A_fixed_visit_takes_the_place_of_the_booked_one()
    {
        var ruled = Shuttle with { FixedVisits = [new FixedVisit("V-01", "inspection", "A", Hour(5))] };

        var replan = Planner.Replan(ruled, Usual, Booked, Hour(2));

        Assert.Equal("F1 ~ inspection@A 5 ~ F2 inspection@A 21 F3", replan.Stops());
        Assert.Equal(replan.Stops(), Planner.Replan(ruled, Usual, replan, Hour(2)).Stops());
    }

    [Fact]
    public void A_fixed_visit_that_cannot_be_made_is_warned_of()
    {
        var ruled = Shuttle with { FixedVisits = [new FixedVisit("V-01", "inspection", "A", Hour(1.5m))] };

        var replan = Planner.Replan(ruled, Usual, Booked, Hour(0.5m));

        Assert.Contains("The inspection of V-01 was fixed for 2026-09-01 01:30 at A", replan.Warnings.Text());
    }

    [Fact]
    public void A_delay_that_makes_a_service_overdue_is_a_warning_and_the_locomotive_goes_straight_to_a_depot()
    {
        var month = Month("F1 A 0 B 1", "F2 B 3 C 4", "F3 C 30 B 31").With([Inspection], new Depot("A"));
        var plan = Planner.Plan(month, Usual);
        var late = MonthEdits.Replace(month, month.Orders[1] with { Arrival = Hour(11) });

        var replan = Planner.Replan(late, Usual, plan, Hour(3.5m));

        Assert.Equal("F1 F2 ~ inspection@A 25 ~ F3", replan.Stops());
        Assert.Contains(
            "V-01 reaches C at 2026-09-01 11:00, when its inspection is 60 minutes overdue.",
            replan.Warnings.Text()
        );
    }

    [Fact]
    public void A_locomotive_whose_roster_ended_long_ago_is_not_sent_out_overdue()
    {
        var month = Month("F1 A 0 B 1").With([Inspection], new Depot("A"));

        var replan = Planner.Replan(
            MonthEdits.Add(month, Order("F2 A 30 B 31")),
            Usual,
            Planner.Plan(month, Usual),
            Hour(20)
        );

        Assert.Equal("F1; F2", replan.Stops());
    }

    [Fact]
    public void A_locomotive_that_stands_overdue_in_a_depot_does_not_run_to_another()
    {
        var month = Month("F1 A 0 B 1", "F2 A 30 B 31")
            .With([Inspection], new Depot("A") { Days = [DayOfWeek.Friday] }, new Depot("B"));
        var plan = Planner.Plan(month, Usual);
        var opened = month.With(
            [Inspection],
            new Depot("A"),
            new Depot("B") { Opens = new(20, 0), Closes = new(23, 0) }
        );

        var replan = Planner.Replan(opened, Usual, plan, Hour(15));

        Assert.Equal("F1 inspection@B 21 ~ F2", replan.Stops());
        Assert.Empty(replan.Warnings);
    }
}
