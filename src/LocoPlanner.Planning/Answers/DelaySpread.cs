namespace LocoPlanner.Planning;

/// <summary>How a delay runs along the rosters. Each connection takes up its slack, and a train waits for its last locomotive.</summary>
internal sealed class DelaySpread
{
    private readonly ILookup<string, TightConnection> after;

    public DelaySpread(Plan plan)
    {
        foreach (var roster in plan.Rosters)
        {
            Leg? previous = null;
            for (int index = 0; index < roster.Legs.Count; index++)
            {
                if (roster.Legs[index] is not { Order: { } order } leg)
                {
                    continue;
                }

                // A light run that leaves late in its gap could leave earlier, so all of the gap that it does not take is slack.
                if (previous is not null && leg.Departure > previous.Departure)
                {
                    var last = roster.Legs[index - 1];
                    int standing =
                        leg.Departure
                        - previous.Arrival
                        - roster
                            .Legs.Take(index)
                            .Reverse()
                            .TakeWhile(each => each.Order is null)
                            .Sum(each => each.Minutes);
                    int turnaround = (leg.Departure - last.Arrival - leg.SlackMinutes)
                        ?? plan.Settings.TurnaroundMinutes;
                    Connections.Add(
                        new TightConnection(
                            roster.Locomotive,
                            previous.Order!,
                            order,
                            leg.From,
                            leg.Departure,
                            standing - turnaround,
                            0
                        )
                    );
                }

                previous = leg;
            }
        }

        after = Connections.ToLookup(connection => connection.Before);
    }

    public List<TightConnection> Connections { get; } = [];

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
}
