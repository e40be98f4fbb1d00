namespace LocoPlanner.Planning;

/// <summary>An inspection, refuelling or the like, which falls due by the clock, by the km run, or by both.</summary>
/// <param name="Minutes">How long a visit takes.</param>
public sealed record Service(string Name, int Minutes)
{
    /// <summary>The locomotive types that need it. None is all.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    /// <summary>The longest time from the end of one visit to the end of any run before the next.</summary>
    public int? EveryMinutes { get; init; }

    /// <summary>The longest way between two visits.</summary>
    public Distance? EveryDistance { get; init; }

    /// <summary>The smaller services that a visit for this one also stands for.</summary>
    public IReadOnlyList<string> Includes { get; init; } = [];

    /// <summary>A locomotive that has a home has it only there.</summary>
    public bool HomeOnly { get; init; }

    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }

    public bool IsFor(string type) => Types.Count == 0 || Types.Contains(type);

    /// <summary>Whether a visit for this service starts the counters of another again.</summary>
    internal bool Resets(Service other) => other.Name == Name || Includes.Contains(other.Name);

    /// <summary>Whether a depot may do it for a locomotive.</summary>
    internal bool IsDoneAt(Depot depot, string type, string? home) =>
        depot.Offers(Name, type) && !(HomeOnly && home is not null && home != depot.Station);
}

/// <summary>When a locomotive of the fleet last had a service.</summary>
public sealed record LastService(string Locomotive, string Service)
{
    /// <summary>The end of that visit. Null starts the clock at the locomotive's first leg.</summary>
    public WallTime? DoneAt { get; init; }

    public Distance RunSince { get; init; }

    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}

/// <summary>The planner's ruling that a locomotive has a service at this time and place.</summary>
public sealed record FixedVisit(string Locomotive, string Service, string Station, WallTime Start)
{
    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
