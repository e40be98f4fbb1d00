using Xunit.Sdk;

namespace LocoPlanner.Flows.Tests;

public class FlowAlgorithmTests
{
    // Above any flow that a bounded random network needs.
    private const long Huge = 10_000_000;

    public static TheoryData<string> Names => [.. FlowAlgorithm.All.Select(algorithm => algorithm.Name)];

    [Theory]
    [InlineData(2500, 10)]
    [InlineData(25, 200)]
    public void Every_answer_is_proven_and_equals_OR_Tools(int networks, int mostNodes)
    {
        var outcomes = new HashSet<Type>();
        Seeds.Each(networks, random =>
        {
            var (problem, feasible) = AwkwardProblems.Next(random, mostNodes);
            long? expected = AwkwardProblems.ValueByOrTools(problem, Huge);
            bool unbounded = expected != AwkwardProblems.ValueByOrTools(problem, 2 * Huge);
            foreach (var algorithm in FlowAlgorithm.All)
            {
                var start = algorithm.TakesStart
                    ? random.Pick(
                        FlowStart.PhaseOne,
                        FlowStart.FeasibilityMbu,
                        feasible is null ? null : FlowStart.From(feasible)
                    )
                    : null;
                var result = algorithm.With(random.Pick(Enum.GetValues<TieRule>())).Solve(problem, start);
                outcomes.Add(result.GetType());
                AssertAnswer(problem, result, expected, unbounded);
            }
        });

        Assert.True(Seeds.Replaying || outcomes.Count == 3, "The networks must reach all three outcomes.");
    }

    [Fact]
    public void Amounts_far_beyond_32_bits_scale_the_answer_exactly() => Seeds.Each(150, random =>
        {
            const long Scale = (1L << 51) + 1;
            int seed = random.Next();
            var small = AwkwardProblems.Next(new Random(seed), mostNodes: 8).Problem;
            var large = AwkwardProblems.Next(new Random(seed), mostNodes: 8, Scale).Problem;
            long? expected = AwkwardProblems.ValueByOrTools(small, Huge);
            bool unbounded = expected != AwkwardProblems.ValueByOrTools(small, 2 * Huge);
            foreach (var (algorithm, start) in AwkwardProblems.EveryMethod)
            {
                AssertAnswer(large, algorithm.Solve(large, start), unbounded ? 0 : expected * Scale, unbounded);
            }
        });

    [Fact]
    public void At_the_edge_of_64_bits_an_answer_is_right_or_refused()
    {
        int answered = 0;
        int refused = 0;
        Seeds.Each(
            300,
            random =>
            {
                var network = new FlowNetwork(random.Next(2, 6));
                for (int arcs = random.Next(9); arcs > 0; arcs--)
                {
                    long lower = random.Pick(0, 0, 0, 0, 0, 1, 1L << 62, -1L << 62, long.MinValue);
                    long upper = random.Pick(Arc.Unlimited, Arc.Unlimited - 1, 1L << 62, 5);
                    var (tail, head) = (random.Next(network.NodeCount), random.Next(network.NodeCount));
                    network.Add(new Arc(tail, head, lower, Math.Max(lower, upper)));
                }

                var problem = new MaxFlowProblem(network, 0, 1, random.Next(2) == 0);
                foreach (var (algorithm, start) in AwkwardProblems.EveryMethod)
                {
                    try
                    {
                        var result = algorithm.Solve(problem, start);
                        AssertAnswer(
                            problem,
                            result,
                            result is NoFeasibleFlow ? null : (result as ExtremeFlow)?.Value ?? 0,
                            result is UnboundedFlow && problem.HasUnlimitedPath()
                        );
                        answered++;
                    }
                    catch (OverflowException)
                    {
                        refused++;
                    }
                }
            },
            alsoSeed: 6870
        );

        Assert.True(
            Seeds.Replaying || (answered > refused && refused > 0),
            $"{answered} were answered and {refused} refused."
        );
    }

    [Theory, MemberData(nameof(Names))]
    public void An_answer_that_fits_is_found_although_the_capacities_add_up_to_more(string name)
    {
        const long Wide = long.MaxValue - 1;
        var problem = Problem(
            4,
            new(0, 1, 0, Wide),
            new(0, 1, 0, Wide),
            new(0, 1, 0, Arc.Unlimited),
            new(1, 2, 0, Arc.Unlimited),
            new(2, 3, 0, Wide - 5),
            new(1, 3, 0, 3)
        );

        AssertAnswer(problem, FlowAlgorithm.Find(name).Solve(problem), Wide - 2);
    }

    [Theory, MemberData(nameof(Names))]
    public void Overflow_is_an_error(string name)
    {
        Arc half = new(0, 1, 0, 1L << 62);

        Assert.Throws<OverflowException>(() => FlowAlgorithm.Find(name).Solve(Problem(2, half, half, half)));
        Assert.Throws<OverflowException>(() =>
            FlowAlgorithm.Find(name).Solve(Problem(3, half, half, half, new(1, 2, 0, Arc.Unlimited)))
        );
    }

