namespace LocoPlanner.Planning;

/// <summary>Tries every crew for every train of a small problem, depth first.</summary>
/// <remarks>
/// Each duty's labels, found as if it had the depots to itself, bound what a branch can cost. The visits of whole
/// duties are then placed in several orders. It proves nothing, as neither the detours nor those orders are all.
/// </remarks>
internal sealed class Enumeration
{
    private const int MostSteps = 400_000;
    private const int StepsPerPlacing = 100;
    private const int TriesPerStep = 10;
    private const int MostOrders = 24;

    private readonly ServiceProblem compiled;
    private readonly RosterProblem problem;
    private readonly VisitCosts costs;
    private readonly Labelling labelling;
    private readonly Dictionary<(Slot From, Slot? To, Worker Worker), List<Way>> ways = [];
    private readonly Dictionary<Activity, Slot> slots = [];
    private readonly Dictionary<LocomotiveClass, LinkedDuty> broughtIn = [];
    private readonly List<Begun> duties;

    /// <summary>The most that keeping booked and fixed visits can take off a cost.</summary>
    private readonly long rewards;
    private readonly CancellationToken stop;
    private Solution best;
    private long steps;

    public Enumeration(ServiceProblem compiled, Solution known, CancellationToken stop)
    {
        this.compiled = compiled;
        this.stop = stop;
        (problem, costs, best) = (compiled.Problem, compiled.Costs, known);
        labelling = new Labelling(compiled, compiled.NewBook(), isFinal: true);
        duties = [.. problem.Locomotives.Select(each => Begin(compiled.NewDuty(each, each.Class)))];
        rewards = (compiled.BookedVisits * costs.MovedVisit) + (compiled.FixedVisits * costs.Unheeded);
    }

    private long CostOfBest =>
        (best.Score.Unheeded * costs.Unheeded)
        + (best.Score.Uncovered * costs.Uncovered)
        + (best.Score.Locomotives * costs.Locomotive)
        + (best.Score.Changes * costs.Change)
        + (best.Score.MovedVisits * costs.MovedVisit)
        + (best.Score.Metres * VisitCosts.Metre)
        + (best.Score.Visits * costs.Visit)
        - rewards;

    public Solution Best()
    {
        Cover(0, cost: 0);
        return best;
    }

    private static Begun Begin(LinkedDuty linked)
    {
        var behind = new Front(holdsNeeds: false);
        Labelling.Begin(linked.Start, behind);
        return new Begun(linked, linked.Start, behind, []);
    }

    /// <summary>Every permutation.</summary>
    private static IEnumerable<List<Begun>> Orders(List<Begun> all) =>
        all.Count <= 1
            ? [all]
            : Orders(all[1..])
                .SelectMany(rest =>
                    Enumerable
                        .Range(0, all.Count)
                        .Select(place => (List<Begun>)[.. rest[..place], all[0], .. rest[place..]])
                );

    private void Cover(int index, long cost)
    {
        if (cost - rewards >= CostOfBest || ++steps + (labelling.Tried / TriesPerStep) > MostSteps)
        {
            return;
        }

        stop.ThrowIfCancellationRequested();
        if (index == problem.Demands.Count)
        {
            End(cost);
            return;
        }

        Board(index, new Crew(Type: null, 0, 0), firstDuty: 0, cost);
        Cover(index + 1, cost + costs.Uncovered + Unheeded(problem.Demands[index].Train));
    }

