namespace LocoPlanner.Planning.Tests;

public class SupportTests
{
    [Fact]
    public void The_frontier_gives_the_nearest_as_the_librarys_queue_does() => Seeds.Each(100, random =>
        {
            var (frontier, queue) = (new Frontier(), new PriorityQueue<int, long>());
            long[] distances = [.. Enumerable.Range(0, 300).Select(_ => random.NextInt64(random.Pick(5, 1L << 50)))];
            var taken = new HashSet<int>();
            for (int node = 0; node < distances.Length || queue.Count > 0; )
            {
                if (node < distances.Length && random.Next(3) > 0)
                {
                    frontier.Add(node, distances[node]);
                    queue.Enqueue(node, distances[node++]);
                }
                else if (queue.TryDequeue(out _, out long least))
                {
                    Assert.True(frontier.TryTake(out int nearest, out long distance));
                    Assert.Equal((least, least), (distance, distances[nearest]));
                    Assert.True(taken.Add(nearest));
                }
            }

            Assert.False(frontier.TryTake(out _, out _));
        });

    [Fact]
    public void Sorting_by_key_is_stable_for_keys_of_any_length() => Seeds.Each(100, random =>
        {
            int most = random.Pick(1, 256, 257, 70_000, int.MaxValue);
            int[] keys = [.. Enumerable.Range(0, random.Next(400)).Select(_ => random.Next(most))];
            int[] items = [.. Enumerable.Range(0, keys.Length).Where(_ => random.Next(4) > 0)];

            Assert.Equal(items.OrderBy(item => keys[item]), Sorted.ByKey([.. items], keys));
        });
}
