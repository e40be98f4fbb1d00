namespace LocoPlanner.Planning.Tests.Experiments;

public class UnlimitedTowTests
{
    [Fact]
    public void The_plan_and_the_papers_network_agree_with_a_limit_that_cannot_bind() => Seeds.Each(60, random =>
        {
            var (month, settings) = SmallMonths.Next(random);
            var unlimited = settings with { UnlimitedTow = true, TieRule = random.Pick([.. PlanSettings.TieRules]) };
            var roomy = Planner.Plan(month, settings with { Tow = PlanSettings.MostTow }).Summary;

            var plan = Planner.Plan(month, unlimited);
            var results = Experiment
                .Trials(month, unlimited, ["mbu-min-min"], [])
                .Select(trial => Experiment.Run(month, unlimited, trial));

            Assert.Equal(
                (roomy.Locomotives, roomy.Locomotives, roomy.LightRunning),
                (plan.Summary.Locomotives, plan.Summary.LowerBound, plan.Summary.LightRunning)
            );
            Assert.Empty(plan.Proof.Relief);
            Assert.Equal(roomy.Locomotives, results.Sum(result => result.Locomotives));
        });

    [Fact]
    public void The_tie_rule_reaches_the_experiment_and_the_plan()
    {
        var (month, settings) = SmallMonths.Next(new Random(2));
        settings = settings with { UnlimitedTow = true, Algorithm = "simplex-min-index", Start = "trivial" };

        long[] pivots = [.. PlanSettings.TieRules.Select(rule => Pivots(settings with { TieRule = rule }))];

        Assert.NotEqual(pivots[0], pivots[1]);
        Assert.Contains(
            "Choose from: least-index, first-from-head.",
            Assert.Throws<BadInputException>((settings with { TieRule = "last" }).Validate).Message
        );

        long Pivots(PlanSettings asked)
        {
            var trials = Experiment.Trials(month, asked, [asked.Algorithm], [asked.Start]);
            long sum = trials.Sum(trial => Experiment.Run(month, asked, trial).Pivots);
            Assert.Equal(sum, Planner.Plan(month, asked).Summary.Pivots);
            return sum;
        }
    }
}
