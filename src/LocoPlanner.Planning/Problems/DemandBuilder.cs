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
        int tow = connections.Rulings.IsKept(train) ? 0 : connections.Timetable.Settings.Tow;
        return new Demand(train, kept.ClassOf(train)?.Alone ?? ClassesFor(train), train.Locos, tow, Optional: !mayAdd);
    }

    private IReadOnlyList<LocomotiveClass> ClassesFor(Train train)
    {
        // Where every train must run, so must a whole chain of kept connections, on one type.
        var allowed = mayAdd ? kept.Connections.TypesFor(train) : train.Types;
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
