namespace LocoPlanner.App;

/// <summary>A change that is not published yet, and the revision that last undid or redid it.</summary>
public sealed record DraftChange(Revision Made, Revision? LastReversal, bool IsUndone)
{
    public Revision LastStep => LastReversal ?? Made;
}

/// <summary>A month's one draft: the revisions since its published plan, and the re-plan that takes them in.</summary>
/// <remarks>
/// Nothing else is stored for it. Each re-plan starts from the published plan and not from the draft before, so undoing
/// a change gives back the plan as it was.
/// </remarks>
public sealed class Draft
{
    private readonly List<Run> replans;

    /// <summary>Each list has the newest first.</summary>
    public Draft(
        int activity,
        MonthListing listing,
        List<Revision> revisions,
        List<Run> runs,
        List<Publication> publications
    )
    {
        (Activity, Listing, Revisions, Runs, Publications) = (activity, listing, revisions, runs, publications);
        Basis = listing.IsPublished ? listing.Run : runs.Find(run => run.Summary is not null && IsFirst(run));
        replans = runs.FindAll(run => Basis is not null && run.BaseRunId == Basis.Id);

        int start = Basis?.Revision.Number ?? listing.Revision.Number;
        var since = revisions.FindAll(revision =>
            revision.Number > start && revision.Number <= listing.Revision.Number
        );
        var reversals = since.ToLookup(revision => revision.Reverses);
        var made = since.Where(revision => !(revision.Reverses > start));
        Changes = [.. made.Select(revision => ChangeOf(revision, [.. reversals[revision.Number]]))];

        // A cycle itself cannot be re-planned.
        bool IsFirst(Run run) => run.Settings.CycleDays is null && (run.BaseRunId is null || KeepsToCycle(run));

        static DraftChange ChangeOf(Revision revision, Revision[] steps) =>
            new(revision, steps.FirstOrDefault(), IsUndone: steps.Length % 2 == 1);
    }

    /// <summary>As <see cref="MonthStore.ActivityAsync"/> was before any of this was read.</summary>
    public int Activity { get; }

    public MonthListing Listing { get; }

    public List<Revision> Revisions { get; }

    public List<Run> Runs { get; }

    public List<Publication> Publications { get; }

    /// <summary>The published plan. Until there is one, the latest that was made afresh.</summary>
    public Run? Basis { get; }

    /// <summary>The newest first.</summary>
    public List<DraftChange> Changes { get; }

    public int ChangesInForce => Changes.Count(change => !change.IsUndone);

    /// <summary>The re-plan of the month as it stands, in whatever state.</summary>
    public Run? Replan => replans is [var latest, ..] && latest.RevisionId == Listing.Revision.Id ? latest : null;

    public bool NeedsReplan => Basis is not null && Replan is null && Basis.RevisionId != Listing.Revision.Id;

    public IEnumerable<Run> Outdated => replans.Where(run => run.IsActive);

    /// <summary>The newest plan that there is to draw. With nothing to publish, that is the published one.</summary>
    public Run? Shown => IsOpen ? Newest : Basis;

    /// <summary>The plan that is shown takes in every change.</summary>
    public bool IsUpToDate => !NeedsReplan && Replan is null or { Summary: not null };

    /// <summary>There is something that the depots do not have yet.</summary>
    public bool IsOpen =>
        Basis is not null
        && (
            !Listing.IsPublished
            || ChangesInForce > 0
            || Settings != Basis.Settings with { Locomotives = null }
            || (IsUpToDate && Newest!.Summary!.LightRunning != Basis.Summary!.LightRunning)
        );

    /// <summary>For the next re-plan. There must be a plan.</summary>
    public PlanSettings Settings => (replans.FirstOrDefault() ?? Basis!).Settings with { Locomotives = null };

    /// <inheritdoc cref="Settings"/>
    public WallTime Now =>
        SuggestedNow.For(replans.FirstOrDefault() ?? (KeepsToCycle(Basis!) ? Basis! with { Now = null } : Basis!));

    private Run? Newest => replans.Find(run => run.Summary is not null) ?? Basis;

    /// <summary>What Undo takes back: the planner's own latest step, and never a colleague's.</summary>
    public DraftChange? ToUndo(string? planner) => LatestOf(planner, isUndone: false);

    public DraftChange? ToRedo(string? planner) => LatestOf(planner, isUndone: true);

    /// <summary>Whether it is a cycle laid over this month. No other base plan comes from elsewhere.</summary>
    public bool KeepsToCycle(Run run) =>
        run.BaseRunId is { } basis && !Runs.Exists(other => other.Id == basis && other.Settings.CycleDays is null);

    public Standing StandingOf(Run run) =>
        Publications.FindIndex(publication => publication.RunId == run.Id) switch
        {
            < 0 => Standing.Draft,
            0 => Standing.Published,
            _ => Standing.Superseded,
        };

    private DraftChange? LatestOf(string? planner, bool isUndone) =>
        Changes
            .Where(change => change.IsUndone == isUndone && change.LastStep.CreatedBy == planner)
            .MaxBy(change => change.LastStep.Number);
}
