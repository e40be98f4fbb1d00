using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>What holds for one re-plan only. Later ones do not inherit it.</summary>
/// <param name="ChangeKm">In place of <see cref="PlanSettings.ChangeKm"/>.</param>
/// <param name="TidyFrom">For a tidying, the time before which nothing may change, in place of now.</param>
public sealed record ReplanTerms(decimal? ChangeKm, WallTime? TidyFrom = null)
{
    /// <summary>A planner is waiting for it, so its search is kept short.</summary>
    public bool IsQuick { get; init; }

    public PlanSettings ApplyTo(PlanSettings settings)
    {
        var priced = settings with { ChangeKm = ChangeKm };
        return IsQuick ? Replans.Quick(priced) : priced;
    }
}
