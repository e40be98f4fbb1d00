namespace LocoPlanner.Planning;

/// <summary>Gives hand-made duties their visits: those that the list has, or else the cheapest that fit.</summary>
internal sealed class HandMadeVisits(Timetable timetable, GivenRoster given, List<Violation> violations)
{
    public ILookup<string, Leg> Given => field ??= ReadAll();

    public List<Duty> AddTo(List<Duty> duties, CancellationToken cancellation)
    {
        if (given.Visits.Count > 0)
        {
            return duties.ConvertAll(AroundGiven);
        }

        // A plan that gives its light runs is judged as it stands.
        if (given.LightRuns is not null || !timetable.Services.Exist)
        {
            return duties;
        }

        var placed = new PlacedDuties(timetable, duties, cancellation);
        violations.AddRange(placed.Breaches.Select(NoneFits));
        return placed.Duties;
    }

    private static Violation NoneFits(Breach breach)
    {
        string name = breach.Duty.Locomotive!.Name;
        var cause = (breach.Before?.Id, breach.After?.Id) switch
        {
            (null, var after) => Message.Of($"{name} needs a visit before {after}, and none fits."),
            (var before, null) => Message.Of($"{name} needs a visit by the end of {before}, and none fits."),
            var (before, after) => Message.Of(
                $"{name} needs a visit between {before} and {after} at the latest, and none fits."
            ),
        };
        return new Violation(cause, name, (breach.After ?? breach.Before)?.Id);
    }

    /// <summary>The light runs then lead from each train, visit or outage to the next.</summary>
    private Duty AroundGiven(Duty duty)
    {
        var visits = Given[duty.Locomotive!.Name].ToList();
        if (visits.Count == 0)
        {
            return duty;
        }

        var firstLeg = duty
            .Trains.Select(train => train.Departure)
            .Concat(visits.Select(visit => visit.Departure))
            .Min();
        var outages = duty.Class.Rules.Outages.Select(outage => new Call(
            outage.Station ?? ServiceRules.Anywhere,
            outage.From,
            outage.Until,
            Service: null
        )
        {
            IsTakenThere = outage.From <= firstLeg,
        });
        var calls = visits.Select(visit => new Call(
            timetable.IndexOf(visit.From)!.Value,
            visit.Departure,
            visit.Arrival,
            new Service(visit.Service!, visit.Minutes)
        ));
        var last = new Call?[duty.Activities.Count + 1];
        foreach (var call in calls.Concat(outages).OrderBy(call => call.Start))
        {
            int interval = duty.Trains.Count(train => train.Departure <= call.Start);
            last[interval] = call with { Earlier = last[interval] };
        }

        return duty with
        {
            Itinerary = new Itinerary(last, Metres: 0) { StartsClocks = true },
        };
    }

    private ILookup<string, Leg> ReadAll()
    {
        var read = given
            .Visits.Select(visit => (visit.Locomotive, Leg: Read(visit)))
            .Where(each => each.Leg is not null);
        return read.ToLookup(each => each.Locomotive, each => each.Leg!);
    }

    private Leg? Read(GivenVisit visit)
    {
        var clock = timetable.Clock;
        int minutes = timetable.Month.Network.Services.FirstOrDefault(each => each.Name == visit.Service)?.Minutes ?? 1;
        if (
            clock.Read(visit.Start) is [var start, ..]
            && (visit.End is { } time ? clock.Read(time) : [start + minutes]) is [var end, ..]
        )
        {
            return Leg.Visit(visit.Service, visit.Station, start, end);
        }

        var cause = Message.Of(
            $"The {visit.Service} of {visit.Locomotive} at {visit.Station} is at a time that the clocks skip."
        );
        violations.Add(new Violation(cause, visit.Locomotive));
        return null;
    }
}
