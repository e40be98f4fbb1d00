namespace LocoPlanner.Planning;

/// <summary>What a plan says when the window has cost it locomotives.</summary>
public static class WindowWarning
{
    /// <summary>
    /// While the fleet is not proven least, a better choice of types might save as much with the window.
    /// </summary>
    public static Message For(PlanSettings settings, PlanSummary summary) =>
        !summary.LocomotivesProven && summary.SpareLocomotives == 0
            ? Message.Of(
                $"""
                The {settings.WindowHours}-hour window may cost locomotives: this plan has {summary.Locomotives},
                and {summary.LocomotivesWithoutWindow} would do without it.
                """
            )
            : Message.Of(
                $"""
                The {settings.WindowHours}-hour window costs {summary.WindowCost:# locomotive|# locomotives}: this
                plan needs {summary.Locomotives - summary.SpareLocomotives}, and {summary.LocomotivesWithoutWindow}
                would do without it.
                """
            );
}
