namespace LocoPlanner.Planning;

/// <summary>Proves how good a plan can be, and finds the best one where a month is small.</summary>
/// <remarks>
/// <para>Each node is a <see cref="RosterNetwork"/> in which the classes are pooled, so its flow is a lower bound. We
/// branch on the highest aim in which the flow falls short of a plan: an assigned order, a half-covered train, a
/// locomotive that changes its class, or an order that is changed in part.
/// The node with the least bound goes first.</para>
/// <para>Invariant: every plan that beats the best one known is legal in some open node.</para>
/// </remarks>
internal sealed class BranchAndBound
{
    private const int MostDemands = 150;

    /// <summary>A class of one makes each node dearer and its bound weaker, and a re-plan has to be quick.</summary>
    private const int MostDemandsOfReplanWithSingles = 40;
    private const int MostNodes = 200_000;
    private const int MostDemandsKept = 10_000_000;
    private const int NodesPerRounding = 8;

    private readonly RosterProblem problem;
    private readonly bool branches;
    private readonly PriorityQueue<Demand[], (Score Bound, int Youth)> open = new();

    /// <summary>The least bound of the nodes that could be neither closed nor split.</summary>
    private Score? unsettled;

    /// <summary>
    /// The plan that nodes were closed against. It is kept here, as a stop can lose what a call returns.
    /// </summary>
    private Solution? incumbent;
    private int created;

    /// <summary>
    /// With a choice of classes, only the root of a large problem is solved, unless it is told to branch.
    /// </summary>
    public BranchAndBound(RosterProblem problem, bool alwaysBranches = false)
    {
        this.problem = problem;
        branches = alwaysBranches || !problem.HasChoice || !IsLarge(problem);
        Open(branches ? [.. problem.Demands.SelectMany(Branching.Apart)] : [.. problem.Demands], default);
    }

    /// <summary>Searches only near a plan: all but the given trains keep their classes.</summary>
    public BranchAndBound(RosterProblem problem, Solution near, HashSet<Train> free)
    {
        this.problem = problem;
        branches = true;
        var crews = near
            .Duties.SelectMany(duty => duty.Activities, (duty, activity) => (activity, duty.Class))
            .ToLookup(each => each.activity, each => each.Class);
        var demands = problem.Demands.SelectMany(demand =>
            free.Contains(demand.Train) ? Branching.Apart(demand) : AsPlanned(demand, crews)
        );
        Open([.. demands], default);
    }

    /// <summary>The flow of the root, once that is solved.</summary>
    public RosterFlow? Pooled { get; private set; }

    public int NodesSolved { get; private set; }

    public bool CanGoOn => open.Count > 0 && (NodesSolved == 0 || (branches && HasRoom));

    private bool HasRoom => NodesSolved < MostNodes && (long)open.Count * problem.Demands.Count < MostDemandsKept;

    /// <summary>Whether branching on classes could not close the gap in any useful time.</summary>
    public static bool IsLarge(RosterProblem problem) =>
        problem.Demands.Count
        > (problem is { BasePlan: not null, HasSingles: true } ? MostDemandsOfReplanWithSingles : MostDemands);

    /// <summary>No plan scores better than this, given one that scores <paramref name="best"/>.</summary>
    public Score Bound(Score best) =>
        new[] { best, incumbent?.Score, unsettled, open.TryPeek(out _, out var first) ? first.Bound : null }
            .Min()!
            .Value;

    /// <summary>Solves up to so many nodes, and returns the best plan known after that.</summary>
    public Solution Advance(Solution best, int nodes, CancellationToken cancellation)
    {
        best = Solution.Least(best, incumbent);
        for (; nodes > 0 && CanGoOn && open.TryPeek(out var node, out var rank); nodes--)
        {
            if (rank.Bound >= best.Score)
            {
                open.Clear();
                break;
            }

            var flow = new RosterNetwork(problem, node, forBound: true).Solve(cancellation);
            var bound = flow is null ? best.Score : Score.Max(rank.Bound, flow.Bound() with { Unheeded = Lost(node) });
            Pooled ??= flow;
            List<Demand[]> children = [];
            if (bound < best.Score)
            {
                var classes = new PathClasses(problem, flow!);
                var found = classes.AllFit ? Solution.Of(problem, classes.Duties) : null;
                incumbent = best = Solution.Least(best, found ?? Rounded(node, classes, cancellation));
                children = bound < best.Score ? Split(node, flow!, classes) : [];
            }

            // Only now is the node taken out, so that a stop half-way leaves the bound true.
            open.Dequeue();
            NodesSolved++;
            children.ForEach(child => Open(child, bound));
            if (bound < best.Score && children.Count == 0)
            {
                unsettled = unsettled < bound ? unsettled : bound;
            }
        }

        return best;
    }

