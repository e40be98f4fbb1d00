using Hangfire;
using Hangfire.States;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Jobs;

/// <summary>Accepts runs. Once one is stored it will be done: if its job is lost, the sweeper makes another.</summary>
public sealed class RunStarter(MonthStore months, RunStore runs, RunLedger ledger, IBackgroundJobClient jobs)
{
    /// <param name="basis">For a re-plan, the run to follow and the time before which nothing may change.</param>
    /// <exception cref="BadInputException">The month cannot be planned with these settings.</exception>
    public Task<Guid> StartAsync(
        RunKind kind,
        Revision revision,
        PlanSettings settings,
        string? by,
        (Run Run, WallTime Now)? basis = null
    ) => StartAsync(kind, revision, settings, by, basis, terms: null);

    /// <summary>Starts a re-plan that keeps the settings for later ones, but is itself made on other terms.</summary>
    /// <inheritdoc cref="StartAsync(RunKind, Revision, PlanSettings, string, ValueTuple{Run, WallTime}?)"/>
    public Task<Guid> ReplanAsync(
        Revision revision,
        PlanSettings settings,
        string? by,
        (Run Run, WallTime Now) basis,
        ReplanTerms? terms
    ) => StartAsync(RunKind.Plan, revision, settings, by, basis, terms);

    /// <summary>Starts a plan of a whole month that keeps to a cycle wherever it can, by that cycle's rules.</summary>
    /// <exception cref="BadInputException">The run is no cycle, or the
    /// month cannot be planned by its rules.</exception>
    public async Task<Guid> LayOverAsync(Revision revision, Run cycle, string? by)
    {
        if (cycle.Settings.CycleDays is null)
        {
            throw new BadInputException(Message.Of($"Only a plan that repeats can be laid over a month."));
        }

        var settings = cycle.Settings with { CycleDays = null, RobustPercent = null, SearchRounds = null };
        var now = Planner.BeforeAnything(await months.LoadAsync(revision));
        return await StartAsync(RunKind.Plan, revision, settings, by, (cycle, now), terms: null);
    }

    private async Task<Guid> StartAsync(
        RunKind kind,
        Revision revision,
        PlanSettings settings,
        string? by,
        (Run Run, WallTime Now)? basis,
        ReplanTerms? terms
    )
    {
        // A re-plan has an objective of its own, in which a number of locomotives to spend has no place.
        settings = basis is null ? settings : settings with { Locomotives = null };
        var month = await months.LoadAsync(revision);
        Planner.Validate(month, settings, basis?.Now);
        if (kind == RunKind.Experiment)
        {
            // Refuses a network that would not fit in memory.
            Experiment.Trials(month, settings, algorithms: [], starts: []);
        }

        var run = new Run
        {
            Kind = kind,
            MonthId = revision.MonthId,
            RevisionId = revision.Id,
            Settings = settings,
            BaseRunId = basis?.Run.Id,
            Now = basis?.Now,
            Terms = terms,
            CreatedBy = by,
        };
        await runs.AddAsync(run);
        try
        {
            await EnqueueAsync(run);
        }
        catch (Exception failure) when (failure is BackgroundJobClientException || Database.IsOutage(failure))
        {
            // Left to the sweeper.
        }

        return run.Id;
    }

    internal static string QueueOf(RunKind kind) => kind == RunKind.Plan ? "plans" : "experiments";

    internal async Task EnqueueAsync(Run run)
    {
        var queued = new EnqueuedState(QueueOf(run.Kind));
        string jobId = jobs.Create<RunJob>(job => job.PerformAsync(run.Id, CancellationToken.None), queued);
        await ledger.AssignJobAsync(run.Id, jobId);
    }
}
