using LocoPlanner.Files;

namespace LocoPlanner.Planning.Tests;

public class RosterJudgeTests
{
    [Fact]
    public void Our_own_roster_is_legal_and_optimal_even_as_a_bare_list_in_any_order() => Seeds.Each(100, random =>
        {
            var features = RandomMonths.Some(random, With.Choice | With.Doubles | With.Tow | With.Rulings);
            var (month, settings) = RandomMonths.Make(random, random.Next(2, 12), features);
            var plan = Planner.Plan(month, settings);
            bool needsTypes = features.HasFlag(With.Choice | With.Tow);
            var entries = plan.Rosters.SelectMany(roster =>
                roster
                    .Legs.Where(leg => leg.Order is not null)
                    .Select(leg => new RosterEntry(roster.Locomotive, leg.Order)
                    {
                        Type = needsTypes ? roster.Type : null,
                    })
            );

            Verdict[] verdicts =
            [
                RosterJudge.Judge(month, settings, AsJson(month, plan)),
                RosterJudge.Judge(month, settings, new([.. entries.OrderBy(_ => random.Next())])),
            ];

            Assert.All(verdicts, verdict =>
                Assert.Equal(
                    ("", 0, 0m),
                    (string.Join('\n', verdict.Violations), verdict.ExtraLocomotives, verdict.ExtraLightKm)
                )
            );
        });

    [Fact]
    public void A_legal_roster_is_measured_against_the_optimum()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 B 4 A 6", "F3 A 9 B 10");

        var verdict = RosterJudge.Judge(
            month,
            new PlanSettings(),
            new([new("One", "F1"), new("Two", "F2"), new("One", "F3")])
        );

        Assert.Equal((true, 1, 50m), (verdict.IsLegal, verdict.ExtraLocomotives, verdict.ExtraLightKm));
    }

    [Fact]
    public void Each_broken_rule_is_named_with_its_locomotive_and_order()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 2.5 A 6", "F3 A 9 B 10", "F4 B 20 A 22");

        var verdict = RosterJudge.Judge(
            month,
            new PlanSettings(),
            new([
                new("One", "F1"),
                new("One", "F2"),
                new("One", "F9"),
                new("Two", "F3") { Departure = Written.Hour(8) },
            ])
        );

        Assert.Equal(
            [("One", "F9"), ("Two", "F3"), ("One", "F2"), (null, "F4")],
            verdict.Violations.Select(each => (each.Locomotive, each.Order))
        );
        Assert.Equal(1, verdict.Uncovered);
    }

    [Fact]
    public void A_whole_plan_may_leave_out_what_its_fleet_cannot_cover_and_its_light_runs_are_judged_as_they_stand()
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 8 A 10", "F3 A 20 B 22", "F4 A 20 B 23", "F5 A 30 B 33") with
        {
            Fleet = [new("L1", "V")],
        };
        var given = AsJson(month, Planner.Plan(month, new PlanSettings()));
        var (run, next) = (given.LightRuns[0], given.LightRuns[1]);

        Assert.Equal("", Violations(month, given));
        Assert.Contains("although the fleet is not limited", Violations(month with { Fleet = [] }, given));
        Assert.Contains("No locomotive hauls", Violations(month, given with { Uncovered = [] }));
        Assert.Contains("L1 is not at C", Violations(month, given with { LightRuns = [next] }));
        Assert.Contains(
            "not the fastest route",
            Violations(month, given with { LightRuns = [run with { Length = Distance.FromKm(1) }, next] })
        );
        Assert.Contains(
            "30 minutes to turn round",
            Violations(
                month,
                given with
                {
                    LightRuns = [run with { Departure = Written.Hour(6.5m), Arrival = Written.Hour(7.5m) }, next],
                }
            )
        );
        Assert.Equal(
            "L2 has no work.",
            Violations(month, given with { LightRuns = [run, next, run with { Locomotive = "L2" }] })
        );

        static string Violations(Month month, GivenRoster given) =>
            string.Join('\n', RosterJudge.Judge(month, new PlanSettings(), given).Violations);
    }

    private static GivenRoster AsJson(Month month, Plan plan)
    {
        using var json = new MemoryStream();
        PlanFile.Write(PlanFormat.Json, new PlanReport("", month, plan, Wording.English), json);
        return RosterFile.Read(new InputFile("plan.json", json.ToArray()), month);
    }
}
