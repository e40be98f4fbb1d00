namespace LocoPlanner.Planning.Tests;

public class FleetTests
{
    private static readonly PlanSettings Usual = new();

    [Fact]
    public void The_missing_locomotives_would_cover_every_order_and_with_fixed_types_no_fewer_would() =>
        Seeds.Each(150, random =>
        {
            var features = With.Fleet | RandomMonths.Some(random, With.Everything);
            var (month, settings) = RandomMonths.Make(random, random.Next(4, 12), features);

            var plan = Planner.Plan(month, settings);

            Locomotive[] more =
            [
                .. plan.Types.SelectMany(use =>
                    Enumerable.Range(0, use.Missing).Select(number => new Locomotive($"{use.Type}+{number}", use.Type))
                ),
            ];
            Assert.Equal(plan.Summary.Uncovered > 0, more.Length > 0);
            Assert.Equal(0, Planner.Plan(month with { Fleet = [.. month.Fleet, .. more] }, settings).Summary.Uncovered);
            Assert.All(features.HasFlag(With.Choice) ? [] : more, one =>
                Assert.NotEqual(
                    0,
                    Planner
                        .Plan(month with { Fleet = [.. month.Fleet, .. more.Except([one])] }, settings)
                        .Summary.Uncovered
                )
            );
        });

    [Theory]
    [InlineData("X A 40 B 42 M", "no locomotive in service of a type that it allows (M)")]
    [InlineData("X A 40 B 42 V 2", "needs 2 locomotives of one type (V), and the fleet has only 1")]
    [InlineData("X Z 40 B 42", "has a route to Z")]
    [InlineData("X C -9 B -8", "The first is L1, ready to leave at 2026-08-31 17:00")]
    [InlineData("X B 90 A 92", "L1 is free for it, but would wait longer than the 72-hour window")]
    [InlineData("X A 5 B 7", "L1 could haul it if it left 120 minutes later")]
    public void An_uncovered_order_has_a_reason_to_act_on(string order, string reason)
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 4 A 6", order) with
        {
            Fleet = [new Locomotive("L1", "V", "A", Written.Hour(-10))],
        };

        var uncovered = Planner.Plan(month, Usual).Uncovered.Single();

        Assert.Equal("X", uncovered.Order);
        Assert.Contains(reason, uncovered.Reason.ToString());
    }

    [Fact]
    public void A_plan_says_what_is_missing_and_what_the_window_leaves_uncovered()
    {
        var plan = Planner.Plan(
            Written.Month("F1 A 0 B 2", "F2 B 90 A 92") with
            {
                Fleet = [new Locomotive("L1", "V")],
            },
            Usual
        );

        Assert.Equal(
            "The fleet leaves 1 order uncovered. With 1 more locomotive (1 × V), every order still to depart "
                + "could be covered.\n"
                + "The 72-hour window leaves orders uncovered: 1 in this plan, against 0 without it.",
            plan.Warnings.Text()
        );
        Assert.Equal([new TypeUse("V", 1, 1, 1)], plan.Types);
    }

    [Fact]
    public void A_fresh_plan_heeds_the_fleets_outages_and_assignments()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 4 A 6", "F3 A 8 B 10") with
        {
            Fleet = [new("L1", "V", "A"), new("L2", "V", "B"), new("L3", "V", "C")],
        };

        Assert.Equal(
            "L2: ~ F1 F2 F3",
            Planner.Plan(MonthEdits.TakeOutOfService(month, "L1", Written.Hour(5)), Usual).Sketch()
        );
        Assert.Equal("L3: ~ F1 F2 F3", Planner.Plan(MonthEdits.Assign(month, "F2", "L3"), Usual).Sketch());
    }

    [Fact]
    public void Next_months_fleet_stands_where_this_plan_ends()
    {
        Locomotive idle = new("L2", "M", "C", Written.Hour(-5));
        var month = Written.Month("F1 A 0 B 2") with
        {
            Fleet = [new("L1", "V", "A"), idle, new("L3", "M")],
            Outages = [new Outage("L3", Written.Hour(1))],
        };

        Assert.Equal(
            [new Locomotive("L1", "V", "B", Written.Hour(2)), idle],
            Fleets.After(month, Planner.Plan(month, Usual))
        );
    }

    [Fact]
    public void So_many_of_a_type_keeps_those_there_are_and_names_the_rest()
    {
        Locomotive[] fleet = [new("V-02", "V", "A"), new("V-01", "M"), new("Old", "V")];

        Assert.Equal(["V-02", "V-01", "Old", "V-03", "V-04"], Fleets.WithCount(fleet, "V", 4).Select(each => each.Id));
        Assert.Equal(fleet[..2], Fleets.WithCount(fleet, "V", 1));
        Assert.Throws<BadInputException>(() => Fleets.WithCount(fleet, "V", -1));
    }
}
