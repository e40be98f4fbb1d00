namespace LocoPlanner.Planning;

/// <summary>The way of one unit of flow.</summary>
/// <param name="Start">Null for a locomotive that is brought in.</param>
internal sealed record FlowPath(LocomotiveState? Start)
{
    public List<Activity> Activities { get; } = [];

    /// <summary>For each activity, the index of its demand.</summary>
    public List<int> Demands { get; } = [];

    /// <summary>The outage that it stops for, if any. What follows that is a path of its own.</summary>
    public Stopover? End { get; set; }

    public Duty As(LocomotiveClass worker) => new(Start, worker, Activities);
}

/// <summary>For each node, where its locomotives go straight on to: one entry for each.</summary>
internal sealed class Handovers(int nodes)
{
    private readonly ShortLists<int> heads = new(nodes);

    public void Add(int tail, int head, int locomotives)
    {
        for (int unit = 0; unit < locomotives; unit++)
        {
            heads.Add(tail, head);
        }
    }

    public ReadOnlySpan<int> From(int tail) => heads[tail];
}

/// <summary>
/// Splits a flow into paths. Where several share a train or a start, each goes on as in the base plan.
/// </summary>
internal sealed class FlowDecomposition
{
    private readonly NetworkLayout layout;
    private readonly BasePlan? basePlan;
    private readonly Handovers handovers;
    private readonly ShortLists<FlowPath> aboard;

    /// <summary>The paths at one node, and where they go. Both serve one node after another.</summary>
    private readonly List<FlowPath> free = [];
    private readonly List<int> heads = [];

    public FlowDecomposition(RosterNetwork network, RosterFlow flow, Handovers handovers)
    {
        layout = network.Layout;
        basePlan = network.Problem.BasePlan;
        this.handovers = handovers;
        aboard = new ShortLists<FlowPath>(layout.Demands.Count);
        for (int start = 0; start < layout.Starts.Count; start++)
        {
            free.AddRange(layout.Starts[start].Select(locomotive => new FlowPath(locomotive)));
            Send(layout.Start(start));
        }

        free.AddRange(handovers.From(layout.Counted).ToArray().Select(_ => new FlowPath(Start: null)));
        Send(layout.Counted);
        for (int demand = 0; demand < layout.Demands.Count; demand++)
        {
            Board(demand, flow.Hauling(demand));
            Send(layout.Arrival(demand));
        }
    }

    /// <summary>Those with a train or a stopover, in the order in which they begin.</summary>
    public List<FlowPath> Paths { get; } = [];

    private void Board(int demand, int hauling)
    {
        var train = layout.Demands[demand].Train;
        var crew = aboard[demand];
        free.AddRange(crew.Length > hauling ? HaulersFirst([.. crew], demand) : crew);
        for (int place = 0; place < free.Count; place++)
        {
            Begin(free[place]);
            free[place].Activities.Add(new Activity(place < hauling ? LegKind.Haul : LegKind.Tow, train));
            free[place].Demands.Add(demand);
        }
    }

    private FlowPath[] HaulersFirst(FlowPath[] crew, int demand) =>
        [.. crew.OrderBy(path => InBasePlan(path, demand)?.Kind != LegKind.Haul)];

    private void Send(int tail)
    {
        heads.AddRange(handovers.From(tail));
        heads.Sort();
        if (free.Count > 1 && basePlan is not null)
        {
            SendOwn((path, head) => InBasePlan(path, head)?.CameFrom(LastTrainOf(path)) == true);
            SendOwn((path, head) => InBasePlan(path, head) is not null);
        }

        for (int index = 0; index < heads.Count; index++)
        {
            Enter(free[index], heads[index]);
        }

        free.Clear();
        heads.Clear();
    }

    private void SendOwn(Func<FlowPath, int, bool> belongs)
    {
        for (int index = heads.Count - 1; index >= 0; index--)
        {
            if (free.FindIndex(path => belongs(path, heads[index])) is var own and >= 0)
            {
                Enter(free[own], heads[index]);
                free.RemoveAt(own);
                heads.RemoveAt(index);
            }
        }
    }

    private void Enter(FlowPath path, int head)
    {
        if (head < layout.Demands.Count)
        {
            aboard.Add(head, path);
            return;
        }

        Begin(path);
        path.End = layout.Stopovers[head - layout.Stopover(0)];
    }

    private void Begin(FlowPath path)
    {
        if (path.Activities.Count == 0)
        {
            Paths.Add(path);
        }
    }

    private static Train? LastTrainOf(FlowPath path) =>
        path.Activities is [.., var last] ? last.Train : path.Start?.Previous;

    private BasePlan.Member? InBasePlan(FlowPath path, int head) =>
        head < layout.Demands.Count ? basePlan?.MemberOf(layout.Demands[head].Train, path.Start?.Name) : null;
}
