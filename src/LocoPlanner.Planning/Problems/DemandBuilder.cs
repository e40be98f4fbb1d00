namespace LocoPlanner.Planning;

/// <summary>Works out the places on each train, and the classes that can take them.</summary>
internal sealed class DemandBuilder(
    KeptUnderWay kept,
    Dictionary<string, LocomotiveClass> types,
    IReadOnlyList<LocomotiveState> inService,
    bool mayAdd
)
{
    private readonly HashSet<LocomotiveClass> present = [.. inService.Select(locomotive => locomotive.Class)];
    private readonly ILookup<string, LocomotiveClass> singles = inService
        .Select(locomotive => locomotive.Class)
        .Where(each => each.IsSingle)
        .ToLookup(each => each.Type);

    public Demand For(Train train)
    {
        var connections = kept.Connections;
        var services = connections.Timetable.Services;

        // A service may cut a chain of kept connections short. Otherwise it must run whole, on one type.
        bool mustRun = mayAdd && !(services.Exist && connections.Rulings.IsKept(train));
        var allowed = mustRun ? connections.TypesFor(train) : train.Types;
        if (services.Exist)
        {
            allowed = [.. allowed.Where(type => services.LimitBrokenBy(train, type, onlyIfCertain: true) is null)];
        }

        var classes =
            kept.ClassOf(train) is { } bound && allowed.Contains(bound.Type) ? bound.Alone : ClassesFor(train, allowed);
        return new Demand(train, classes, train.Locos, connections.RoomInTow(train), !mustRun || classes.Count == 0);
    }

    private IReadOnlyList<LocomotiveClass> ClassesFor(Train train, IReadOnlyList<string> allowed)
    {
        if (mayAdd && allowed is [var only] && !singles.Contains(only))
        {
            return types[only].Alone;
        }

        var classes = new List<LocomotiveClass>();
        foreach (string type in allowed.Distinct())
        {
            if (mayAdd || present.Contains(types[type]))
            {
                classes.Add(types[type]);
            }

            classes.AddRange(singles[type].Where(each => !each.Rules.Outages.Any(outage => outage.Overlaps(train))));
        }

        return classes is [var alone] ? alone.Alone : classes;
    }
}
