using Google.OrTools.LinearSolver;

namespace LocoPlanner.Flows.Tests;

public class LinearMbuTests
{
    [Fact]
    public void Every_answer_is_proven_and_equals_GLOP()
    {
        var outcomes = new HashSet<Type>();
        Seeds.Each(400, random =>
        {
            var program = DegenerateProgram(random);
            double? expected = ValueByGlop(program);
            foreach (var result in BothAnswers(program))
            {
                outcomes.Add(result.GetType());
                AssertProven(program, result);
                Assert.Equal(expected is not null, result is OptimalPoint);
                Assert.Equal(expected ?? 0, result is OptimalPoint optimum ? ToDouble(optimum.Value) : 0, 1e-6);
            }
        });

        Assert.True(Seeds.Replaying || outcomes.Count == 3, "The programs must reach all three outcomes.");
    }

    [Fact]
    public void A_network_as_a_linear_program_has_the_answer_of_the_network_methods() => Seeds.Each(80, random =>
        {
            var problem = AwkwardProblems.Next(random, mostNodes: 4).Problem;
            var (program, toValue) = AsLinearProgram(problem);
            foreach (var (linear, name) in BothAnswers(program).Zip(["mbu-gh-label", "dual-mbu"]))
            {
                var flow = FlowAlgorithm.Find(name).Solve(problem);
                Assert.Equal(flow is NoFeasibleFlow, linear is NoFeasiblePoint);
                Assert.Equal(
                    (flow as ExtremeFlow)?.Value,
                    linear is OptimalPoint optimum ? toValue(optimum.Value) : (Rational?)null
                );
            }
        });

    [Fact]
    public void What_is_built_up_is_never_lost_and_the_other_feasibility_returns_with_each_cycle()
    {
        var strayed = new HashSet<bool>();
        Seeds.Each(400, random =>
        {
            (bool Primal, HashSet<int> Unbuilt)? previous = null;
            var method = new LinearMbu(DegenerateProgram(random))
            {
                Watcher = (table, primal, endedCycle) =>
                {
                    HashSet<int> negativeCosts = [.. table.Columns.Where(column => table.C[column] < 0)];
                    HashSet<int> negativeValues =
                    [
                        .. table.Rows.Where(row => table.B[row] < 0).Select(row => table.Basic[row]),
                    ];
                    var (unbuilt, lent) = primal ? (negativeCosts, negativeValues) : (negativeValues, negativeCosts);
                    Assert.Subset(previous?.Primal == primal ? previous.Value.Unbuilt : unbuilt, unbuilt);
                    Assert.True(
                        !endedCycle || lent.Count == 0,
                        "A cycle ended on a basis that is feasible in neither sense."
                    );
                    strayed.UnionWith(lent.Count > 0 ? [primal] : []);
                    previous = (primal, unbuilt);
                },
            };
            _ = random.Next(2) == 0 ? method.SolvePrimal() : method.SolveDual();
        });

        Assert.True(
            Seeds.Replaying || strayed.Count == 2,
            "Both methods must pass through bases that are feasible in neither sense."
        );
    }

    [Fact]
    public void The_example_on_which_the_textbook_rule_cycles_is_solved_exactly()
    {
        var beale = new LinearProgram(
            [new(3, 4), -150, new(1, 50), -6],
            [
                [new(1, 4), -60, new(-1, 25), 9],
                [new(1, 2), -90, new(-1, 50), 3],
                [0, 0, 1, 0],
            ],
            [0, 0, 1]
        );

        Assert.All(BothAnswers(beale), result =>
            Assert.Equal("1/20", Assert.IsType<OptimalPoint>(result).Value.ToString())
        );
    }

