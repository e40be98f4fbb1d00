using System.Diagnostics.CodeAnalysis;

namespace LocoPlanner.App;

/// <summary>Reads a month's <see cref="Draft"/>, re-plans it, and undoes its changes.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lasts as long as the process.")]
internal sealed class Drafts(MonthStore months, RunStore runs, RunStarter starter, PlanViews views)
{
    /// <summary>A repair may begin at once, and a planner needs this long to look at it.</summary>
    private const int MinutesToPublish = 10;

    /// <summary>Every open desk notices a change, and only one of them is to start its re-plan.</summary>
    private readonly SemaphoreSlim catchingUp = new(1);

    public Task<Draft> GetAsync(Guid monthId) =>
        months.UntilChangedAsync(monthId, () => ReadAsync(monthId), draft => 10 + (draft.Runs.Count / 10));

    /// <summary>Starts the re-plan of the latest revision, unless there is one.</summary>
    public async Task CatchUpAsync(Guid monthId, string? by)
    {
        await catchingUp.WaitAsync();
        try
        {
            if (await GetAsync(monthId) is { NeedsReplan: true } draft)
            {
                await ReplanAsync(draft, draft.Settings, draft.Now, by);
            }
        }
        finally
        {
            catchingUp.Release();
        }
    }

    /// <param name="isQuick">False lets the search take the whole time limit.</param>
    public async Task<Guid> ReplanAsync(
        Draft draft,
        PlanSettings settings,
        WallTime now,
        string? by,
        bool isQuick = true
    )
    {
        var terms = isQuick ? new ReplanTerms(settings.ChangeKm) { IsQuick = true } : null;
        var started = await starter.ReplanAsync(draft.Listing.Revision, settings, by, (draft.Basis!, now), terms);
        foreach (var run in draft.Outdated.Where(run => run.Terms?.IsQuick == true))
        {
            await runs.CancelAsync(run.Id);
        }

        return started;
    }

    /// <summary>Undoes a change, or redoes it if it is undone. The others stay.</summary>
    public async Task ReverseAsync(Draft draft, DraftChange change, string? by)
    {
        var (latest, made) = (draft.Listing.Revision, change.Made);
        var month = await months.LoadAsync(latest);
        var without = await months.LoadAsync(draft.Revisions.First(revision => revision.Number < made.Number));
        var with = await months.LoadAsync(made);
        var merged = change.IsUndone ? MonthMerge.Apply(month, without, with) : MonthMerge.Apply(month, with, without);
        Planner.Validate(merged, draft.Settings, draft.Now);

        var description = change.IsUndone
            ? Message.Of($"Redone: {made.Description}")
            : Message.Of($"Undone: {made.Description}");
        await months.ReverseAsync(latest, made.Number, merged, description, by);
    }

    /// <summary>A draft that has lain for a while may alter what has departed since. It is then made anew.</summary>
    /// <exception cref="ConflictException">It is not to be published as it is.</exception>
    public async Task RefuseIfOvertakenAsync(Draft draft, Run run, string? by)
    {
        var view = await views.OfAsync(run);
        bool isTheDraft = draft.Listing.IsPublished && run.BaseRunId == draft.Basis!.Id && run.Id == draft.Shown!.Id;
        if (isTheDraft && AltersThePast(view.Plan.Changes!, view.MomentOf(draft.Now)))
        {
            await ReplanAsync(draft, draft.Settings, draft.Now, by);
            throw new ConflictException(
                Message.Of(
                    $"""
                    Some of what this draft alters has departed since it was planned, so it has been planned again.
                    Look at it once more before you publish it.
                    """
                )
            );
        }
    }

    internal static bool AltersThePast(PlanChanges changes, Moment now)
    {
        var altered = changes.Locomotives.SelectMany(each => InOnlyOne(each.Before, each.After));
        return altered.Any(leg => leg.Departure >= changes.Now && leg.Departure < now - MinutesToPublish);

        static HashSet<Leg> InOnlyOne(IEnumerable<Leg> before, IEnumerable<Leg> after)
        {
            var legs = before.Select(Movement).ToHashSet();
            legs.SymmetricExceptWith(after.Select(Movement));
            return legs;
        }

        static Leg Movement(Leg leg) => leg with { SlackMinutes = null, ShiftMinutes = 0 };
    }

    /// <summary>For trying changes on the draft. There must be a plan.</summary>
    public async Task<Trials> TrialsAsync(Draft draft) =>
        new(
            await months.LoadAsync(draft.Listing.Revision),
            draft.Settings,
            (await views.OfAsync(draft.Basis!)).Plan,
            (await views.OfAsync(draft.Shown!)).Plan,
            draft.Now
        );

    private async Task<Draft> ReadAsync(Guid monthId) =>
        new(
            await months.ActivityAsync(monthId),
            await months.GetAsync(monthId),
            await months.RevisionsAsync(monthId),
            await runs.ListAsync(monthId, RunKind.Plan),
            await runs.PublicationsAsync(monthId)
        );
}
