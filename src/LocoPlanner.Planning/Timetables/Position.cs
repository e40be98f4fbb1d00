namespace LocoPlanner.Planning;

/// <summary>Where and from when a locomotive is free. The default is anywhere, from the start.</summary>
/// <param name="Last">The order from which the window runs, and to which rulings apply. An outage clears it.</param>
internal readonly record struct Position(int? Station, Moment? Free, Train? Last)
{
    /// <summary>In a re-plan, now: a locomotive that has been standing cannot have left earlier.</summary>
    public Moment? NotBefore { get; init; }

    /// <summary>Only a locomotive that has worked must run to the station of an outage.</summary>
    public bool HasWorked { get; init; }

    /// <summary>When a light run could leave. Null is at any time.</summary>
    public Moment? EarliestRun => Free is null || Free < NotBefore ? NotBefore : Free;

    public static Position After(Train train) => new(train.To, train.Arrival, train) { HasWorked = true };

    public Position BackFrom(TimedOutage outage) =>
        this with
        {
            Station = outage.Station ?? Station,
            Free = Free > outage.Until ? Free : outage.Until,
            Last = null,
        };
}
