namespace LocoPlanner.Planning;

/// <summary>The search for one family's shifts: first for fewer locomotives, and then for fewer shifts.</summary>
/// <remarks>
/// A round anneals one type on each thread, and a flow then makes the best rosters on the shifts found. A small family
/// is also searched exactly.
/// </remarks>
internal sealed class ShiftSearch : IWorkInRounds
{
    private const int LeastSweeps = 1000;
    private const int Patience = 5;
    private const int PatienceOfReplan = 2;
    private const int FewFaults = 3;
    private const int FewShifts = 10;

    /// <summary>Thinning has this many rounds for each of reduction, as its rounds stay short.</summary>
    private const int ThinningsPerReduction = 3;
    private const int NodesPerRound = 100;

    /// <summary>Keeps a round of a very large month short enough to end within the time limit.</summary>
    private const int MostMovesPerRound = 12_000_000;

    private readonly ShiftedFamily family;
    private readonly ShiftTree? tree;
    private readonly Queue<Effort> efforts;
    private readonly int patience;
    private readonly ShiftedPlan first;
    private readonly Score looseBound;
    private int seed;

    /// <param name="unshifted">The family's search at the times that its trains have.</param>
    /// <param name="leastLocomotives">What it takes to cover every order, whatever the shifts.</param>
    public ShiftSearch(
        ProblemStatement statement,
        FamilySearch unshifted,
        int leastLocomotives,
        CancellationToken cancellation
    )
    {
        var problem = unshifted.Problem;
        family = new ShiftedFamily(statement, problem);
        Best = new ShiftedPlan(problem, unshifted.Best);
        first = Best;
        bool mayShift = family.Trains.Any(train => train.Range.Width > 0);
        bool isFresh = problem.BasePlan is null;
        patience = isFresh ? Patience : PatienceOfReplan;

        // In a re-plan, other times could release a kept connection, so loosening them proves nothing.
        bool isLoosened = mayShift && Best.Fleet != default && (isFresh || problem.Rulings.IsEmpty);
        looseBound = isLoosened ? Loosening.FleetBound(family.Loosened(family.Trains), cancellation) : default;
        looseBound = mayShift ? looseBound : unshifted.Bound.Fleet + ShiftedPlan.OutOfReach(problem);
        looseBound = Score.Max(looseBound, isFresh ? Score.AtBest(0, leastLocomotives) : default);

        bool isSearched =
            mayShift && (looseBound < Best.Fleet || Best.Shifted > 0) && (isFresh || HasLost(problem, Best));
        var types = family.Trains.SelectMany(train => train.Types).Distinct().Order(StringComparer.Ordinal);
        efforts = new(isSearched ? types.Select(type => new Effort(type)) : []);
        bool isSmall = family.Trains.Count <= ShiftTree.MostTrains;
        tree = isSearched && isFresh && isSmall && !problem.HasServices ? new ShiftTree(family, looseBound) : null;
    }

    public ShiftedPlan Best { get; private set; }

    /// <summary>Whether the best plan is at other times than were given.</summary>
    public bool HasGained => Best.Fleet < first.Fleet || (first.Shifted > 0 && Best != first);

    /// <summary>No shifts leave fewer orders uncovered, or as few with fewer locomotives.</summary>
    public Score FleetBound => tree?.Bound(Best).Fleet ?? looseBound;

    /// <summary>No shifts give a better plan, in any aim.</summary>
    public bool IsOptimal => tree?.Bound(Best) == ShiftTree.ScoreOf(Best);

    public bool IsOver => IsOptimal || (tree is not { CanGoOn: true } && !efforts.Any(HasWork));

    public void Round(CancellationToken stop)
    {
        if (efforts.Any(HasWork))
        {
            while (!HasWork(efforts.Peek()))
            {
                efforts.Enqueue(efforts.Dequeue());
            }

            Anneal(efforts.Peek(), stop);
            efforts.Enqueue(efforts.Dequeue());
        }

        for (int node = 0; node < NodesPerRound && tree is { CanGoOn: true }; node++)
        {
            Best = tree.Step(Best, stop);
        }
    }

    /// <summary>A re-plan asks for new shifts only to win back cover or a locomotive.</summary>
    private static bool HasLost(RosterProblem problem, ShiftedPlan plan) =>
        plan.Fleet.Locomotives > 0
        || plan.Fleet.Uncovered > problem.Demands.Count(demand => problem.BasePlan!.LeftUncovered(demand.Train));

    /// <summary>Riding in tow saves light running, but ties a locomotive to a train that does not need it.</summary>
    private static Duty WithoutNeedlessTows(RosterProblem problem, Duty duty)
    {
        foreach (var (_, towing) in duty.Activities.Where(activity => activity.Kind == LegKind.Tow))
        {
            var without = duty.Only(train => train != towing);
            duty = problem.Allows(duty.Class, duty.Start, without.Trains) ? without : duty;
        }

        return duty;
    }

    private bool HasWork(Effort effort) => MayReduce(effort) || MayThin(effort);

