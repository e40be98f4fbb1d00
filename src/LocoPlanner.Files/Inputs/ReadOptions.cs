using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What the user has told us about an upload, now or before.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// From field to header, as <c>--column</c> gives them. A field may name its table, as in <c>links.from</c>.
    /// An empty header leaves an optional field out.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// From header to field, as answered at earlier uploads.
    /// Used only for a field that would have no column, or several.
    /// </summary>
    public IReadOnlyDictionary<string, string> RememberedColumns { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// From a table's <c>Place</c>, or the name of its file or sheet, to its role. Null leaves the table out.
    /// </summary>
    public IReadOnlyDictionary<string, TableKind?> TableRoles { get; init; } = new Dictionary<string, TableKind?>();

    public DateOrder? DateOrder { get; init; }

    /// <summary>
    /// The network from last time.
    /// Used when the upload has no links of its own, and most of its stations lie on this one.
    /// </summary>
    public RailNetwork? KnownNetwork { get; init; }

    /// <summary>
    /// The fleet of the revision that the upload replaces.
    /// Where the upload has none, its assigned orders and outages must name these locomotives.
    /// </summary>
    public IReadOnlyList<Locomotive> KnownFleet { get; init; } = [];

    /// <summary>
    /// The orders of the revision, plan or roster that the upload goes with, each id once.
    /// They keep their ids, so a daily train can be delayed into a day on which its number runs again.
    /// </summary>
    public IReadOnlyList<KnownOrder> KnownOrders { get; init; } = [];

    /// <summary>Orders may have been cancelled, so a connection that names no order is only worth a warning.</summary>
    public bool IsUnderWay { get; init; }

    internal bool LeavesOutHiddenRows { get; init; }

    /// <summary>
    /// The table of links holds distances and not track, so light runs follow the trains, with its km.
    /// </summary>
    internal bool LinksFollowTrains { get; init; }

    /// <summary>Where it is known before planning, a running time is counted in true minutes.</summary>
    internal string? TimeZone { get; init; }

    /// <summary>The revision that the upload changes. Its orders stay where the upload has none.</summary>
    internal Month? Revised { get; init; }

    /// <summary>The upload's tables are added to those of <see cref="Revised"/>, and do not replace them.</summary>
    internal bool Adds { get; init; }

    internal Selection Selection { get; init; } = Selection.Everything;
}

/// <summary>How to read a date such as 01/09/2026.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}
