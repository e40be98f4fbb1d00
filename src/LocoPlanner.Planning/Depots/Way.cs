namespace LocoPlanner.Planning;

/// <summary>One way from a train to the next, as a summary of what it asks of the limits and does to them.</summary>
/// <remarks>
/// A locomotive's state is when each clock runs out, and how many metres each km counter has left. A visit never makes
/// that less, so the state after a way is the greater of the state before and <see cref="Due"/>, less the metres run.
/// </remarks>
internal struct Way
{
    public long Cost;

    /// <summary>Run light.</summary>
    public long Metres;

    /// <summary>The least state with which a locomotive may set out on it.</summary>
    public Limits Need;

    /// <summary>When its visits make each service due, with metres counted from its start.</summary>
    public Limits Due;

    public Call? LastCall;

    /// <summary>It stands for visits that there is no time or place for, so that a search can pass through.</summary>
    public bool IsBreach;

    /// <summary>It breaks a rule that a re-plan's past has left no way to keep.</summary>
    public bool IsLastResort;
}
