namespace LocoPlanner.Planning;

/// <summary>The nodes that Dijkstra's method has reached, nearest first: a binary heap.</summary>
/// <remarks>
/// The library's queue is generic, so it cannot be compiled ahead, and a short command would run it unoptimised.
/// </remarks>
internal sealed class Frontier
{
    private int[] nodes = new int[64];
    private long[] distances = new long[64];
    private int count;

    public void Clear() => count = 0;

    public void Add(int node, long distance)
    {
        if (count == nodes.Length)
        {
            Array.Resize(ref nodes, 2 * nodes.Length);
            Array.Resize(ref distances, nodes.Length);
        }

        Rise(count++, node, distance);
    }

    public bool TryTake(out int node, out long distance)
    {
        (node, distance) = (nodes[0], distances[0]);
        if (count == 0)
        {
            return false;
        }

        // The gap sinks to a leaf with no branch to mispredict. The last entry fills it, and seldom rises far.
        var (lastNode, lastDistance) = (nodes[--count], distances[count]);
        distances[count] = long.MaxValue;
        int gap = 0;
        for (int child = 1; child < count; gap = child, child = (2 * child) + 1)
        {
            child += distances[child + 1] < distances[child] ? 1 : 0;
            (nodes[gap], distances[gap]) = (nodes[child], distances[child]);
        }

        Rise(gap, lastNode, lastDistance);
        return true;
    }

    private void Rise(int place, int node, long distance)
    {
        for (int parent; place > 0 && distances[parent = (place - 1) >> 1] > distance; place = parent)
        {
            (nodes[place], distances[place]) = (nodes[parent], distances[parent]);
        }

        (nodes[place], distances[place]) = (node, distance);
    }
}
