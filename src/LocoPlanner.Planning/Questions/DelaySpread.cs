namespace LocoPlanner.Planning;

/// <summary>
/// How a delay runs along the rosters. Each connection takes up its slack, and a train waits for its last locomotive.
/// </summary>
internal sealed class DelaySpread
{
    private readonly ILookup<string, TightConnection> after;

    public DelaySpread(Plan plan)
    {
        Connections = [.. plan.Rosters.SelectMany(roster => ConnectionsOf(roster, plan.Settings))];
        after = Connections.ToLookup(connection => connection.Before);
    }

    public List<TightConnection> Connections { get; }

    public List<KnockOn> From(string order, int minutes)
    {
        var hit = new List<KnockOn>();
        var done = new HashSet<string>();

        // All that can hold a train up departs before it, so the first entry of a train is its worst.
        var waiting = new PriorityQueue<KnockOn, (Moment Departure, int Earliness)>();
        Spread(order, minutes);
        while (waiting.TryDequeue(out var late, out _))
        {
            if (done.Add(late.Order))
            {
                hit.Add(late);
                Spread(late.Order, late.Minutes);
            }
        }

        return hit;

        void Spread(string from, int delay)
        {
            foreach (var connection in after[from])
            {
                if (delay > 0 && delay - Math.Max(0, connection.SlackMinutes) is var left and > 0)
                {
                    waiting.Enqueue(
                        new KnockOn(connection.After, connection.Locomotive, left),
                        (connection.Departure, -left)
                    );
                }
            }
        }
    }

    private static IEnumerable<TightConnection> ConnectionsOf(Roster roster, PlanSettings settings)
    {
        Leg? previous = null;
        Leg? last = null;
        int running = 0;
        foreach (var leg in roster.Legs)
        {
            if (leg.WorksOrder && leg.Departure > previous?.Departure)
            {
                // A light run that leaves late in its gap could leave earlier, so the rest of the gap is slack.
                int turnaround = (leg.Departure - last!.Arrival - leg.SlackMinutes) ?? settings.TurnaroundMinutes;
                int slack = leg.Departure - previous.Arrival - running - turnaround;
                yield return new(roster.Locomotive, previous.Order!, leg.Order, leg.From, leg.Departure, slack, 0);
            }

            (previous, running) = leg.WorksOrder ? (leg, 0) : (previous, running + leg.Minutes);
            last = leg;
        }
    }
}
