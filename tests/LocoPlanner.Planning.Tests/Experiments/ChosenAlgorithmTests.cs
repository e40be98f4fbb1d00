namespace LocoPlanner.Planning.Tests.Experiments;

public class ChosenAlgorithmTests
{
    [Fact]
    public void Any_algorithm_proves_the_same_fleet_and_the_light_running_is_still_the_least() =>
        Seeds.Each(150, random =>
        {
            var (month, settings) = SmallMonths.Next(random);
            var (algorithm, start) = random.Pick([.. SmallMonths.EveryMethod]);
            var usual = Planner.Plan(month, settings);

            var chosen = Planner.Plan(month, settings with { Algorithm = algorithm, Start = start });

            Assert.Equal(
                usual.Summary with
                {
                    Pivots = 0,
                    DegeneratePivots = 0,
                },
                chosen.Summary with
                {
                    Pivots = 0,
                    DegeneratePivots = 0,
                }
            );
            Assert.Equal(usual.Warnings.Count, chosen.Warnings.Count);
            var locos = month.Orders.ToDictionary(order => order.Id, order => order.Locos);
            Assert.Equal(
                chosen.Summary.Locomotives,
                chosen.Proof.Bottleneck.Sum(id => locos[id]) - chosen.Proof.Relief.Sum(id => locos[id] + settings.Tow)
            );
        });

    [Fact]
    public void The_summary_counts_the_chosen_algorithms_pivots()
    {
        var (month, settings) = SmallMonths.Next(new Random(2));
        var results = Experiment
            .Trials(month, settings, ["mbu-gh-label"], ["trivial"])
            .Select(trial => Experiment.Run(month, settings, trial))
            .ToList();

        var summary = Planner.Plan(month, settings with { Algorithm = "mbu-gh-label", Start = "trivial" }).Summary;

        Assert.Equal(
            (results.Sum(result => result.Pivots), results.Sum(result => result.DegeneratePivots)),
            (summary.Pivots, summary.DegeneratePivots)
        );
        Assert.InRange(summary.DegeneratePivots, 1, summary.Pivots - 1);
    }

    [Fact]
    public void A_plan_says_when_the_chosen_algorithm_or_start_was_not_used()
    {
        var mixed = SmallMonths.Trap with
        {
            Orders = [.. SmallMonths.Trap.Orders.Select(order => order with { Types = ["V43", "M62"] })],
        };

        Assert.Contains(Planner.Plan(mixed, new PlanSettings { Algorithm = "dinic" }).Warnings, warning =>
            warning.ToString().Contains("dinic was not used")
        );
        Assert.Contains(Planner.Plan(SmallMonths.Trap, new PlanSettings { Start = "greedy" }).Warnings, warning =>
            warning.ToString().Contains("greedy was not used")
        );
    }

    [Theory]
    [InlineData("dual-mbu", "greedy", "takes no start")]
    [InlineData("dinic", "lazy", "Choose from: greedy, trivial, phase-one, feasibility-mbu.")]
    [InlineData("Dinic", null, "is unknown")]
    public void A_wrong_algorithm_or_start_is_refused(string algorithm, string? start, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(new PlanSettings { Algorithm = algorithm, Start = start }.Validate).Message
        );
}
