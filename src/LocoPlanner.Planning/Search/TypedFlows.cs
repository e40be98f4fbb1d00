namespace LocoPlanner.Planning;

/// <summary>Finds the best duties for demands of one type or pool each, by one flow for each type.</summary>
/// <remarks>
/// It remembers its last flows, so a type that has not changed is not solved again. Not for two threads.
/// </remarks>
internal sealed class TypedFlows(IProgress<long>? pivots = null)
{
    private const int FlowsKept = 48;

    private readonly List<Solved> recent = [];

    /// <summary>Returns null if a train that must run cannot.</summary>
    /// <remarks>
    /// A flow may give a train some of the locomotives that it needs. Every other such train is then taken out, which
    /// frees locomotives for the rest, until none is left. The result is legal, but no longer known to be the best.
    /// </remarks>
    /// <param name="problem">It has no class of one.</param>
    public Solution? Solve(RosterProblem problem, IReadOnlyList<Demand> typed, CancellationToken cancellation)
    {
        for (bool isWhole = true; ; isWhole = false)
        {
            var flows = new List<RosterFlow>();
            foreach (var part in typed.GroupBy(demand => PartOf(problem, demand.Classes[0])))
            {
                if (Flow(problem, [.. part], cancellation) is not { } flow)
                {
                    return null;
                }

                flows.Add(flow);
            }

            var halfCovered = RosterFlow.HalfCovered(flows).Where((_, index) => index % 2 == 0).ToHashSet();
            if (halfCovered.Count == 0)
            {
                return Solution.Of(problem, [.. flows.SelectMany(flow => flow.Duties())]) is { } solution
                    ? solution with
                    {
                        IsExact = isWhole && flows.TrueForAll(flow => flow.IsExact),
                        Flows = flows,
                    }
                    : null;
            }

            typed = [.. typed.Where(demand => !halfCovered.Contains(demand.Train))];
        }
    }

    /// <summary>The flow that plans one class. Trains may be half covered in it.</summary>
    public RosterFlow? FlowOf(
        LocomotiveClass common,
        RosterProblem problem,
        IReadOnlyList<Demand> typed,
        CancellationToken cancellation
    )
    {
        var part = typed.Where(demand => PartOf(problem, demand.Classes[0]) == PartOf(problem, common));
        return Flow(problem, [.. part], cancellation);
    }

    /// <summary>A cap ties the types together.</summary>
    private static LocomotiveClass? PartOf(RosterProblem problem, LocomotiveClass first) =>
        problem.Cap is null ? first : null;

    private RosterFlow? Flow(RosterProblem problem, Demand[] demands, CancellationToken cancellation)
    {
        var classes = problem.Locomotives.Count == 0 ? [] : demands.SelectMany(demand => demand.Classes).ToHashSet();
        var asked = new Solved(
            problem.Cap,
            demands,
            [.. problem.Locomotives.Where(locomotive => classes.Contains(locomotive.Class))],
            [.. problem.Stopovers.Where(stopover => classes.Contains(stopover.Leaving.Class))]
        );
        var known = recent.Find(asked.IsSameQuestion);
        recent.Remove(known!);
        known ??= asked with { Flow = new RosterNetwork(problem, demands).Solve(cancellation, pivots) };
        recent.Add(known);
        if (recent.Count > FlowsKept)
        {
            recent.RemoveAt(0);
        }

        return known.Flow;
    }

    private sealed record Solved(int? Cap, Demand[] Demands, LocomotiveState[] Locomotives, Stopover[] Stopovers)
    {
        public RosterFlow? Flow { get; init; }

        public bool IsSameQuestion(Solved other) =>
            Cap == other.Cap
            && Locomotives.SequenceEqual(other.Locomotives)
            && Stopovers.SequenceEqual(other.Stopovers)
            && Demands.SequenceEqual(other.Demands);
    }
}
