namespace LocoPlanner.Planning;

/// <summary>What has departed before now, and where that leaves each locomotive of the base plan.</summary>
internal sealed class Past(Timetable timetable, BasePlan basePlan)
{
    private readonly List<string> cancelled = [];

    /// <param name="start">The locomotive before its first leg.</param>
    public LocomotiveState Follow(LocomotiveState start)
    {
        var position = start.Position with { NotBefore = timetable.Now };
        var done = new List<Leg>();

        // Late reports can have changed the order in which the legs left.
        foreach (var leg in Departed(start.Name).OrderBy(leg => (leg.Departure, leg.Arrival)))
        {
            var train = leg.WorksOrder ? timetable.Find(leg.Order) : null;
            var ready = train is null || position.Last is null ? null : ReadyFor(train, start.Name, position.Free);
            done.Add(train is null ? leg : Legs.Of(timetable, start.Class, new Activity(leg.Kind, train), ready));
            position = position with
            {
                Station = timetable.IndexOf(done[^1].To),
                Free = Later(leg.Arrival, position.Free),
                Last = train ?? position.Last,
                HasWorked = true,
            };
        }

        return start with
        {
            Position = position,
            Done = done,
            Previous = position.Last,
            Counts = false,
        };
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

    /// <summary>The legs of the base plan that have left, at their true times.</summary>
    private IEnumerable<Leg> Departed(string locomotive)
    {
        List<Leg> legs = [.. basePlan.LegsOf(locomotive)];
        Moment? free = null;
        bool hasLeft = true;
        for (int index = 0; index < legs.Count; index++)
        {
            var leg = legs[index];
            if (!leg.WorksOrder)
            {
                // A light run leaves once the leg before it has arrived, unless a later train has taken the locomotive.
                var departure = Later(leg.Departure, free);
                hasLeft &=
                    departure < timetable.Now && !legs.Skip(index).Any(later => TrainOf(later)?.Departure < departure);
                hasLeft &=
                    !leg.IsVisit || departure == leg.Departure || HasGoneOn(legs[index..], departure + leg.Minutes);
                leg = leg with { Departure = departure, Arrival = departure + leg.Minutes };
            }
            else if (TrainOf(leg) is { } train)
            {
                hasLeft = timetable.HasDeparted(train);
                leg = leg with { Departure = train.Departure, Arrival = train.Arrival };
            }
            else
            {
                hasLeft = false;
                cancelled.AddRange(leg.Departure < timetable.Now ? [leg.Order] : []);
            }

            if (hasLeft)
            {
                free = Later(leg.Arrival, free);
                yield return leg;
            }
        }
    }

    /// <summary>A visit that its locomotive was late for was made only if the roster has gone on since.</summary>
    private bool HasGoneOn(List<Leg> later, Moment visitEnd) =>
        later.Min(leg => TrainOf(leg)?.Departure) is { } next && next < timetable.Now && next >= visitEnd;

    private Train? TrainOf(Leg leg) => leg.WorksOrder ? timetable.Find(leg.Order) : null;

    private Moment? ReadyFor(Train train, string locomotive, Moment? free)
    {
        var ends = timetable.Outages[locomotive].Select(outage => outage.Until).Where(end => end <= train.Departure);
        return ends.Select(end => (Moment?)end).Append(free).Max() + timetable.Turnaround(train.From);
    }
}
