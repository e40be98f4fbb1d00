namespace LocoPlanner.Planning;

/// <summary>A start, a train or an outage on a flow's path, while <see cref="TailExchanges"/> works on it.</summary>
internal sealed class Stop
{
    public Activity Activity { get; init; }

    public TimedOutage? Outage { get; init; }

    public Train? Train => Activity.Train;

    /// <summary>Of a locomotive that leaves this stop.</summary>
    public Position Position { get; set; }

    /// <summary>The order that such a locomotive has worked last.</summary>
    public Train? Worked { get; set; }

    /// <summary>A start whose locomotive is saved if it has no train.</summary>
    public bool Counts { get; init; }

    public Stop? Previous { get; set; }

    public Stop? Next { get; set; }

    /// <summary>It is part of a prefix.</summary>
    public bool IsTaken { get; set; }

    /// <summary>Of the cheapest way found to it, which comes through <see cref="Via"/>.</summary>
    public long? Cost { get; set; }

    public Stop? Via { get; set; }

    public static Stop At(Activity activity) =>
        new()
        {
            Activity = activity,
            Position = Position.After(activity.Train),
            Worked = activity.Train,
        };
}
