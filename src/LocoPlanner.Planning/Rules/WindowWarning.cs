namespace LocoPlanner.Planning;

/// <summary>What a plan says when the window has cost it locomotives.</summary>
public static class WindowWarning
{
    public static Message For(PlanSettings settings, PlanSummary summary) => Message.Of(
        $"The {settings.WindowHours}-hour window costs {summary.WindowCost:# locomotive|# locomotives}: this plan needs {summary.Locomotives - summary.SpareLocomotives}, and {summary.LocomotivesWithoutWindow} would do without it.");
}
