using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>
/// Runs as workers see them. Each step applies only to a run that has not ended, so a job that is delivered twice ends
/// it once.
/// </summary>
/// <remarks>
/// A worker holds a run for as long as it keeps reporting. One that has been silent for <see cref="LeaseSeconds"/> is
/// taken for dead.
/// </remarks>
public sealed class RunLedger(Database database, SharedCache cache)
{
    public const int LeaseSeconds = 15;

    /// <summary>The runs that have not ended and that no living worker holds.</summary>
    public async Task<List<Run>> UnattendedAsync()
    {
        await using var db = database.Open();
        return await db.Runs.Unattended().OrderBy(row => row.CreatedAt).ToListAsync();
    }

    /// <summary>Null if the run has ended or a living worker holds it.</summary>
    public async Task<Run?> UnattendedAsync(Guid id)
    {
        await using var db = database.Open();
        return await db.Runs.Unattended().SingleOrDefaultAsync(row => row.Id == id);
    }

    public async Task AssignJobAsync(Guid id, string jobId)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.JobId, jobId));
    }

    /// <summary>Counts an attempt. Returns null if the run has ended or a living worker holds it.</summary>
    public async Task<Run?> ClaimAsync(Guid id)
    {
        Guid? claim = Guid.NewGuid();
        await using var db = database.Open();
        await db
            .Runs.Unattended()
            .Where(row => row.Id == id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, RunStatus.Running)
                    .SetProperty(row => row.Attempts, row => row.Attempts + 1)
                    .SetProperty(row => row.Claim, claim)
                    .SetProperty(row => row.SeenAt, _ => DateTimeOffset.UtcNow)
            );
        return await db.Runs.Held(id, claim).Include(row => row.Revision).SingleOrDefaultAsync();
    }

    /// <summary>A worker that stops in good order does not count against the run.</summary>
    public async Task GiveBackAsync(Run claimed)
    {
        await using var db = database.Open();
        await db
            .Runs.Held(claimed.Id, claimed.Claim)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, RunStatus.Queued)
                    .SetProperty(row => row.Attempts, row => row.Attempts - 1)
            );
    }

    /// <summary>
    /// Renews the claim and stores the progress. Returns the run as it now stands, or null if it has ended or passed to
    /// another worker.
    /// </summary>
    public async Task<Run?> ReportAsync(Run claimed, PlanProgress? progress)
    {
        await using var db = database.Open();
        var held = db.Runs.Held(claimed.Id, claimed.Claim);
        await held.ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.Progress, progress).SetProperty(row => row.SeenAt, _ => DateTimeOffset.UtcNow)
        );
        return await held.SingleOrDefaultAsync();
    }

    public async Task FinishAsync(Guid id, Plan plan, TimeSpan took)
    {
        if (await StoreAsync(id, PlanShapes.Plan.ToDocument(plan), RunStatus.Done, plan.Summary, took))
        {
            cache.Keep(id, plan, kept => kept.Summary.Orders);
        }
    }

    /// <summary>Keeps the trials made so far, so that a new worker carries on from them.</summary>
    /// <typeparam name="T"><see cref="TrialResult"/>.</typeparam>
    public Task KeepTrialsAsync<T>(Guid id, IReadOnlyList<T> trials, bool complete, TimeSpan took)
    {
        string document = RunShapes.Trials.ToDocument([.. trials.Cast<TrialResult>()]);
        return StoreAsync(id, document, complete ? RunStatus.Done : RunStatus.Running, summary: null, took);
    }

    public async Task FailAsync(Guid id, Message reason)
    {
        await using var db = database.Open();
        await db
            .Runs.Active(id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, RunStatus.Failed)
                    .SetProperty(row => row.Failure, reason)
                    .SetProperty(row => row.FinishedAt, DateTimeOffset.UtcNow)
            );
    }

    private async Task<bool> StoreAsync(Guid id, string document, RunStatus status, PlanSummary? summary, TimeSpan took)
    {
        int milliseconds = (int)Math.Min(int.MaxValue, took.TotalMilliseconds);
        byte[] compressed = RunResult.Of(id, document).Compressed!;
        DateTimeOffset? finishedAt = status == RunStatus.Done ? DateTimeOffset.UtcNow : null;
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync();
        int updated = await db
            .Runs.Active(id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, status)
                    .SetProperty(row => row.Summary, summary)
                    // An experiment that gets further with each attempt is not what kills its worker.
                    .SetProperty(row => row.Attempts, row => finishedAt == null ? 1 : row.Attempts)
                    .SetProperty(row => row.Milliseconds, milliseconds)
                    .SetProperty(row => row.FinishedAt, finishedAt)
            );
        if (updated == 0)
        {
            return false;
        }

        await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO run_results (run_id, compressed) VALUES ({id}, {compressed})
            ON CONFLICT (run_id) DO UPDATE SET document = NULL, compressed = excluded.compressed
            """
        );
        await transaction.CommitAsync();
        return true;
    }
}
