namespace LocoPlanner.Planning;

/// <summary>A workshop road or a fuel point. A station may have several.</summary>
public sealed record Depot(string Station)
{
    /// <summary>The services that it offers. None is all.</summary>
    public IReadOnlyList<string> Services { get; init; } = [];

    /// <summary>The locomotive types that it takes. None is all.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    public TimeOnly Opens { get; init; }

    /// <summary>If no later than <see cref="Opens"/>, on the next day. So the default is always open.</summary>
    public TimeOnly Closes { get; init; }

    /// <summary>The days on which it opens. None is all.</summary>
    public IReadOnlyList<DayOfWeek> Days { get; init; } = [];

    /// <summary>How many visits may overlap. Null is any number.</summary>
    public int? Places { get; init; }

    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }

    public bool Offers(string service, string type) =>
        (Services.Count == 0 || Services.Contains(service)) && (Types.Count == 0 || Types.Contains(type));

    public bool OpensOn(DayOfWeek day) => Days.Count == 0 || Days.Contains(day);

    /// <summary>When the opening period that begins on a day does so, and when it ends.</summary>
    internal (Moment Opens, Moment Closes) HoursOn(DateOnly day, Clock clock)
    {
        var lastDay = Closes <= Opens ? day.AddDays(1) : day;
        return (clock.ReadDaily(day.ToDateTime(Opens)), clock.ReadDaily(lastDay.ToDateTime(Closes)));
    }
}

/// <summary>A calendar day on which the depots of a station take no visit.</summary>
public sealed record DepotClosure(string Station, DateOnly Day)
{
    /// <summary>The file that it was read from. Null if the planner entered it.</summary>
    public string? File { get; init; }

    public int? Row { get; init; }
}
