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
}
