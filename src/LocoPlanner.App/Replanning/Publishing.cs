namespace LocoPlanner.App;

internal static class Publishing
{
    private const int LatestDrafts = 10;

    /// <param name="seen">The run that the planner took to be the published one, if any.</param>
    /// <exception cref="ConflictException">Another has been published since.</exception>
    public static async Task PublishOverAsync(this RunStore runs, Run run, Guid? seen, string? by) =>
        await runs.PublishAsync(
            run,
            (await runs.PublicationsAsync(run.MonthId)).Find(publication => publication.RunId == seen),
            by
        );

    /// <summary>
    /// The run that a plan's changes are told against: the published one, or else the one that it re-planned.
    /// </summary>
    public static Guid? BaselineOf(MonthListing listing, Run run) =>
        listing.IsPublished && listing.Run!.Id != run.Id ? listing.Run.Id : run.BaseRunId;

    /// <summary>
    /// The plans to offer for a comparison. Every change leaves a draft, so of the older re-plans only those are listed
    /// that have a name, were built on or are wanted.
    /// </summary>
    /// <param name="runs">A month's, the newest first.</param>
    public static List<Run> WorthComparing(List<Run> runs, Run run, params Guid?[] wanted)
    {
        HashSet<Guid?> kept = [.. wanted, .. runs.Select(each => each.BaseRunId)];
        var others = runs.Where(other => other.Summary is not null && other.Id != run.Id);
        return [.. others.Where((other, age) => age < LatestDrafts || IsKept(other))];

        bool IsKept(Run other) => other.Name is not null || other.BaseRunId is null || kept.Contains(other.Id);
    }

    /// <summary>The run that was asked for, or else the baseline, or else the first of the others.</summary>
    public static Run? ToCompareWith(MonthListing listing, Run run, List<Run> others, string? asked) =>
        others.Find(other => other.Id.ToString() == asked)
        ?? others.Find(other => other.Id == BaselineOf(listing, run))
        ?? others.FirstOrDefault();

    public static async Task<PlanChanges?> ChangesAsync(this PlanViews views, PlanView view, Guid? against) =>
        against is null || against == view.Run.BaseRunId
            ? view.Plan.Changes
            : Answers.Compare((await views.GetAsync(against.Value)).View.Plan, view.Plan).Changes with
            {
                Now = view.Plan.Changes?.Now,
            };
}
