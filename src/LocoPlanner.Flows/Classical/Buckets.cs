namespace LocoPlanner.Flows;

/// <summary>Numbered lists of nodes. A node is in at most one, and joins or leaves it in constant time.</summary>
internal sealed class Buckets(int bucketCount, int nodeCount)
{
    public const int End = -1;

    private readonly int[] first = [.. Enumerable.Repeat(End, bucketCount)];
    private readonly int[] next = new int[nodeCount];
    private readonly int[] previous = new int[nodeCount];

    public int First(int bucket) => first[bucket];

    public int Next(int node) => next[node];

    public void Add(int bucket, int node)
    {
        (next[node], previous[node], first[bucket]) = (first[bucket], End, node);
        if (next[node] != End)
        {
            previous[next[node]] = node;
        }
    }

    public void Remove(int bucket, int node)
    {
        (previous[node] == End ? ref first[bucket] : ref next[previous[node]]) = next[node];
        if (next[node] != End)
        {
            previous[next[node]] = previous[node];
        }
    }

    public void Clear(int bucket) => first[bucket] = End;
}
