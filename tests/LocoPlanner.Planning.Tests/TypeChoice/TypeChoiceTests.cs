using System.Text.Json;

namespace LocoPlanner.Planning.Tests;

public class TypeChoiceTests
{
    [Fact]
    public void The_first_plan_is_never_worse_than_the_booked_types_apart() => Seeds.Each(100, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(5, 40),
                With.Choice | (random.Next(2) == 0 ? With.Fleet : With.Doubles | With.Tow)
            );

            var first = Planner.Plan(month, settings with { TimeLimitSeconds = 0 });

            var booked = Planner.Plan(
                month with
                {
                    Orders = [.. month.Orders.Select(order => order with { Types = [order.Types[0]] })],
                },
                settings
            );
            Assert.True(first.Figures().CompareTo(booked.Figures()) <= 0);
            Assert.Equal(0, first.Summary.SearchRounds);
        });

    [Fact]
    public void Annealing_keeps_every_rule_on_months_too_large_to_branch_on() => Seeds.Each(8, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Pick(155, 210),
                With.Choice | RandomMonths.Some(random, With.Everything)
            );
            month = month with { Fleet = [.. month.Fleet.Take(random.Next(6, 30))] };

            var plan = Planner.Plan(month, settings with { SearchRounds = 3 });

            new Rulebook(month, settings).AssertLegal(plan);
            Assert.True(
                plan.Figures().CompareTo(Planner.Plan(month, settings with { SearchRounds = 0 }).Figures()) < 0
            );
        });

    [Fact]
    public void Equal_work_gives_an_equal_plan_and_a_stop_keeps_the_best_so_far()
    {
        var (month, settings) = RandomMonths.Make(new Random(3), 160, With.Choice | With.Doubles);
        using var keepBest = new CancellationTokenSource();
        var seen = new List<BestSoFar>();
        var watcher = new Watcher(progress =>
        {
            seen.AddRange(progress.Stage == PlanStage.Improving ? [progress.Best] : []);
            if (seen.Count == 4)
            {
                keepBest.Cancel();
            }
        });

        var stopped = Planner.Plan(month, settings with { SearchRounds = null }, watcher, keepBest: keepBest.Token);

        Assert.Equal(3, stopped.Summary.SearchRounds);
        Assert.InRange(
            stopped.Figures(),
            (0, seen[^1].LowerBound, 0),
            (0, seen[^1].Locomotives, seen[^1].LightRunning.Metres)
        );
        Assert.True(seen[^1].Locomotives < seen[0].Locomotives);
        Assert.Equal(
            JsonSerializer.Serialize(stopped.Rosters),
            JsonSerializer.Serialize(Planner.Plan(month, settings with { SearchRounds = 3 }).Rosters)
        );
    }

    [Fact]
    public void A_cancellation_keeps_nothing()
    {
        var (month, settings) = RandomMonths.Make(new Random(3), 160, With.Choice);
        using var cancellation = new CancellationTokenSource();
        var watcher = new Watcher(progress => cancellation.CancelAfter(progress.Best is null ? -1 : 0));

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Planner.Plan(month, settings with { SearchRounds = null }, watcher, cancellation.Token)
        );
    }

    [Fact]
    public void A_substitute_that_saves_a_locomotive_is_used_and_listed_and_the_search_ends_by_itself()
    {
        var plan = Planner.Plan(Written.Month("F1 A 0 B 2 V", "F2 B 4 A 6 M|V", "F3 C 0 C 9 M|V"), new PlanSettings());

        Assert.Equal("M-01: F3; V-01: F1 F2", plan.Sketch());
        Assert.Equal([new Substitute("F2", "M", "V")], plan.Substitutes);
        Assert.Equal([new TypeUse("M", 1, null, 0), new TypeUse("V", 1, null, 0)], plan.Types);
        Assert.True(plan.Summary is { IsProvenMinimum: true, LightRunningProven: true, SearchRounds: 1 });
    }

    [Fact]
    public void A_substitute_that_gains_nothing_is_taken_back() => Seeds.Each(10, random =>
        {
            var pairs = Enumerable
                .Range(1, 6)
                .SelectMany(day =>
                    new[]
                    {
                        $"V{day} A {10 * day} A {(10 * day) + 2} V|M",
                        $"M{day} A {10 * day} A {(10 * day) + random.Next(1, 5)} M|V",
                    }
                );

            var plan = Planner.Plan(
                Written.Month(["V0 A 0 A 2 V", "M0 A 0 A 2 M", "X A 0 A 2 W", "Y A 10 A 12 V|W", .. pairs]),
                new PlanSettings()
            );

            Assert.Equal(3, plan.Summary.Locomotives);
            Assert.Equal(["Y"], plan.Substitutes.Select(each => each.Order));
        });

    [Fact]
    public void The_bound_sees_that_two_types_are_busiest_at_different_times()
    {
        var month = Written.Month(
            "V1 A 0 A 2 V",
            "V2 A 0 A 2 V",
            "B1 A 10 A 12 V|M",
            "B2 A 10 A 12 V|M",
            "M1 A 20 A 22 M",
            "M2 A 20 A 22 M"
        );
        var settings = new PlanSettings { WindowHours = 9 };

        Assert.Equal(2, Planner.Plan(month, settings with { SearchRounds = 0 }).Summary.LowerBound);
        Assert.Equal(4, Planner.Plan(month, settings with { SearchRounds = 1 }).Summary.LowerBound);
    }

    [Fact]
    public void The_window_is_not_blamed_for_what_a_search_has_yet_to_find()
    {
        var month = Written.Month("F1 A 0 B 2 M|V", "F2 B 4 A 6 V");

        var summary = Planner.Plan(month, new PlanSettings { SearchRounds = 0 }).Summary;

        Assert.Equal((2, 0), (summary.Locomotives, summary.WindowCost));
    }

    [Fact]
    public void A_locomotive_may_be_towed_behind_another_type()
    {
        var month = Written.Month("V1 A 0 A 1 V", "M1 A 0 A 1 M", "X A 3 C 5 M|V", "V2 C 7 C 8 V", "M2 C 7 C 8 M");

        var plan = Planner.Plan(month, new PlanSettings { Tow = 1 });

        Assert.Equal(("M-01: M1 X M2; V-01: V1 X V2", LegKind.Tow), (plan.Sketch(), plan.Rosters[1].Legs[1].Kind));
    }

    [Fact]
    public void An_electric_substitute_stays_under_the_wires()
    {
        var month = Written.Month("F1 A 0 B 2 V", "F2 C 6 A 8 M|V") with
        {
            Network = new RailNetwork
            {
                Links = [Written.Line.Links[0], Written.Line.Links[1] with { Electrified = false }],
                Types = [new LocomotiveType("V", Electric: true)],
            },
        };

        Assert.Equal("M-01: F2; V-01: F1", Planner.Plan(month, new PlanSettings()).Sketch());
    }
}
