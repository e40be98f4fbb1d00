using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>Runs as planners see them.</summary>
public sealed class RunStore(Database database, SharedCache cache)
{
    public async Task AddAsync(Run run)
    {
        await using var db = database.Open();
        db.Add(run);
        await db.SaveChangesAsync();
    }

    /// <summary>Stores a plan that needed no worker, as a run that is done. Returns the run's id.</summary>
    public async Task<Guid> AddPlanAsync(Revision revision, Plan plan, string? by)
    {
        var run = new Run
        {
            MonthId = revision.MonthId,
            RevisionId = revision.Id,
            Settings = plan.Settings,
            CreatedBy = by,
            Status = RunStatus.Done,
            FinishedAt = DateTimeOffset.UtcNow,
            Summary = plan.Summary,
        };
        await using var db = database.Open();
        db.AddRange(run, RunResult.Of(run.Id, PlanShapes.Plan.ToDocument(plan)));
        await db.SaveChangesAsync();
        return run.Id;
    }

    /// <summary>Null if there is no such run or its month has been deleted.</summary>
    public async Task<Run?> FindAsync(Guid id)
    {
        await using var db = database.Open();
        var visible = db.Runs.Where(row => db.Months.Any(month => month.Id == row.MonthId && month.DeletedAt == null));
        return await visible.Include(row => row.Revision).SingleOrDefaultAsync(row => row.Id == id);
    }

    /// <summary>The newest first.</summary>
    public async Task<List<Run>> ListAsync(Guid monthId, RunKind kind)
    {
        await using var db = database.Open();
        var listed = await db
            .Runs.Where(row => row.MonthId == monthId && row.Kind == kind)
            .OrderByDescending(row => row.CreatedAt)
            .Select(row => new { row.Id, row.Name })
            .ToListAsync();
        var whole = db.Runs.Include(row => row.Revision);
        var runs = await cache.RowsAsync(
            listed.ConvertAll(row => row.Id),
            ids => whole.Where(row => ids.Contains(row.Id)).ToDictionaryAsync(row => row.Id),
            isFinal: run => !run.IsActive
        );

        // Of a run that has ended, only the name can change.
        return [.. runs.Zip(listed, (run, now) => run.Name == now.Name ? run : run with { Name = now.Name })];
    }

    /// <summary>The plan of a run that is done.</summary>
    public Task<Plan> PlanAsync(Guid runId) =>
        cache.GetAsync(runId, async () => (await ResultAsync<Plan>(runId))!, plan => plan.Summary.Orders);

    /// <summary>What a run has stored so far, if anything.</summary>
    /// <typeparam name="T"><see cref="Plan"/>, or a list or an array of <see cref="TrialResult"/>.</typeparam>
    public async Task<T?> ResultAsync<T>(Guid runId)
        where T : class
    {
        await using var db = database.Open();
        if (await db.RunResults.SingleOrDefaultAsync(row => row.RunId == runId) is not { } result)
        {
            return null;
        }

        if (typeof(T) == typeof(Plan))
        {
            return PlanShapes.Plan.FromDocument(result.Read()) as T;
        }

        var trials = RunShapes.Trials.FromDocument(result.Read());
        return trials.ToList() as T
            ?? trials.ToArray() as T
            ?? throw new NotSupportedException($"No run stores a {typeof(T)}.");
    }

    /// <param name="name">A blank one takes the name away.</param>
    /// <exception cref="BadInputException">The name is too long or holds control characters.</exception>
    public async Task RenameAsync(Guid id, string? name)
    {
        name = string.IsNullOrWhiteSpace(name) ? null : name.Trim();
        if (name is not null && (name.Length > MonthStore.LongestName || name.Any(char.IsControl)))
        {
            throw new BadInputException(
                Message.Of($"Give the run a name of at most {MonthStore.LongestName} characters, on one line.")
            );
        }

        await using var db = database.Open();
        await db.Runs.Where(row => row.Id == id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Name, name));
    }

    /// <summary>Does nothing to a run that has ended.</summary>
    public async Task CancelAsync(Guid id)
    {
        await using var db = database.Open();
        await db
            .Runs.Active(id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, RunStatus.Cancelled)
                    .SetProperty(row => row.FinishedAt, DateTimeOffset.UtcNow)
            );
    }

    public async Task StopAndKeepBestAsync(Guid id)
    {
        await using var db = database.Open();
        await db.Runs.Active(id).ExecuteUpdateAsync(set => set.SetProperty(row => row.StopRequested, true));
    }

    /// <summary>The newest first.</summary>
    public async Task<List<Publication>> PublicationsAsync(Guid monthId)
    {
        await using var db = database.Open();
        return await db
            .Publications.Where(row => row.MonthId == monthId)
            .OrderByDescending(row => row.Number)
            .ToListAsync();
    }

    /// <param name="replacing">The publication that the planner saw as the current one.</param>
    /// <exception cref="ConflictException">Another plan has been published since.</exception>
    public async Task PublishAsync(Run run, Publication? replacing, string? by)
    {
        if (run.Summary is null)
        {
            throw new ConflictException(Message.Of($"Only a run that has made a plan can be published."));
        }

        if (run.Settings.CycleDays is not null)
        {
            throw new ConflictException(
                Message.Of($"A plan that repeats cannot be published. Lay it over a month, and publish that.")
            );
        }

        await using var db = database.Open();
        db.Add(new Publication(run.MonthId, (replacing?.Number ?? 0) + 1, run.Id, DateTimeOffset.UtcNow, by));
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateException failure) when (ConflictException.IsDuplicate(failure))
        {
            throw new ConflictException(
                Message.Of($"Another plan was published while you were looking at this one, so this one has not been.")
            );
        }
    }
}
