using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Finds the flow on a face with the least knock-on that runs at most so much further light.</summary>
/// <remarks>
/// <para>The budget is relaxed into a price on metres. The price is the slope between the best flows known on either
/// side of the budget, until it brings no flow between them. That gives a flow and a bound.</para>
/// <para>Depth-first branching on an arc where the two differ then closes the gap, within a fixed amount of work. It
/// is enough for a small month; a large one has a gap of one exchange.</para>
/// <para>Source: Handler and Zang, "A dual algorithm for the constrained shortest path problem", 1980.</para>
/// </remarks>
internal sealed class BudgetedFlow
{
    private const int MostArcsBranchedOn = 400_000;

    /// <summary>What knock-on and a metre weigh, from thrifty to lavish, until the budget is passed.</summary>
    private static readonly (long KnockOn, long Metre)[] FirstPrices = [(1, 16), (1, 2), (8, 1), (1L << 40, 1)];

    private readonly int nodes;
    private readonly FaceArc[] arcs;
    private readonly long budget;
    private readonly long mostKnockOn = 1;
    private readonly long mostMetres = 1;
    private int branchesLeft;
    private Point best;

    public BudgetedFlow(Face face, long spareMetres)
    {
        nodes = face.Nodes;
        arcs = [.. face.Arcs];
        best = PointOf(arc => arcs[arc].Flow);
        budget = best.Metres + spareMetres;
        branchesLeft = MostArcsBranchedOn / (1 + arcs.Length + (arcs.Length * (arcs.Length / 1000)));
        foreach (var arc in arcs)
        {
            (mostKnockOn, mostMetres) = (Math.Max(mostKnockOn, arc.KnockOn), Math.Max(mostMetres, arc.Metres));
        }
    }

    /// <param name="stop">Ends the search with the best flow so far.</param>
    public int[] Solve(CancellationToken stop)
    {
        try
        {
            Search(within: best, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested) { }

        return best.Flow;
    }

    /// <param name="within">A flow within the budget and the arcs' present bounds, if one is known.</param>
    private void Search(Point? within, CancellationToken stop)
    {
        var simplex = new WarmSimplex(Face.Network(nodes, arcs, out int[] start), new TimedArcs([], 0, [], []), start);
        within ??= Cheapest(0, 1).Point;
        if (within is null || within.Metres > budget)
        {
            return;
        }

        Point? beyond = null;
        for (int step = 0; beyond is not null || step < FirstPrices.Length; step++)
        {
            var (point, bound) = beyond is null
                ? Cheapest(FirstPrices[step].KnockOn, FirstPrices[step].Metre)
                : Cheapest(beyond.Metres - within.Metres, Math.Max(1, within.KnockOn - beyond.KnockOn));
            if (bound > best.KnockOn || (bound == best.KnockOn && beyond is not null))
            {
                return;
            }

            if (beyond is not null && (point!.Metres <= within.Metres || point.Metres >= beyond.Metres))
            {
                Branch(within, beyond, stop);
                return;
            }

            (within, beyond) = point!.Metres <= budget ? (point, beyond) : (within, point);
        }

        (Point? Point, Int128 Bound) Cheapest(long knockOn, long metre)
        {
            while (((Int128)knockOn * mostKnockOn) + ((Int128)metre * mostMetres) > simplex.MostCost)
            {
                (knockOn, metre) = ((knockOn + 1) / 2, (metre + 1) / 2);
            }

            for (int arc = 0; arc < arcs.Length; arc++)
            {
                simplex.SetCost(arc, (knockOn * arcs[arc].KnockOn) + (metre * arcs[arc].Metres));
            }

            simplex.Solve(stop);
            if (simplex.Result() is not CheapestFlow flow)
            {
                return default;
            }

            var point = PointOf(arc => (int)flow.Flow[arc]);
            bool isBetter = (point.KnockOn, point.Metres).CompareTo((best.KnockOn, best.Metres)) < 0;
            best = isBetter && point.Metres <= budget ? point : best;
            return (point, knockOn == 0 ? 0 : point.KnockOn + ((Int128)metre * (point.Metres - budget) / knockOn) - 1);
        }
    }

    /// <summary>On the longest light run that the flow beyond the budget has more of.</summary>
    private void Branch(Point within, Point beyond, CancellationToken stop)
    {
        if (branchesLeft-- <= 0)
        {
            return;
        }

        var more = Enumerable.Range(0, arcs.Length).Where(arc => beyond.Flow[arc] > within.Flow[arc]);
        int index = more.MaxBy(arc => arcs[arc].Metres);
        var whole = arcs[index];
        arcs[index] = whole with { Upper = within.Flow[index] };
        Search(within, stop);
        arcs[index] = whole with { Lower = within.Flow[index] + 1 };
        Search(within: null, stop);
        arcs[index] = whole;
    }

    private Point PointOf(Func<int, int> flowOn)
    {
        var flow = new int[arcs.Length];
        var (knockOn, metres) = (0L, 0L);
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            flow[arc] = flowOn(arc);
            knockOn += (long)flow[arc] * arcs[arc].KnockOn;
            metres += flow[arc] * arcs[arc].Metres;
        }

        return new Point(flow, knockOn, metres);
    }

    private sealed record Point(int[] Flow, long KnockOn, long Metres);
}
