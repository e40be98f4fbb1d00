namespace LocoPlanner.Storage;

/// <summary>Queries for the runs that have not ended.</summary>
internal static class ActiveRuns
{
    public static IQueryable<Run> Active(this IQueryable<Run> runs, Guid id) =>
        runs.Where(row => row.Id == id && (row.Status == RunStatus.Queued || row.Status == RunStatus.Running));

    public static IQueryable<Run> Held(this IQueryable<Run> runs, Guid id, Guid? claim) =>
        runs.Where(row => row.Id == id && row.Status == RunStatus.Running && row.Claim == claim);

    /// <summary>Within a query, the time is the database's, so the machines' clocks need not agree.</summary>
    public static IQueryable<Run> Unattended(this IQueryable<Run> runs) =>
        runs.Where(row => row.Status == RunStatus.Queued || row.Status == RunStatus.Running)
            .Where(row =>
                row.Status == RunStatus.Queued
                || row.SeenAt!.Value.AddSeconds(RunLedger.LeaseSeconds) < DateTimeOffset.UtcNow
            );
}
