using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>Runs as workers see them. Each step applies only to a run that has not ended, so a job that is delivered twice ends it once.</summary>
public sealed class RunLedger(Database database, SharedCache cache)
{
    public async Task<List<Run>> UnfinishedAsync()
    {
        await using var db = database.Open();
        return await db.Runs.Active().ToListAsync();
    }

    public async Task AssignJobAsync(Guid id, string jobId)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.JobId, jobId));
    }

    /// <summary>Counts an attempt. Returns null if the run has ended.</summary>
    public async Task<Run?> ClaimAsync(Guid id)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Status, RunStatus.Running).SetProperty(row => row.Attempts, row => row.Attempts + 1));
        return await db.Runs.Active(id).Include(row => row.Revision).SingleOrDefaultAsync();
    }

    /// <summary>A worker that stops in good order does not count against the run.</summary>
    public async Task GiveBackAsync(Guid id)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Status, RunStatus.Queued).SetProperty(row => row.Attempts, row => row.Attempts - 1));
    }

    /// <summary>Stores the progress, and returns the run as it now stands, or null if it has ended.</summary>
    public async Task<Run?> ReportAsync(Guid id, PlanProgress? progress)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Progress, progress));
        return await db.Runs.Active(id).SingleOrDefaultAsync();
    }

    public async Task FinishAsync(Guid id, Plan plan, TimeSpan took)
    {
        if (await StoreAsync(id, plan, RunStatus.Done, plan.Summary, took))
        {
            cache.Keep(id, plan, kept => kept.Summary.Orders);
        }
    }

    /// <summary>Keeps the trials made so far, so that a new worker carries on from them.</summary>
    public Task KeepTrialsAsync<T>(Guid id, IReadOnlyList<T> trials, bool complete, TimeSpan took) =>
        StoreAsync(id, trials, complete ? RunStatus.Done : RunStatus.Running, summary: null, took);

    public async Task FailAsync(Guid id, Message reason)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.Status, RunStatus.Failed).SetProperty(row => row.Failure, reason).SetProperty(row => row.FinishedAt, DateTimeOffset.UtcNow));
    }

    private async Task<bool> StoreAsync<T>(Guid id, T result, RunStatus status, PlanSummary? summary, TimeSpan took)
    {
        string document = StoredJson.Write(result);
        int milliseconds = (int)Math.Min(int.MaxValue, took.TotalMilliseconds);
        DateTimeOffset? finishedAt = status == RunStatus.Done ? DateTimeOffset.UtcNow : null;
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync();
        int updated = await db.Runs.Active(id).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.Status, status).SetProperty(row => row.Summary, summary).SetProperty(row => row.Attempts, 1)
            .SetProperty(row => row.Milliseconds, milliseconds).SetProperty(row => row.FinishedAt, finishedAt));
        if (updated == 0)
        {
            return false;
        }

        await db.Database.ExecuteSqlAsync($"INSERT INTO run_results (run_id, document) VALUES ({id}, {document}) ON CONFLICT (run_id) DO UPDATE SET document = excluded.document");
        await transaction.CommitAsync();
        return true;
    }
}

internal static class ActiveRuns
{
    public static IQueryable<Run> Active(this IQueryable<Run> runs) => runs.Where(row => row.Status == RunStatus.Queued || row.Status == RunStatus.Running);

    public static IQueryable<Run> Active(this IQueryable<Run> runs, Guid id) => runs.Active().Where(row => row.Id == id);
}