    private bool MayReduce(Effort effort) =>
        effort.ReductionsInVain < patience
        && (looseBound.Uncovered < Best.Fleet.Uncovered || looseBound.Locomotives < Best.Fleet.Locomotives)
        && DutiesOf(effort).Any(duty => duty.Counts);

    private bool MayThin(Effort effort) =>
        effort.ThinningsInVain < patience * ThinningsPerReduction
        && (
            looseBound.Uncovered < Best.Fleet.Uncovered
            || DutiesOf(effort).SelectMany(duty => duty.Trains).Any(train => train.IsNewlyShifted)
        );

    private IEnumerable<Duty> DutiesOf(Effort effort) =>
        Best.Solution.Duties.Where(duty => duty.Class.Type == effort.Type);

    private void Anneal(Effort effort, CancellationToken stop)
    {
        var problem = Best.Problem;
        List<Duty> duties = [.. Best.Solution.Duties.Select(duty => WithoutNeedlessTows(problem, duty))];
        var graph = new ShiftGraph(problem, duties, effort.Type);
        if (MayReduce(effort) && !(effort.HasJustFailed && MayThin(effort)))
        {
            Reduce(effort, graph, stop);
        }
        else
        {
            Thin(effort, graph, stop);
        }
    }

    /// <summary>
    /// Tries for fewer locomotives: several at once while many are left, and twice as long after a failure.
    /// </summary>
    private void Reduce(Effort effort, ShiftGraph graph, CancellationToken stop)
    {
        int gap = Math.Min(Best.Fleet.Locomotives - looseBound.Locomotives, DutiesOf(effort).Count() / 8);
        int fewer = Math.Max(1, gap >> (effort.FailedReductions + 1));
        int sweeps = Sweeps(graph, effort.FailedReductions);
        var was = Best;
        var annealers = TakeBest(graph, fewer, (annealer, _) => annealer.Repair(sweeps), stop);

        effort.HasJustFailed = Best.Fleet == was.Fleet;
        if (effort.HasJustFailed)
        {
            bool isFarOff = fewer == 1 && annealers.All(annealer => annealer.LeastFaults > FewFaults);
            effort.FailedReductions++;
            effort.ReductionsInVain += isFarOff ? 2 : 1;
        }
        else
        {
            (effort.Thinnings, effort.ThinningsInVain) = (0, 0);
        }
    }

    /// <summary>Tries for fewer shifts, or more cover, with no more locomotives.</summary>
    private void Thin(Effort effort, ShiftGraph graph, CancellationToken stop)
    {
        var was = Best;
        bool isFresh = was.Problem.BasePlan is null;
        int sweeps = Sweeps(graph, doublings: isFresh ? 1 : 0);
        int fresh = seed;
        TakeBest(graph, fewer: 0, Cool, stop);

        // A few shifts are soon as few as they can be.
        bool hasGained = Best != was;
        int inVain = Best.Shifted <= FewShifts ? ThinningsPerReduction : 1;
        effort.ThinningsInVain = hasGained ? 0 : effort.ThinningsInVain + inVain;
        effort.Thinnings++;
        effort.HasJustFailed = false;

        // One thread goes on from the best plan, and the other starts anew. A re-plan keeps near what it has.
        void Cool(ShiftAnnealer annealer, int thread)
        {
            bool coolsAll = isFresh && (thread > 0 || effort.Thinnings % 3 == 0);
            if (coolsAll)
            {
                annealer.CoolAll(sweeps, thread > 0 ? ShiftAssignment.Cheapest(graph, fresh, stop) : null);
            }

            annealer.CoolSpans(coolsAll || !isFresh ? sweeps / 2 : 2 * sweeps);
        }
    }

    private static int Sweeps(ShiftGraph graph, int doublings) =>
        Math.Min(LeastSweeps << doublings, 1 + (MostMovesPerRound / Math.Max(1, graph.Count)));

    /// <summary>Anneals on each thread, and keeps what beats the best plan.</summary>
    private ShiftAnnealer[] TakeBest(
        ShiftGraph graph,
        int fewer,
        Action<ShiftAnnealer, int> anneal,
        CancellationToken stop
    )
    {
        ShiftAnnealer[] annealers =
        [
            .. Enumerable.Range(0, Threads.Count).Select(_ => new ShiftAnnealer(graph, fewer, ++seed, stop)),
        ];
        var found = Threads.Each(Attempt, stop);
        Best = found.OfType<ShiftedPlan>().Prepend(Best).MinBy(plan => plan.Rank)!;
        return annealers;

        ShiftedPlan? Attempt(int thread)
        {
            anneal(annealers[thread], thread);
            return annealers[thread].Best is { } duties ? family.Settle(duties, stop) : null;
        }
    }

    /// <summary>How hard one type has been tried. Reductions go on while they succeed, and then take turns.</summary>
    private sealed class Effort(string type)
    {
        public string Type => type;

        public int FailedReductions { get; set; }

        /// <summary>The same, with one that was far off counted twice.</summary>
        public int ReductionsInVain { get; set; }

        public bool HasJustFailed { get; set; }

        /// <summary>Since the last reduction.</summary>
        public int Thinnings { get; set; }

        public int ThinningsInVain { get; set; }
    }
}