    /// <summary>A train that needs several locomotives also keeps its cover, or its lack of one.</summary>
    private static IEnumerable<Demand> AsPlanned(Demand demand, ILookup<Activity, LocomotiveClass> crews)
    {
        var hauling = crews[new Activity(LegKind.Haul, demand.Train)].CountBy(each => each).ToList();
        if (hauling.Count == 0)
        {
            return
            [
                demand is { Haul: 1, Classes: [var booked, ..] } ? demand.For(booked) : demand with { Classes = [] },
            ];
        }

        List<LocomotiveClass> others =
        [
            .. crews[new Activity(LegKind.Tow, demand.Train)].Where(each => each != hauling[0].Key),
        ];
        var hauled = hauling.Select(
            (same, index) =>
                demand.For(same.Key) with
                {
                    Haul = same.Value,
                    Tow = index == 0 ? demand.Tow - others.Count : 0,
                    Optional = demand is { Optional: true, Haul: 1 },
                }
        );
        return hauled.Concat(others.Select(each => demand.For(each) with { Haul = 0, Tow = 1, Optional = false }));
    }

    private static bool CanHeed(Demand demand, AssignedTrain assigned) =>
        demand.Train == assigned.Train && demand.Haul > 0 && demand.Classes.Contains(assigned.Class);

    /// <summary>The assigned orders that no plan in the node can heed.</summary>
    private int Lost(Demand[] node) =>
        problem.Assignments.Count(assigned => !node.Any(demand => CanHeed(demand, assigned)));

    /// <summary>
    /// Solving now and then on the types that the flow suggests finds good plans long before branching does.
    /// </summary>
    private Solution? Rounded(Demand[] node, PathClasses classes, CancellationToken cancellation)
    {
        if (NodesSolved % NodesPerRounding != 0 || problem.HasSingles)
        {
            return null;
        }

        var running = node.Where(demand => demand is { Haul: > 0, Classes.Count: > 0 })
            .Select(demand => demand.Train)
            .ToHashSet();
        var typed = Typing.Like(problem, classes.Types).FindAll(demand => running.Contains(demand.Train));
        return new TypedFlows().Solve(problem, typed, cancellation);
    }

    private List<Demand[]> Split(Demand[] node, RosterFlow flow, PathClasses classes)
    {
        foreach (var assigned in problem.Assignments)
        {
            int index = Array.FindIndex(node, demand => CanHeed(demand, assigned));
            if (
                index >= 0
                && !node.Any(demand => CanHeed(demand, assigned) && demand is { Optional: false, Classes.Count: 1 })
            )
            {
                return Branching.OnClass(node, index, assigned.Class);
            }
        }

        if (RosterFlow.HalfCovered(flow) is [var halfCovered, ..])
        {
            return Branching.OnCover(node, halfCovered);
        }

        if (classes.AllFit && ChangedInPart(flow, classes.Duties) is { } train)
        {
            return Branching.OnChange(node, train, problem.BasePlan!);
        }

        return (classes.Conflict ?? classes.Undecided) is { } choice
            ? Branching.OnClass(node, choice.Demand, choice.Class)
            : [];
    }

    /// <summary>An order that the flow has priced at less than its duties make it.</summary>
    private Train? ChangedInPart(RosterFlow flow, List<Duty> duties)
    {
        if (!problem.CountsChanges)
        {
            return null;
        }

        var changed = Solution.Changed(problem, duties).ToHashSet();
        var underpriced = flow.ChangeShares()
            .Where(each => each.Value < (changed.Contains(each.Key) ? flow.SharesPerChange : 0));
        return underpriced.Select(each => each.Key).FirstOrDefault();
    }

    /// <summary>
    /// Among equal bounds the youngest goes first, which dives to a plan instead of roaming a plateau.
    /// </summary>
    private void Open(Demand[] node, Score bound)
    {
        var lost = new Score { Unheeded = Lost(node) };
        open.Enqueue(node, (Score.Max(bound, lost), -created++));
    }
}