    [Theory, MemberData(nameof(Names))]
    public void The_best_value_can_be_negative(string name)
    {
        var problem = Problem(2, new(0, 1, 0, 2), new(1, 0, 5, 9));

        AssertAnswer(problem, FlowAlgorithm.Find(name).Solve(problem), -3);
        AssertAnswer(
            problem with
            {
                Minimize = true,
            },
            FlowAlgorithm.Find(name).Solve(problem with { Minimize = true }),
            -9
        );
    }

    [Theory, MemberData(nameof(Names))]
    public void A_solve_reports_its_progress_and_stops_when_cancelled_midway(string name)
    {
        var network = new FlowNetwork(4002);
        for (int node = 1; node <= 2000; node++)
        {
            network.Add(new Arc(0, node, 0, 3));
            network.Add(new Arc(node, 2000 + node, 0, 1));
            network.Add(new Arc(2000 + node, 4001, 0, 2));
        }

        using var cancellation = new CancellationTokenSource();
        var progress = new Listener(_ => cancellation.Cancel());

        Assert.Throws<OperationCanceledException>(() =>
            FlowAlgorithm.Find(name).Solve(new MaxFlowProblem(network, 0, 4001), null, progress, cancellation.Token)
        );
    }

    [Fact]
    public void Shortest_paths_need_at_most_half_of_nm_augmentations() => Seeds.Each(500, random =>
        {
            var (problem, feasible) = AwkwardProblems.Next(random);
            foreach (string name in feasible is null ? [] : new[] { "edmonds-karp", "dinic" })
            {
                long augmentations = FlowAlgorithm.Find(name).Solve(problem, FlowStart.From(feasible)).Pivots;
                Assert.InRange(augmentations, 0, problem.Network.NodeCount * problem.Network.Arcs.Length / 2);
            }
        });

    [Fact]
    public void Ford_Fulkerson_escapes_the_zigzag_of_figure_2()
    {
        const long K = 1L << 60;
        var problem = Problem(4, new(1, 2, 0, 1), new(0, 1, 0, K), new(0, 2, 0, K), new(1, 3, 0, K), new(2, 3, 0, K));

        Assert.Equal(2, FlowAlgorithm.Find("ford-fulkerson").Solve(problem).Pivots);
    }

    [Fact]
    public void A_given_start_is_reported_and_must_be_feasible()
    {
        var problem = Problem(3, new(0, 1, 1, 5), new(1, 2, 0, 4));
        var dinic = FlowAlgorithm.Find("dinic");

        Assert.Equal(2, Assert.IsType<ExtremeFlow>(dinic.Solve(problem, FlowStart.From([2, 2]))).StartValue);
        Assert.All(new long[][] { [0, 0], [2, 3], [5, 5], [2] }, flow =>
            Assert.Throws<ArgumentException>(() => dinic.Solve(problem, FlowStart.From(flow)))
        );
    }

    [Theory]
    [InlineData("dual-simplex")]
    [InlineData("dual-mbu")]
    [InlineData("criss-cross-min")]
    public void A_method_that_builds_its_own_basis_refuses_a_start(string name) =>
        Assert.Throws<ArgumentException>(() => FlowAlgorithm.Find(name).Solve(Problem(2), FlowStart.PhaseOne));

    [Fact]
    public void The_checker_rejects_spoiled_answers()
    {
        var problem = Problem(3, new(0, 1, 1, 5), new(1, 2, 0, 4));
        var right = new ExtremeFlow(4, [4, 4], [0, 1]);
        MaxFlowCertificate.AssertExtreme(problem, right);

        ExtremeFlow[] spoiled =
        [
            new(3, [3, 3], [0, 1]),
            new(5, [5, 5], [0]),
            right with
            {
                Flow = [5, 4],
            },
            right with
            {
                SourceSide = [0],
            },
            right with
            {
                SourceSide = [1],
            },
        ];
        Assert.All(spoiled, answer =>
            Assert.ThrowsAny<XunitException>(() => MaxFlowCertificate.AssertExtreme(problem, answer))
        );
        Assert.ThrowsAny<XunitException>(() => MaxFlowCertificate.AssertInfeasible(problem, new NoFeasibleFlow([0])));
        Assert.ThrowsAny<XunitException>(() => MaxFlowCertificate.AssertInfeasible(problem, new NoFeasibleFlow([1])));
    }

    private static MaxFlowProblem Problem(int nodes, params Arc[] arcs)
    {
        var network = new FlowNetwork(nodes);
        Array.ForEach(arcs, arc => network.Add(arc));
        return new MaxFlowProblem(network, 0, nodes - 1);
    }

    private static void AssertAnswer(MaxFlowProblem problem, FlowResult result, long? expected, bool unbounded = false)
    {
        if (expected is null)
        {
            MaxFlowCertificate.AssertInfeasible(problem, Assert.IsType<NoFeasibleFlow>(result));
        }
        else if (unbounded)
        {
            Assert.IsType<UnboundedFlow>(result);
        }
        else
        {
            var extreme = Assert.IsType<ExtremeFlow>(result);
            MaxFlowCertificate.AssertExtreme(problem, extreme);
            Assert.Equal(expected.Value, extreme.Value);
        }
    }

    private sealed class Listener(Action<long> hear) : IProgress<long>
    {
        public void Report(long value) => hear(value);
    }
}
