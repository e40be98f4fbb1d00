using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The minutes of the fastest way over the links, by Dijkstra's method, for judging a train's time.</summary>
internal sealed class LinkTimes(IReadOnlyList<Link> links)
{
    /// <summary>Keeps reading quick on the largest networks. Past it, no more ways are found.</summary>
    private const int MostSteps = 5_000_000;

    private ILookup<string, (string To, int Minutes)>? neighbours;
    private int steps;

    public int? Between(string from, string to)
    {
        neighbours ??= links
            .SelectMany(link => new[] { link, link with { From = link.To, To = link.From } })
            .ToLookup(way => way.From, way => (way.To, way.Minutes));
        var reached = new HashSet<string>();
        var queue = new PriorityQueue<string, long>([(from, 0)]);
        while (from != to && steps < MostSteps && queue.TryDequeue(out string? station, out long minutes))
        {
            if (station == to)
            {
                return (int)Math.Min(minutes, int.MaxValue / 16);
            }

            foreach (var next in reached.Add(station) ? neighbours[station] : [])
            {
                steps++;
                queue.Enqueue(next.To, minutes + next.Minutes);
            }
        }

        return null;
    }
}
