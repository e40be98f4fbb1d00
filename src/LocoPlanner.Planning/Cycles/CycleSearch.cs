namespace LocoPlanner.Planning;

/// <summary>The best circulation for one family of types, its bound, and the search for better types.</summary>
/// <remarks>
/// With all classes pooled the circulation is a bound. A small family is branched on, depth first, an order at a time.
/// In a large one that is done to a few orders at a time, while the others keep their types. A locomotive is towed
/// only behind its own type.
/// </remarks>
internal sealed class CycleSearch : ISearch
{
    private const int MostChoicesOfSmall = 24;
    private const int DemandsSolvedPerRound = 30_000;
    private const int OrdersReopened = 6;
    private const int FruitlessRounds = 40;

    private readonly CycleProblem cycle;
    private readonly Demand[] whole;
    private readonly CycleFlow pooled;
    private readonly Stack<Demand[]> open = [];
    private readonly Random random = new(0);
    private readonly bool isSmall;
    private int fruitless;

    public CycleSearch(CycleProblem cycle, CancellationToken cancellation)
    {
        this.cycle = cycle;
        whole = [.. cycle.Problem.Demands];
        pooled = new CycleFlow(cycle, whole, cancellation);
        Bound = pooled.Score
            ?? throw new BadInputException(Cycle.CannotClose(cycle.Timetable.Settings, pooled.Unreached));
        isSmall = whole.Count(HasChoice) <= MostChoicesOfSmall;
        if (!cycle.Problem.HasChoice)
        {
            Flow = pooled;
            return;
        }

        open.Push(whole);
        Offer(Typing.Booked, cancellation);
    }

    public CycleProblem Problem => cycle;

    /// <summary>The best on which each demand has one class. Null while none is known.</summary>
    public CycleFlow? Flow { get; private set; }

    public Solution Best => new([], Flow?.Score ?? Score.AtBest(whole.Length, 0));

    public Score Bound { get; private set; }

    public long? MetresBound => Bound.Fleet == Best.Score.Fleet ? Bound.Metres : null;

    public bool IsLarge => !isSmall;

    public bool IsOver =>
        Bound >= Best.Score || (isSmall || Flow is null ? open.Count == 0 : fruitless >= FruitlessRounds);

    /// <summary>Tries the types of another plan.</summary>
    public void Offer(TypesOnTrain wished, CancellationToken cancellation) =>
        Keep(new CycleFlow(cycle, Array.ConvertAll(whole, demand => Typed(demand, wished)), cancellation));

    public void Round(CancellationToken stop)
    {
        var before = Best.Score;
        bool isWhole = isSmall || Flow is null;
        for (int solved = 0; solved < DemandsSolvedPerRound && !(isWhole && open.Count == 0); solved += whole.Length)
        {
            if (!isWhole && open.Count == 0)
            {
                open.Push(Reopened());
            }

            Branch(stop);
        }

        fruitless = Best.Score < before ? 0 : fruitless + 1;
        if (!isSmall && Flow is not null)
        {
            open.Clear();
        }
        else if (open.Count == 0 && Flow is not null && whole.All(demand => demand.Tow == 0))
        {
            Bound = Best.Score;
        }
    }

    /// <summary>
    /// Gives each ring, and in a small family each order, back to its booked type where that is free.
    /// </summary>
    public void Finish(CancellationToken cancellation)
    {
        if (Flow is null || !cycle.Problem.HasChoice)
        {
            return;
        }

        var rings = new Rings(cycle, Flow.Demands, Flow.Handovers()).All();
        var groups = rings.Select(ring => ring.Select(slot => slot.Demand).ToHashSet());
        foreach (
            var group in groups.Concat(
                Enumerable.Range(0, isSmall ? whole.Length : 0).Select(each => new HashSet<int> { each })
            )
        )
        {
            Demand[] booked =
            [
                .. Flow.Demands.Select(
                    (demand, index) => group.Contains(index) ? Typed(whole[index], Typing.Booked) : demand
                ),
            ];
            if (Substitutes(booked) < Substitutes(Flow.Demands))
            {
                Keep(new CycleFlow(cycle, booked, cancellation));
            }
        }
    }

    private static bool HasChoice(Demand demand) => demand.Classes.Count > 1;

    private static Demand Typed(Demand demand, TypesOnTrain wished)
    {
        string? type = wished(demand.Train, LegKind.Haul).FirstOrDefault();
        return demand.For(demand.Classes.FirstOrDefault(each => each.Type == type) ?? demand.Classes[0]);
    }

    private static int Substitutes(IEnumerable<Demand> demands) =>
        demands.Count(demand => demand.Train.Order.Types is [var booked, ..] && booked != demand.Classes[0].Type);

    private static (Score, int, int) Rank(CycleFlow flow) => (flow.Score!.Value, flow.Towed, Substitutes(flow.Demands));

    private void Keep(CycleFlow typed) =>
        Flow = typed.Score is not null && (Flow is null || Rank(typed).CompareTo(Rank(Flow)) < 0) ? typed : Flow;

    /// <summary>A node leaves the stack only when it is solved, so that a stop loses none.</summary>
    private void Branch(CancellationToken stop)
    {
        var demands = open.Peek();
        if (!demands.Any(HasChoice))
        {
            Keep(new CycleFlow(cycle, demands, stop));
            open.Pop();
            return;
        }

        var relaxed = demands == whole ? pooled : new CycleFlow(cycle, demands, stop);
        open.Pop();
        if (!(relaxed.Score < Best.Score))
        {
            return;
        }

        // An order next to one whose type is settled is branched on first, and tries that type first.
        var neighbours = relaxed
            .Handovers()
            .SelectMany(each => new[] { (Own: each.Before, Other: each.After), (Own: each.After, Other: each.Before) })
            .Where(pair => HasChoice(demands[pair.Own]))
            .Select(pair => (pair.Own, demands[pair.Other].Classes));
        var (index, beside) = neighbours.MinBy(pair => pair.Classes.Count);
        foreach (var worker in demands[index].Classes.Reverse().OrderBy(beside.Contains))
        {
            Demand[] child = [.. demands];
            child[index] = demands[index].For(worker);
            open.Push(child);
        }
    }

    /// <summary>The best types, but for a few orders that meet at the same stations at about the same time.</summary>
    private Demand[] Reopened()
    {
        Demand[] demands = [.. Flow!.Demands];
        var seed = whole[random.Next(whole.Length)].Train;
        var nearest = Enumerable
            .Range(0, whole.Length)
            .Where(index =>
                HasChoice(whole[index]) && whole[index].Train is var train && (Meets(train.From) || Meets(train.To))
            )
            .OrderBy(index => Math.Abs(whole[index].Train.Departure - seed.Departure));
        foreach (int index in nearest.Take(OrdersReopened))
        {
            demands[index] = whole[index];
        }

        return demands;

        bool Meets(int station) => station == seed.From || station == seed.To;
    }
}
