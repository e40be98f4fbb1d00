namespace LocoPlanner.App;

internal sealed class PlanViews(MonthStore months, RunStore runs, SharedCache cache)
{
    /// <exception cref="ConflictException">The run has no plan.</exception>
    public async Task<(MonthListing Listing, PlanView View)> GetAsync(Guid runId)
    {
        var run = await runs.GetAsync(runId);
        return (await months.GetAsync(run.MonthId), await OfAsync(run));
    }

    /// <exception cref="ConflictException">The run has no plan.</exception>
    public Task<PlanView> OfAsync(Run run) =>
        run.Summary is null
            ? throw new ConflictException(
                run.IsActive
                    ? Message.Of($"The run has not finished yet.")
                    : Message.Of($"The run ended without a plan.")
            )
            : cache.GetAsync(
                run.Id,
                async () => new PlanView(run, await months.LoadAsync(run.Revision), await runs.PlanAsync(run.Id)),
                view => view.Month.Orders.Count
            );
}
