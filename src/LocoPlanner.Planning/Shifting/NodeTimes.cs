namespace LocoPlanner.Planning;

/// <summary>
/// The way to a station: the minutes until a locomotive could leave there with a train, and its length.
/// </summary>
internal readonly record struct Lead(int Minutes, int Metres);

/// <summary>The connection rule at one node, tabulated at the ordered times.</summary>
/// <param name="Free">When a locomotive can leave the node.</param>
/// <param name="Leads">For each station, counted from then.</param>
internal readonly record struct NodeTimes(int Free, Lead[] Leads, int LongestWait)
{
    /// <summary>Its number among the graph's trains, or −1 for a start.</summary>
    public int Train { get; init; }

    public int Departure { get; init; }

    public int Station { get; init; }

    /// <summary>A start whose locomotive is saved if it has no train.</summary>
    public bool Counts { get; init; }

    /// <summary>A train that may be left uncovered.</summary>
    public bool MayDrop { get; init; }

    public bool IsRuled { get; init; }
}
