namespace LocoPlanner.Planning;

/// <summary>Tries to give each path of a pooled flow one class that all its demands allow.</summary>
internal sealed class PathClasses
{
    private readonly RosterProblem problem;
    private readonly IReadOnlyList<Demand> demands;

    /// <summary>The type that hauls each train, once one of its locomotives has a class.</summary>
    private readonly Dictionary<Train, string> hauledBy = [];
    private readonly List<Duty> hints = [];

    public PathClasses(RosterProblem problem, RosterFlow flow)
    {
        this.problem = problem;
        demands = flow.Demands;
        var paths = flow.Paths();

        // A named locomotive has no choice, so it goes first.
        foreach (var path in paths.OrderBy(path => path.Start is null))
        {
            Give(path);
        }

        var open = paths.SelectMany(path => path.Demands).Where(index => demands[index].Classes.Count > 1);
        Undecided = open.OrderByDescending(RoutesOf).Select(index => Branching(index, null)).FirstOrDefault();

        int RoutesOf(int index) => demands[index].Classes.DistinctBy(each => each.Rules).Count();
    }

    /// <summary>The paths that could be given a class.</summary>
    public List<Duty> Duties { get; } = [];

    public bool AllFit { get; private set; } = true;

    /// <summary>A demand with a choice of classes, on the first path that could not.</summary>
    public Choice? Conflict { get; private set; }

    /// <summary>
    /// Any demand in use that has a choice, and if possible one that makes a difference to the routes.
    /// </summary>
    public Choice? Undecided { get; }

    /// <summary>Types that follow the flow as far as it is legal.</summary>
    public TypesOnTrain Types => Typing.Of(hints);

    private void Give(FlowPath path)
    {
        List<LocomotiveClass> classes = path.Start is { } named
            ? [named.Class]
            : [.. Open(path, 0).Where(each => !each.IsSingle)];
        var wished = classes.FirstOrDefault();
        int first = 0;
        int? clash = null;
        for (int step = 0; step < path.Activities.Count; step++)
        {
            var open = Open(path, step);
            if (classes.Exists(open.Contains))
            {
                classes.RemoveAll(each => !open.Contains(each));
                continue;
            }

            // The path breaks here. Each stretch keeps a class of its own, as a hint for a plan.
            Hint(path, first..step, classes.FirstOrDefault());
            wished = clash is null ? classes.FirstOrDefault() : wished;
            clash ??= step;
            (first, classes) = (step, [.. open]);
        }

        var cheapest = classes.MinBy(each => Metres(path, each) ?? long.MaxValue);
        Hint(path, first.., cheapest);
        if (clash is null && Metres(path, cheapest!) is not null)
        {
            Duties.Add(path.As(cheapest!));
            return;
        }

        AllFit = false;
        wished = clash is null ? cheapest : wished;
        var upToFault = path.Demands.Take((clash ?? FirstIllegal(path, cheapest!)) + 1);
        Conflict ??= upToFault
            .Where(index => demands[index].Classes.Count > 1)
            .Select(index => Branching(index, wished))
            .LastOrDefault();
    }

    private Choice Branching(int demand, LocomotiveClass? wished) =>
        new(demand, demands[demand].Classes.FirstOrDefault(each => each == wished, demands[demand].Classes[0]));

    private long? Metres(FlowPath path, LocomotiveClass worker) =>
        problem.Metres(worker, path.Start?.Position ?? default, path.Activities.Select(activity => activity.Train));

    private int FirstIllegal(FlowPath path, LocomotiveClass worker)
    {
        var from = path.Start?.Position ?? default;
        foreach (var (step, activity) in path.Activities.Index())
        {
            if (problem.Connections.Metres(worker.Rules, from, activity.Train) is null)
            {
                return step;
            }

            from = Position.After(activity.Train);
        }

        return path.Activities.Count;
    }

    private List<LocomotiveClass> Open(FlowPath path, int step)
    {
        var (kind, train) = path.Activities[step];
        string? type = kind == LegKind.Haul ? hauledBy.GetValueOrDefault(train) : null;
        return [.. demands[path.Demands[step]].Classes.Where(each => type is null || each.Type == type)];
    }

    private void Hint(FlowPath path, Range steps, LocomotiveClass? worker)
    {
        if (worker is null)
        {
            return;
        }

        hints.Add(new Duty(null, worker, path.Activities[steps]));
        foreach (var activity in hints[^1].Activities.Where(activity => activity.Kind == LegKind.Haul))
        {
            hauledBy.TryAdd(activity.Train, worker.Type);
        }
    }

    /// <summary>Whether a demand, by its index, has a locomotive of a class.</summary>
    internal sealed record Choice(int Demand, LocomotiveClass Class);
}
