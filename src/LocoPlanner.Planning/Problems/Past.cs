namespace LocoPlanner.Planning;

/// <summary>What has departed before now, and where that leaves each locomotive of the base plan.</summary>
internal sealed class Past(Timetable timetable, BasePlan basePlan)
{
    private readonly List<string> cancelled = [];

    /// <param name="start">The locomotive before its first leg.</param>
    public LocomotiveState Follow(LocomotiveState start)
    {
        var position = start.Position;
        var done = new List<Leg>();

        // A light run cannot have left while the leg before it is still to come, or under way, or never ran.
        bool legBeforeIsOver = true;
        foreach (var leg in basePlan.LegsOf(start.Name))
        {
            var free = done.Count > 0 ? position.Free : null;
            int count = done.Count;
            if (leg.Kind == LegKind.Light && legBeforeIsOver && Later(leg.Departure, free) < timetable.Now)
            {
                // After a late arrival it left as soon as it could.
                var departure = Later(leg.Departure, free);
                done.Add(leg with { Departure = departure, Arrival = departure + leg.Minutes });
                position = position with { Station = timetable.IndexOf(leg.To), Free = done[^1].Arrival };
            }
            else if (leg.WorksOrder && timetable.Find(leg.Order) is { } train && timetable.HasDeparted(train))
            {
                var ready = position.Last is null ? null : ReadyFor(train, start.Name, free);
                done.Add(Legs.Of(timetable, start.Class, new Activity(leg.Kind, train), ready));
                position = new Position(train.To, Later(train.Arrival, free), train);
            }
            else if (leg.WorksOrder && timetable.Find(leg.Order) is null && leg.Departure < timetable.Now)
            {
                cancelled.Add(leg.Order);
            }

            legBeforeIsOver = done.Count > count;
        }

        position = position with
        {
            Free = position.Free is { } since ? Later(since, start.Position.Free) : null,
            NotBefore = timetable.Now,
            HasWorked = done.Count > 0,
        };
        return start with { Position = position, Done = done, Previous = position.Last, Counts = false };
    }

    public IEnumerable<Message> Warnings()
    {
        if (cancelled.Count > 0)
        {
            yield return Message.Of(
                $"""
                These orders were cancelled after they were due to depart, and the plan takes it that they never ran:
                {Message.Some([.. cancelled.Distinct()], 10)}.
                """
            );
        }

        var added = timetable.Trains.Where(train => timetable.HasDeparted(train) && !basePlan.Knows(train));
        if (added.Select(train => train.Id).ToList() is [_, ..] ids)
        {
            var now = timetable.Clock.Show(timetable.Now!.Value);
            yield return Message.Of(
                $"These new orders departed before {now}, so they get no locomotive: {Message.Some(ids, 10)}."
            );
        }
    }

    private static Moment Later(Moment moment, Moment? other) => other > moment ? other.Value : moment;

    private Moment? ReadyFor(Train train, string locomotive, Moment? free)
    {
        var ends = timetable.Outages[locomotive].Select(outage => outage.Until).Where(end => end <= train.Departure);
        return ends.Select(end => (Moment?)end).Append(free).Max() + timetable.Turnaround(train.From);
    }
}
