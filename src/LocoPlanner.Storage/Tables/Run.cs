using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

public enum RunKind
{
    Plan,
    Experiment,
}

public enum RunStatus
{
    Queued,
    Running,
    Done,
    Failed,
    Cancelled,
}

/// <summary>
/// A piece of background work on one revision with one choice of settings. Once ended, only its name changes.
/// </summary>
public sealed record Run
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public RunKind Kind { get; init; }

    public required Guid MonthId { get; init; }

    public required Guid RevisionId { get; init; }

    /// <summary>Filled in on reading.</summary>
    public Revision Revision { get; init; } = null!;

    public required PlanSettings Settings { get; init; }

    /// <summary>What a planner calls it, if anything.</summary>
    public string? Name { get; init; }

    /// <summary>For a re-plan, the run whose plan it follows.</summary>
    public Guid? BaseRunId { get; init; }

    /// <summary>For a re-plan, the time before which nothing may change.</summary>
    public WallTime? Now { get; init; }

    /// <summary>For a re-plan that takes up an offer, how it departs from its settings and its now.</summary>
    public ReplanTerms? Terms { get; init; }

    public DateTimeOffset CreatedAt { get; init; } = DateTimeOffset.UtcNow;

    public required string? CreatedBy { get; init; }

    public RunStatus Status { get; init; }

    public PlanProgress? Progress { get; init; }

    /// <summary>The planner has asked for the best plan found so far.</summary>
    public bool StopRequested { get; init; }

    /// <summary>How often a worker has taken it up and not given it back.</summary>
    public int Attempts { get; init; }

    public string? JobId { get; init; }

    /// <summary>
    /// Names the latest attempt, so that a worker which was taken for dead learns that it has been replaced.
    /// </summary>
    public Guid? Claim { get; init; }

    /// <summary>When the worker that holds the claim last reported, on the database's clock.</summary>
    public DateTimeOffset? SeenAt { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    /// <summary>The time that the work itself took, without waiting or storing.</summary>
    public int? Milliseconds { get; init; }

    public PlanSummary? Summary { get; init; }

    public Message? Failure { get; init; }

    /// <summary>The settings with the <see cref="Terms"/> applied.</summary>
    public PlanSettings SettingsInForce => Terms?.ApplyTo(Settings) ?? Settings;

    public bool IsActive => Status is RunStatus.Queued or RunStatus.Running;
}

/// <summary>The moment at which a run became its month's plan. The one with the highest number holds.</summary>
public sealed record Publication(Guid MonthId, int Number, Guid RunId, DateTimeOffset PublishedAt, string? PublishedBy);
