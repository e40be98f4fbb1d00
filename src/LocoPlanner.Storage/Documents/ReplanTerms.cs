using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>What holds for one re-plan only. Later ones do not inherit it.</summary>
/// <param name="ChangeKm">In place of <see cref="PlanSettings.ChangeKm"/>.</param>
/// <param name="TidyFrom">For a tidying, the time before which nothing may change, in place of now.</param>
public sealed record ReplanTerms(decimal? ChangeKm, WallTime? TidyFrom = null);