    [Fact]
    public void A_fraction_is_kept_in_lowest_terms_with_its_sign_on_top()
    {
        Assert.Equal(new Rational(-1, 2), new Rational(3, -6));
        Assert.Equal(default, new Rational(0, -7));
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 2) / 0);
    }

    private static LinearResult[] BothAnswers(LinearProgram program) =>
        [new LinearMbu(program).SolvePrimal(), new LinearMbu(program).SolveDual()];

    private static LinearProgram DegenerateProgram(Random random)
    {
        int variables = random.Next(1, 7);
        int rows = random.Next(7);
        Rational[] Line(int length, int least) =>
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(_ =>
                        random.Next(4) == 0 ? 0 : new Rational(random.Next(least, 6), random.Pick(1, 1, 2, 3))
                    ),
            ];

        return new LinearProgram(
            Line(variables, -3),
            [.. Enumerable.Range(0, rows).Select(_ => Line(variables, -4))],
            Line(rows, -3)
        );
    }

    /// <summary>
    /// A variable for what each arc carries above its lower bound, and two inequalities for each balance.
    /// </summary>
    private static (LinearProgram Program, Func<Rational, Rational> ToValue) AsLinearProgram(MaxFlowProblem problem)
    {
        Arc[] arcs = [.. problem.Network.Arcs];
        Rational[] Outflow(int node, int sign) =>
            [.. arcs.Select(arc => (Rational)(sign * ((arc.Tail == node ? 1 : 0) - (arc.Head == node ? 1 : 0))))];

        Rational[] Only(int arc) => [.. arcs.Select((_, other) => (Rational)(other == arc ? 1 : 0))];

        Rational[] lower = [.. arcs.Select(arc => (Rational)arc.Lower)];
        var balances = Enumerable
            .Range(0, problem.Network.NodeCount)
            .Except([problem.Source, problem.Sink])
            .SelectMany(node => new[] { Outflow(node, 1), Outflow(node, -1) })
            .Select(row => (Row: row, Limit: -Dot(row, lower)));
        var capacities = arcs.Index()
            .Where(arc => arc.Item.Upper != Arc.Unlimited)
            .Select(arc => (Row: Only(arc.Index), Limit: (Rational)(arc.Item.Upper - arc.Item.Lower)));
        var constraints = balances.Concat(capacities).ToList();
        int sense = problem.Minimize ? -1 : 1;
        var program = new LinearProgram(
            Outflow(problem.Source, sense),
            [.. constraints.Select(row => row.Row)],
            [.. constraints.Select(row => row.Limit)]
        );
        return (program, value => (value * sense) + Dot(Outflow(problem.Source, 1), lower));
    }

    private static void AssertProven(LinearProgram program, LinearResult result)
    {
        switch (result)
        {
            case OptimalPoint optimum:
                Assert.True(Fits(optimum.Point, program.Limits) && Covers(optimum.Prices, program.Objective));
                Assert.Equal(optimum.Value, Dot(program.Objective, optimum.Point));
                Assert.Equal(optimum.Value, Dot(program.Limits, optimum.Prices));
                break;
            case NoFeasiblePoint none:
                Assert.True(
                    Covers(none.Weights, new Rational[program.Objective.Count]) && Dot(program.Limits, none.Weights) < 0
                );
                break;
            case UnboundedRay ray:
                Assert.True(
                    Fits(ray.Point, program.Limits)
                        && Fits(ray.Direction, new Rational[program.Limits.Count])
                        && Dot(program.Objective, ray.Direction) > 0
                );
                break;
        }

        bool Fits(IReadOnlyList<Rational> x, IReadOnlyList<Rational> limits) =>
            x.All(entry => entry >= 0) && program.Rows.Zip(limits).All(row => Dot(row.First, x) <= row.Second);

        bool Covers(IReadOnlyList<Rational> y, IReadOnlyList<Rational> gains) =>
            y.All(entry => entry >= 0)
            && gains.Index().All(gain => Dot(program.Rows.Select(row => row[gain.Index]), y) >= gain.Item);
    }

    private static double? ValueByGlop(LinearProgram program)
    {
        using var peer = Solver.CreateSolver("GLOP");
        var x = peer.MakeNumVarArray(program.Objective.Count, 0, double.PositiveInfinity);
        foreach (var (row, limit) in program.Rows.Zip(program.Limits))
        {
            var constraint = peer.MakeConstraint(double.NegativeInfinity, ToDouble(limit));
            x.Zip(row).ToList().ForEach(term => constraint.SetCoefficient(term.First, ToDouble(term.Second)));
        }

        x.Zip(program.Objective)
            .ToList()
            .ForEach(term => peer.Objective().SetCoefficient(term.First, ToDouble(term.Second)));
        peer.Objective().SetMaximization();
        return peer.Solve() == Solver.ResultStatus.OPTIMAL ? peer.Objective().Value() : null;
    }

    private static Rational Dot(IEnumerable<Rational> one, IEnumerable<Rational> other) =>
        one.Zip(other, (x, y) => x * y).Aggregate(default(Rational), (x, y) => x + y);

    private static double ToDouble(Rational value) => (double)value.Numerator / (double)value.Denominator;
}
