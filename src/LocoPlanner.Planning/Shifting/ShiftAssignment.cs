using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>A fresh start for the annealing: the cheapest successors, with each connection priced by itself.</summary>
/// <remarks>
/// A connection costs the one or two shifts that it would take alone, and a little for each minute, since a long shift
/// tends to push other trains. The connections may contradict each other, which the annealing then works out.
/// </remarks>
internal static class ShiftAssignment
{
    private const int ShiftCost = 10_000;
    private const int MostNodes = 4000;

    /// <returns>Each node's successor, or null if the type is too large.</returns>
    public static int[]? Cheapest(ShiftGraph graph, int seed, CancellationToken stop)
    {
        int count = graph.Count;
        if (count > MostNodes)
        {
            return null;
        }

        int[] working = [.. Enumerable.Range(0, count).Where(node => graph.Next[node] != node)];
        var ends = new Queue<int>(working.Where(graph.IsStart));
        int[] heads = [.. working.Except(ends)];
        int end = 2 * count;
        int costPerMinute = 1 << new Chance(seed).Below(9);

        var network = new FlowNetwork(end + 1);
        network.SetSupply(end, -ends.Count);
        Array.ForEach(heads, head => network.SetSupply(count + head, -1));
        foreach (int tail in working)
        {
            network.SetSupply(tail, 1);
            network.Add(new Arc(tail, end, 0, 1));
            foreach (int head in heads)
            {
                if (Cost(graph, tail, head, costPerMinute) is { } cost)
                {
                    network.Add(
                        new Arc(
                            tail,
                            count + head,
                            0,
                            1,
                            cost + (graph.Times[tail].Leads[graph.Times[head].Station].Metres / 1000)
                        )
                    );
                }
            }
        }

        // The duties that were given are such a flow, so there is one.
        var flow = (CheapestFlow)new NetworkSimplex(network).Solve(cancellation: stop);
        int[] next = [.. graph.Next];
        foreach (var (index, _) in flow.Flow.Index().Where(arc => arc.Item > 0))
        {
            var arc = network.Arcs[index];
            next[arc.Tail] = arc.Head == end ? ends.Dequeue() : arc.Head - count;
        }

        return next;
    }

    private static int? Cost(ShiftGraph graph, int tail, int head, int costPerMinute)
    {
        var (before, after) = (RangeOf(tail), RangeOf(head));
        bool isPossible = tail != head && graph.Excess(tail, before.Least, head, after.Most) == 0;
        int minutes = graph.Excess(tail, before.Agreed, head, after.Agreed);
        if (minutes == 0 || !(isPossible || graph.Next[tail] == head))
        {
            return minutes == 0 ? 0 : null;
        }

        bool takesOne = minutes <= Math.Max(before.Agreed - before.Least, after.Most - after.Agreed);
        return ((takesOne ? 1 : 2) * ShiftCost) + (minutes * costPerMinute);

        ShiftRange RangeOf(int node) => graph.IsStart(node) ? default : graph.Ranges[graph.Times[node].Train];
    }
}
