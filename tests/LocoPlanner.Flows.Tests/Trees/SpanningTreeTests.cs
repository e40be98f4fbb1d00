namespace LocoPlanner.Flows.Tests;

public class SpanningTreeTests
{
    [Fact]
    public void Rehanging_swaps_one_edge_and_keeps_the_thread() => Seeds.Each(300, random =>
        {
            int count = random.Next(2, 25);
            var tree = new SpanningTree([
                SpanningTree.NoParent,
                .. Enumerable.Range(1, count - 1).Select(node => random.Next(node)),
            ]);
            for (int step = 0; step < 40; step++)
            {
                int newTop = random.Next(count);
                int newParent = random.Next(count);
                int apex = PathToRoot(tree, newTop).First(PathToRoot(tree, newParent).Contains);
                if (apex == newTop)
                {
                    continue;
                }

                int oldTop = random.Pick([.. PathToRoot(tree, newTop).TakeWhile(node => node != apex)]);
                var expected = Edges(tree);
                expected.Remove(Edge(oldTop, tree.Parent[oldTop]));
                expected.Add(Edge(newTop, newParent));

                tree.Rehang(oldTop, newTop, newParent, apex);

                Assert.Equal(expected, Edges(tree));
                Assert.True(tree.IsConsistent());
            }
        });

    [Fact]
    public void A_wrong_size_is_noticed()
    {
        var tree = new SpanningTree([SpanningTree.NoParent, 0, 1, 0]);
        tree.Size[1] = 1;
        Assert.False(tree.IsConsistent());
    }

    [Fact]
    public void Parents_that_form_a_cycle_are_refused() =>
        Assert.Throws<ArgumentException>(() => new SpanningTree([SpanningTree.NoParent, 2, 1]));

    private static IEnumerable<int> PathToRoot(SpanningTree tree, int node)
    {
        for (; node != SpanningTree.NoParent; node = tree.Parent[node])
        {
            yield return node;
        }
    }

    private static HashSet<(int, int)> Edges(SpanningTree tree) =>
        [.. tree.Parent.Select((parent, node) => Edge(node, parent))];

    private static (int, int) Edge(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
}
