namespace LocoPlanner.Planning;

/// <summary>An interval of a duty that needs a visit, and has no time or place for one.</summary>
/// <param name="Before">Null at the start of the duty, as <paramref name="After"/> is at its end.</param>
internal sealed record Breach(Duty Duty, Train? Before, Train? After);

/// <summary>Finds the visits their places in duties that are given, and changes no train.</summary>
internal sealed class PlacedDuties
{
    /// <param name="duties">Each with a named locomotive. They may break any rule.</param>
    public PlacedDuties(Timetable timetable, IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        var demands = timetable.Trains.Select(train => new Demand(train, [], train.Locos, Tow: 0, Optional: true));
        var problem = new RosterProblem(
            timetable.Connections,
            [.. demands],
            [.. duties.Select(duty => duty.Locomotive!)]
        )
        {
            MayAdd = false,
            Types = new Dictionary<string, LocomotiveClass>(),
        };
        var compiled = new ServiceProblem(
            new ProblemStatement(problem) { Withdrawn = [], Warnings = [] },
            problem,
            ServiceProblem.IsSmall(problem)
        );
        var placer = new VisitPlacer(compiled, isFinal: true, allowsBreaches: true);
        List<LinkedDuty> all = [.. duties.Select(compiled.Linked)];
        foreach (var linked in all)
        {
            cancellation.ThrowIfCancellationRequested();
            placer.Place(linked);
        }

        foreach (var linked in all)
        {
            cancellation.ThrowIfCancellationRequested();
            placer.MakeRoom(linked, all);
        }

        Duties = [.. duties.Zip(all, Read)];
    }

    /// <summary>One that breaks the connection rule has no itinerary.</summary>
    public List<Duty> Duties { get; }

    public List<Breach> Breaches { get; } = [];

    private Duty Read(Duty duty, LinkedDuty linked)
    {
        var ways = linked.Placement!.Ways;
        Train?[] trains = [null, .. duty.Trains, null];
        var breaches = ways.Index().Where(each => each.Item.IsBreach);
        Breaches.AddRange(breaches.Select(each => new Breach(duty, trains[each.Index], trains[each.Index + 1])));

        // A breach has no calls, so it would lose the light runs to an outage.
        bool isWhole = ways.Length > 0 && !(linked.Placement.HasBreach && duty.Class.Rules.Outages.Length > 0);
        return isWhole ? duty with { Itinerary = linked.ItineraryOf(ways) } : duty;
    }
}
