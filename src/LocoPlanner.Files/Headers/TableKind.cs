namespace LocoPlanner.Files;

public enum TableKind
{
    Orders,

    /// <summary>A list of line sections, or a square table of distances.</summary>
    Links,
    Stations,
    Types,
    Fleet,
    Connections,

    /// <summary>Which locomotive works which order. It is no part of a month, and is passed over there.</summary>
    Roster,

    /// <summary>The times in which locomotives are out of service.</summary>
    Outages,

    /// <summary>Inspections, refuelling and the like, with their limits.</summary>
    Services,
    Depots,

    /// <summary>When each locomotive last had each service.</summary>
    History,
    FixedVisits,

    /// <summary>The days on which depots are closed.</summary>
    Closures,

    /// <summary>The planner's own times for light runs.</summary>
    LightRunTimes,
}