    /// <summary>
    /// Adds each of the duties from one on to a train's crew, and then each locomotive that could be brought in.
    /// </summary>
    private void Board(int index, Crew crew, int firstDuty, long cost)
    {
        var demand = problem.Demands[index];
        if (crew.Hauling == demand.Haul)
        {
            Cover(index + 1, cost + Unheeded(demand.Train));
        }

        bool mayOpen = !(duties.Count(duty => duty.Linked.Start.Counts && duty.Activities.Length > 0) >= problem.Cap);
        for (int place = firstDuty; place < duties.Count; place++)
        {
            if (mayOpen || !duties[place].Tail.Counts)
            {
                Take(place, LegKind.Haul);
                Take(place, LegKind.Tow);
            }
        }

        foreach (var type in problem.MayAdd && mayOpen ? demand.Classes.Select(each => each.Common).Distinct() : [])
        {
            broughtIn.TryAdd(type, compiled.NewDuty(null, type));
            duties.Add(Begin(broughtIn[type]));
            Take(duties.Count - 1, LegKind.Haul);
            duties.RemoveAt(duties.Count - 1);
        }

        void Take(int place, LegKind kind)
        {
            var duty = duties[place];
            string type = duty.Linked.Worker.Class.Type;
            bool hasRoom =
                kind == LegKind.Tow
                    ? crew.Towed < demand.Tow
                    : crew.Hauling < demand.Haul && (crew.Type ?? type) == type;
            if (
                hasRoom
                && demand.Classes.Count > 0
                && Extended(duty, demand, kind) is { Behind.Labels.IsEmpty: false } longer
            )
            {
                duties[place] = longer;
                var larger =
                    kind == LegKind.Tow
                        ? crew with
                        {
                            Towed = crew.Towed + 1,
                        }
                        : new Crew(type, crew.Hauling + 1, crew.Towed);
                Board(index, larger, place + 1, cost + longer.Behind.Least - duty.Behind.Least);
                duties[place] = duty;
            }
        }
    }

    private Begun Extended(Begun duty, Demand demand, LegKind kind)
    {
        var activity = new Activity(kind, demand.Train);
        if (!slots.TryGetValue(activity, out var slot))
        {
            slots[activity] = slot = compiled.NewSlot(activity, [.. demand.Classes.Select(each => each.Type)]);
        }

        var behind = new Front(holdsNeeds: false);
        labelling.Extend(duty.Behind, WaysOn(duty, slot), slot, duty.Linked.Worker, behind);
        return new Begun(duty.Linked, slot, behind, [.. duty.Activities, activity]);
    }

    private List<Way> WaysOn(Begun duty, Slot? to)
    {
        var key = (duty.Tail, to, Worker: duty.Linked.Worker.From(duty.Tail.Train));
        return ways.TryGetValue(key, out var known)
            ? known
            : ways[key] = [.. labelling.Between(duty.Tail, to, key.Worker)];
    }

    private long Unheeded(Train train)
    {
        var hauling = duties.Where(duty => duty.Tail.Train == train && duty.Tail.Kind == LegKind.Haul);
        return costs.Unheeded
            * problem.Assignments.Count(each =>
                each.Train == train && hauling.All(duty => duty.Linked.Worker.Class != each.Class)
            );
    }

    private void End(long cost)
    {
        foreach (var duty in duties)
        {
            var worker = duty.Linked.Worker;
            long whole = Labelling.Join(
                duty.Behind,
                WaysOn(duty, null),
                labelling.Ahead(null, worker),
                worker.Rules.Counters,
                Front.Illegal
            );
            cost = Math.Min(Front.Illegal, cost + whole - duty.Behind.Least);
        }

        // Who books first may decide whether the others find a place.
        var working = duties.FindAll(duty => duty.Activities.Length > 0);
        foreach (var order in Orders(working).Take(MostOrders).TakeWhile(_ => cost < CostOfBest && steps <= MostSteps))
        {
            steps += StepsPerPlacing;
            var placer = new VisitPlacer(compiled, isFinal: true, allowsBreaches: true);
            List<LinkedDuty> linked =
            [
                .. order
                    .Concat(duties.Where(duty => duty.Activities.Length == 0))
                    .Select(duty => compiled.Linked(duty.ToDuty())),
            ];
            linked.ForEach(duty => placer.Place(duty));
            linked.ForEach(duty => placer.MakeRoom(duty, linked));
            best = Solution.Least(best, compiled.Evaluate(linked.Select(duty => duty.ToDuty())));
            steps += placer.Labelling.Tried / TriesPerStep;
        }
    }

    /// <param name="Type">Of those that haul.</param>
    private readonly record struct Crew(string? Type, int Hauling, int Towed);

    /// <summary>The first part of a duty.</summary>
    /// <param name="Linked">Gives only its start and its worker.</param>
    private sealed record Begun(LinkedDuty Linked, Slot Tail, Front Behind, Activity[] Activities)
    {
        public Duty ToDuty() => Linked.ToDuty() with { Activities = Activities };
    }
}
