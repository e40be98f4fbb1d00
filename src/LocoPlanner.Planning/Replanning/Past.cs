namespace LocoPlanner.Planning;

/// <summary>What has departed before now, and where that leaves each locomotive of the base plan.</summary>
internal sealed class Past
{
    private readonly Timetable timetable;
    private readonly List<string> cancelled = [];
    private readonly List<string> stranded = [];

    public Past(Timetable timetable, Plan basePlan)
    {
        this.timetable = timetable;
        var fleet = timetable.Fleet.ToDictionary(engine => engine.Name);
        foreach (var roster in basePlan.Rosters)
        {
            fleet.Remove(roster.Locomotive, out var listed);
            var engine = Follow(roster, listed);
            bool exists = timetable.Fleet.Count == 0 || listed?.Type == roster.Type;
            if (exists || engine.Done.Count > 0)
            {
                Engines.Add(engine with { Withdrawn = !exists });
            }
            else if (listed is not null)
            {
                Engines.Add(listed with { Counts = false });
            }
        }

        Engines.AddRange(timetable.Fleet.Where(engine => fleet.ContainsKey(engine.Name)));
    }

    /// <summary>The locomotives of the base plan, and then the rest of the fleet.</summary>
    public List<Engine> Engines { get; } = [];

    /// <summary>The same plan with its times on another clock, each reading as it did on the wall if either clock has no zone.</summary>
    public static Plan OnClock(Plan plan, string? timeZone)
    {
        if ((plan.Settings.TimeZone is null) == (timeZone is null))
        {
            return plan;
        }

        Clock from = new(plan.Settings.TimeZone),
            to = new(timeZone);
        return plan with
        {
            Rosters =
            [
                .. plan.Rosters.Select(roster =>
                    roster with
                    {
                        Legs =
                        [
                            .. roster.Legs.Select(leg =>
                                leg with
                                {
                                    Departure = Move(leg.Departure),
                                    Arrival = Move(leg.Arrival),
                                }
                            ),
                        ],
                    }
                ),
            ],
        };

        // A time in a skipped hour moves on to just after it.
        Moment Move(Moment moment) => to.Read(from.Show(moment)) is [var first, ..] ? first : Move(moment + 1);
    }

    public IEnumerable<Message> Warnings(Precedent precedent)
    {
        if (cancelled.Count > 0)
        {
            yield return Message.Of(
                $"These orders were cancelled after they were due to depart, and the plan takes it that they never ran: {Message.Some([.. cancelled.Distinct()], 10)}."
            );
        }

        if (stranded.Count > 0)
        {
            yield return Message.Of(
                $"These orders have not departed, but the light run after each was due to, and the plan takes it as made. Check where those locomotives are: {Message.Some([.. stranded.Distinct()], 10)}."
            );
        }

        if (
            timetable
                .Trains.Where(train => timetable.HasDeparted(train) && !precedent.Knows(train))
                .Select(train => train.Id)
                .ToList()
            is [_, ..] added
        )
        {
            yield return Message.Of(
                $"These new orders departed before {timetable.Clock.Show(timetable.Now!.Value)}, so they get no locomotive: {Message.Some(added, 10)}."
            );
        }
    }

    private Engine Follow(Roster roster, Engine? listed)
    {
        var position = listed?.Position ?? default;
        var done = new List<Leg>();
        Train? waiting = null;
        foreach (var leg in roster.Legs)
        {
            var free = done.Count > 0 ? position.Free : null;
            if (leg.Kind == LegKind.Light && leg.Departure < timetable.Now)
            {
                // A locomotive that came in late cannot have finished its light run on time.
                done.Add(leg);
                stranded.AddRange(waiting is null ? [] : [waiting.Id]);
                position = position with
                {
                    Station = timetable.IndexOf(leg.To),
                    Free = Later(leg.Departure, free) + leg.Minutes,
                };
            }
            else if (leg.Order is not null && timetable.Find(leg.Order) is { } train && timetable.HasDeparted(train))
            {
                done.Add(
                    RosterWriter.LegOf(timetable, roster.Type, train, leg.Kind, position.Last is null ? null : free)
                );
                position = new Position(train.To, Later(train.Arrival, free), train);
            }
            else if (leg.Order is not null && timetable.Find(leg.Order) is null && leg.Departure < timetable.Now)
            {
                cancelled.Add(leg.Order);
            }

            waiting =
                leg.Order is not null && timetable.Find(leg.Order) is { } delayed && !timetable.HasDeparted(delayed)
                    ? delayed
                    : null;
        }

        position = position with
        {
            Free = position.Free is { } since ? Later(since, listed?.Position.Free) : null,
            NotBefore = timetable.Now,
        };
        return new Engine(roster.Locomotive, roster.Type, position) { Done = done, Counts = false };
    }

    private static Moment Later(Moment moment, Moment? other) => other > moment ? other.Value : moment;
}
