namespace LocoPlanner.App;

internal static class PageDefaults
{
    /// <summary>For a month's first plan. Commands and the API leave both of these off.</summary>
    public static PlanSettings Settings { get; } = new() { ChangeKm = 100, LightBufferMinutes = 180 };
}
