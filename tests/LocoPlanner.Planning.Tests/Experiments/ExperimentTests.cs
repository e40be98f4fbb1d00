using LocoPlanner.Files;

namespace LocoPlanner.Planning.Tests.Experiments;

public class ExperimentTests
{
    private static readonly PlanSettings Defaults = new();

    [Fact]
    public void With_nothing_chosen_the_trials_are_the_papers_twelve()
    {
        var trials = Experiment.Trials(SmallMonths.Trap, Defaults, [], []);

        Assert.Equal(12, trials.Distinct().Count());
        Assert.Equal(
            (new("V43", "simplex-min-index", "trivial"), new("V43", "mbu-gh-label", "greedy")),
            (trials[0], trials[^1])
        );
    }

    [Theory]
    [InlineData("dinic dual-mbu network-simplex dinic", "", "dinic:greedy dual-mbu: network-simplex:")]
    [InlineData("dual-mbu dinic", "trivial phase-one", "dual-mbu: dinic:trivial dinic:phase-one")]
    public void An_algorithm_has_its_usual_start_and_runs_once_if_it_makes_its_own(
        string algorithms,
        string starts,
        string expected
    ) =>
        Assert.Equal(
            Words(expected),
            Experiment
                .Trials(SmallMonths.Trap, Defaults, Words(algorithms), Words(starts))
                .Select(trial => $"{trial.Algorithm}:{trial.Start}")
        );

    [Theory]
    [InlineData("dinic dinitz", "trivial greedy", "“dinitz” is unknown")]
    [InlineData("dinic pseudoflow", "lazy", "“lazy” is unknown")]
    [InlineData("dual-simplex", "trivial greedy", "takes no start")]
    public void A_wrong_choice_is_refused_once(string algorithms, string starts, string cause)
    {
        var refusal = Assert.Throws<BadInputException>(() =>
            Experiment.Trials(SmallMonths.Trap, Defaults, Words(algorithms), Words(starts))
        );

        Assert.Contains(cause, Assert.Single(refusal.Problems).ToString());
    }

    [Theory]
    [InlineData("trivial", 4, 2)]
    [InlineData("greedy", 3, 1)]
    public void A_trial_gives_the_size_of_the_network_and_of_both_fleets(
        string start,
        int startLocomotives,
        int augmentations
    )
    {
        var result = Experiment.Run(SmallMonths.Trap, Defaults, new Trial("V43", "edmonds-karp", start));

        Assert.Equal(
            new TrialResult(
                "V43",
                "edmonds-karp",
                start,
                10,
                12 + 3 + 1,
                startLocomotives,
                2,
                augmentations,
                0,
                result.Milliseconds
            ),
            result
        );
    }

    [Fact]
    public void Every_algorithm_finds_the_planners_fleet_from_every_start() => Seeds.Each(15, random =>
        {
            var (month, settings) = SmallMonths.Next(random);
            var fleets = Planner.Plan(month, settings).Rosters.CountBy(roster => roster.Type).ToDictionary();

            foreach (var trial in Experiment.Trials(month, settings, PlanSettings.Algorithms, PlanSettings.Starts))
            {
                var result = Experiment.Run(month, settings, trial);
                Assert.Equal(fleets[trial.Type], result.Locomotives);
                Assert.Equal(trial.Start is null, result.StartLocomotives is null);
                Assert.InRange(result.DegeneratePivots, 0, result.Pivots);
            }
        });

    [Fact]
    public void A_network_of_the_papers_size_has_its_known_arcs()
    {
        var month = MonthReader
            .Read(InputFile.FromPaths([Checkout.ReferenceData("paper-size/september")]), new ReadOptions())
            .MonthOrThrow();
        var timetable = new Timetable(month, Defaults);

        Assert.Equal(
            714_895,
            PaperNetwork.ArcCount(timetable, "V43", [.. timetable.Trains.Where(train => train.Types[0] == "V43")])
        );
    }

    [Fact]
    public void A_network_is_refused_from_the_first_arc_too_many()
    {
        var timetable = new Timetable(SmallMonths.Trap, Defaults);
        PaperNetwork.RequireRoom(timetable, "V43", timetable.Trains, "dinic", mostArcs: 16);

        var refusal = Assert.Throws<BadInputException>(() =>
            PaperNetwork.RequireRoom(timetable, "V43", timetable.Trains, "dinic", mostArcs: 15)
        );
        Assert.Contains("Use network-simplex", refusal.Message);
    }

    [Fact]
    public void A_trial_can_be_cancelled_and_must_name_a_booked_type()
    {
        Assert.Throws<OperationCanceledException>(() =>
            Experiment.Run(
                SmallMonths.Trap,
                Defaults,
                new Trial("V43", "dinic", null),
                null,
                null,
                new CancellationToken(true)
            )
        );
        Assert.Throws<BadInputException>(() =>
            Experiment.Run(SmallMonths.Trap, Defaults, new Trial("M62", "dinic", null))
        );
    }

    [Fact]
    public void The_experiment_says_when_it_leaves_part_of_a_month_out()
    {
        Assert.Empty(Experiment.Warnings(SmallMonths.Trap));
        Assert.Single(
            Experiment.Warnings(SmallMonths.Trap with { Connections = [new("1", "4", ConnectionRule.Forbid)] })
        );
        var mayBeLate = SmallMonths.Trap.Orders.Select(order => order with { LaterMinutes = 5 });
        Assert.Single(Experiment.Warnings(SmallMonths.Trap with { Orders = [.. mayBeLate] }));
        Assert.Throws<BadInputException>(() => Experiment.Trials(SmallMonths.Trap, new() { ShiftMinutes = 5 }, [], []));
    }

    [Theory]
    [InlineData(null, 900)]
    [InlineData(1, 30)]
    [InlineData(3, 20)]
    [InlineData(4, 25)]
    public void The_time_is_the_median_after_a_warm_up(int? repeat, double expected)
    {
        var clock = new SteppedClock();
        var durations = new Queue<int>([900, 30, 10, 20, 70]);

        Assert.Equal(
            expected,
            Timing.Median(repeat, () => clock.Milliseconds += durations.Dequeue(), clock).Milliseconds
        );
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private sealed class SteppedClock : TimeProvider
    {
        public long Milliseconds { get; set; }

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Milliseconds;
    }
}
