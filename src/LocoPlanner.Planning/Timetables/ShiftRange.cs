namespace LocoPlanner.Planning;

/// <summary>The shifts that a train may have, in minutes after its ordered time. The default allows none.</summary>
internal readonly record struct ShiftRange(int Least, int Most)
{
    /// <summary>Its shift in the base plan, which costs nothing to keep.</summary>
    public int Agreed { get; init; }

    public int Width => Most - Least;

    /// <summary>The least shift, either way.</summary>
    public int Nearest => Math.Clamp(0, Least, Most);

    public static ShiftRange Of(Order order, PlanSettings settings) =>
        new(-(order.EarlierMinutes ?? settings.ShiftMinutes), order.LaterMinutes ?? settings.ShiftMinutes);

    public static ShiftRange Only(int shift) => new(shift, shift) { Agreed = shift };

    public bool Contains(int shift) => Least <= shift && shift <= Most;
}
