namespace LocoPlanner.Flows;

/// <summary>
/// A method for the greatest or least flow with lower bounds. Each takes any network and proves its answer.
/// </summary>
/// <remarks>
/// The methods that do not pivot count their own steps as <see cref="FlowResult.Pivots"/>: augmentations, pushes or
/// mergers. The steps of the start are included.
/// </remarks>
public sealed class FlowAlgorithm
{
    private const int BytesPerArc = 400;

    private readonly Maximiser? fromFeasibleFlow;
    private readonly Func<BoundedNetwork, StepCounter, Outcome>? fromOwnBasis;
    private readonly Func<TieRule, Maximiser>? withTies;

    private FlowAlgorithm(string name) => Name = name;

    private FlowAlgorithm(string name, Maximiser solve)
        : this(name) => fromFeasibleFlow = solve;

    private FlowAlgorithm(string name, Func<BoundedNetwork, StepCounter, Outcome> solve)
        : this(name) => fromOwnBasis = solve;

    private FlowAlgorithm(string name, Func<TieRule, Maximiser> solve, TieRule ties = TieRule.LeastIndex)
        : this(name, solve(ties)) => withTies = solve;

    /// <summary>The network simplex.</summary>
    public static FlowAlgorithm Default { get; } = new("network-simplex");

    public static IReadOnlyList<FlowAlgorithm> All { get; } =
    [
        Default,
        new("ford-fulkerson", FordFulkerson.Solve),
        new("edmonds-karp", EdmondsKarp.Solve),
        new("dinic", Dinic.Solve),
        new("push-relabel", PushRelabel.Solve),
        new("pseudoflow", Pseudoflow.Solve),
        new("simplex-min-index", ties => new PrimalSimplex(ties).ByLeastIndex),
        new("simplex-goldfarb-hao", ties => new PrimalSimplex(ties).ByLeastLabel),
        new("dual-simplex", DualSimplex.Solve),
        new("dual-simplex-acgj", PreflowDualSimplex.Solve),
        new("mbu-min-min", ties => new PrimalMbu(PivotRule.LeastIndex, PivotRule.LeastIndex, ties).Solve),
        new("mbu-gh-min", ties => new PrimalMbu(PivotRule.LeastLabel, PivotRule.LeastIndex, ties).Solve),
        new("mbu-min-label", ties => new PrimalMbu(PivotRule.LeastIndex, PivotRule.LeastLabel, ties).Solve),
        new("mbu-gh-label", ties => new PrimalMbu(PivotRule.LeastLabel, PivotRule.LeastLabel, ties).Solve),
        new("dual-mbu", DualMbu.Solve),
        new("criss-cross-min", new CrissCross(PivotRule.LeastIndex).Solve),
        new("criss-cross-label", new CrissCross(PivotRule.LeastLabel).Solve),
    ];

    /// <summary>About the largest network that any of them can solve in half of this machine's memory.</summary>
    public static long MostArcs =>
        Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2 / BytesPerArc, int.MaxValue / 8);

    public string Name { get; }

    /// <summary>Whether it begins from the feasible flow of a <see cref="FlowStart"/>.</summary>
    public bool TakesStart => fromFeasibleFlow is not null;

    /// <summary>
    /// Whether a start is an error, as it needs no feasible flow to begin. The network simplex neither takes nor
    /// refuses one: it uses its own.
    /// </summary>
    public bool RefusesStart => fromOwnBasis is not null;

    public static FlowAlgorithm? Find(string name) => All.FirstOrDefault(algorithm => algorithm.Name == name);

    /// <summary>The same primal simplex or primal MBU method under a tie rule. Any other stays as it is.</summary>
    public FlowAlgorithm With(TieRule ties) => withTies is null ? this : new FlowAlgorithm(Name, withTies, ties);

    /// <param name="start">Null is <see cref="FlowStart.PhaseOne"/>, for an algorithm that takes a start.</param>
    /// <param name="progress">Hears the number of pivots so far.</param>
    /// <returns>An <see cref="ExtremeFlow"/>, <see cref="NoFeasibleFlow"/> or <see cref="UnboundedFlow"/>.</returns>
    /// <exception cref="OverflowException">An amount of flow does not fit in 64 bits.</exception>
    public FlowResult Solve(
        MaxFlowProblem problem,
        FlowStart? start = null,
        IProgress<long>? progress = null,
        CancellationToken cancellation = default
    )
    {
        problem.Validate();
        cancellation.ThrowIfCancellationRequested();
        if (RefusesStart && start is not null)
        {
            throw new ArgumentException($"{Name} builds its own first basis.", nameof(start));
        }

        return this == Default
            ? MinCostCirculation.Solve(problem, progress, cancellation)
            : Run(problem, start, new StepCounter(progress, cancellation));
    }

    public override string ToString() => Name;

    internal FlowResult Run(MaxFlowProblem problem, FlowStart? start, StepCounter counter)
    {
        var network = BoundedNetwork.Of(problem, start?.Flow);
        var first = fromOwnBasis?.Invoke(network, counter)
            ?? (start ?? FlowStart.PhaseOne).Reach(problem, network, fromFeasibleFlow!, counter);
        var result = Finish(problem, network, first, counter);
        return result with { Pivots = counter.Steps, DegeneratePivots = counter.DegenerateSteps };
    }

    /// <param name="first">The start's outcome or, for a method that takes no start, the method's own.</param>
    private FlowResult Finish(MaxFlowProblem problem, BoundedNetwork network, Outcome first, StepCounter counter)
    {
        if (first.Flow is null)
        {
            first.RequireProof(problem.Network);
            return new NoFeasibleFlow([.. first.Proof!]);
        }

        if (problem.HasUnlimitedPath())
        {
            return new UnboundedFlow();
        }

        long? startValue = TakesStart ? Amount.Finite(problem.ValueOf(first.Flow)) : null;
        var best = fromFeasibleFlow?.Invoke(network, first.Flow, counter) ?? first;
        return Extreme(problem, best) with { StartValue = startValue };
    }

    private static ExtremeFlow Extreme(MaxFlowProblem problem, Outcome best)
    {
        best.RequireProof(problem.Network);
        int[] sourceSide = problem.SourceSide(best.Proof!.Contains);
        return new ExtremeFlow(Amount.Finite(problem.ValueOf(best.Flow!)), best.Flow!, sourceSide);
    }
}
