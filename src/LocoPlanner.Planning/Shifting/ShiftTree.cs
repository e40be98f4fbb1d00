namespace LocoPlanner.Planning;

/// <summary>Finds the best shifts of a small family, and proves them, by branch and bound on their ranges.</summary>
/// <remarks>
/// <para>A node gives each train a range, and its bound is the best plan of the month so loosened. A train whose range
/// lacks its ordered time counts as shifted. Where the plan cannot be timed with just those, we split the range of a
/// train in the way: into earlier, on time and later, or else in half.</para>
/// <para>Invariant: every plan that beats the best one known lies in some open node.</para>
/// </remarks>
internal sealed class ShiftTree
{
    public const int MostTrains = 40;
    private const int MostNodes = 20_000;
    private const int MostNodesOfClasses = 2_000;

    private readonly ShiftedFamily family;

    /// <summary>In these scores, the changes are the shifted trains.</summary>
    private readonly PriorityQueue<Train[], (Score Bound, int Youth)> open = new();
    private Score? unsettled;
    private int created;
    private int solved;

    public ShiftTree(ShiftedFamily family, Score fleetBound)
    {
        this.family = family;
        Open([.. family.Trains], fleetBound);
    }

    public bool CanGoOn => open.Count > 0 && solved < MostNodes;

    public static Score ScoreOf(ShiftedPlan plan) => plan.Score with { Changes = plan.Shifted };

    /// <summary>No plan scores better than this, given the best one known.</summary>
    public Score Bound(ShiftedPlan best) =>
        new[] { ScoreOf(best), unsettled, open.TryPeek(out _, out var first) ? first.Bound : null }.Min()!.Value;

    /// <summary>Solves the most promising node. A stop leaves it open.</summary>
    /// <returns>The best plan known afterwards.</returns>
    public ShiftedPlan Step(ShiftedPlan best, CancellationToken stop)
    {
        open.TryPeek(out var trains, out var priority);
        if (priority.Bound >= ScoreOf(best))
        {
            open.Clear();
            return best;
        }

        // With no shift to spare, whatever may be on time must be.
        bool isSpent = (priority.Bound.Fleet, Paid(trains!)) == (best.Fleet, best.Shifted);
        trains = isSpent
            ? Array.ConvertAll(trains!, train => train.Range.Contains(0) ? train with { Range = default } : train)
            : trains!;
        var (bound, inTheWay, found) = Solve(trains, ScoreOf(best), stop);
        bound = Score.Max(bound, priority.Bound);
        best = found is not null && ScoreOf(found) < ScoreOf(best) ? found : best;

        open.Dequeue();
        solved++;
        if (bound < ScoreOf(best))
        {
            Branch(trains, inTheWay, bound);
        }

        return best;
    }

    private static int Paid(Train[] trains) => trains.Count(train => !train.Range.Contains(0));

    private static IEnumerable<ShiftRange> Split(ShiftRange range)
    {
        int middle = range.Least + (range.Width / 2);
        ShiftRange[] parts = range.Contains(0)
            ? [new(range.Least, -1), new(1, range.Most), default]
            : [new(range.Least, middle), new(middle + 1, range.Most)];
        return parts.Where(part => part.Width >= 0);
    }

    private (Score Bound, IEnumerable<Train> InTheWay, ShiftedPlan? Found) Solve(
        Train[] trains,
        Score toBeat,
        CancellationToken stop
    )
    {
        var problem = family.Loosened(trains);
        int paid = Paid(trains);

        // A train that arrives before it leaves has no place in a duty, so only the flow's value is of use.
        if (trains.Where(train => train.Range.Width >= train.Minutes).ToList() is [_, ..] tooLoose)
        {
            return (Loosening.FleetBound(problem, stop) with { Changes = paid }, tooLoose, null);
        }

        if (FirstPlan.Of(problem, Typing.Booked, pivots: null, stop) is not { } relaxed)
        {
            return (toBeat, [], null);
        }

        var bound = relaxed.Score;
        if (!relaxed.IsExact || problem.HasChoice)
        {
            var classes = new BranchAndBound(problem);
            relaxed = classes.Advance(relaxed, MostNodesOfClasses, stop);
            bound = classes.Bound(relaxed.Score);
        }

        var timing = new DutyTiming(problem, relaxed.Duties, trains);
        bound = bound with { Changes = paid } + ShiftedPlan.OutOfReach(problem);
        var found = timing.InTheWay.Count == 0 && bound < toBeat ? family.Settle(timing.Duties, stop) : null;
        return (bound, timing.InTheWay, found);
    }

    private void Branch(Train[] trains, IEnumerable<Train> inTheWay, Score bound)
    {
        var loose = inTheWay.Where(train => train.Range.Width > 0);
        if (loose.MaxBy(train => (train.Range.Contains(0), train.Range.Width)) is not { } chosen)
        {
            unsettled = unsettled < bound ? unsettled : bound;
            return;
        }

        foreach (var part in Split(chosen.Range))
        {
            var child = Array.ConvertAll(trains, train => train.Id == chosen.Id ? train with { Range = part } : train);
            Open(child, bound with { Changes = Paid(child) });
        }
    }

    private void Open(Train[] trains, Score bound) => open.Enqueue(trains, (bound, -created++));
}
