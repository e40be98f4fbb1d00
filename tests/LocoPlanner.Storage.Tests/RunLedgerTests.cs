using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

public class RunLedgerTests(PostgresServer server) : StoreTests(server)
{
    private static readonly Plan Plan = Planner.Plan(SmallMonth.Of(), new());

    [Fact]
    public async Task One_worker_at_a_time_holds_a_run_and_a_silent_one_is_replaced()
    {
        var id = await QueuedAsync();
        var first = Assert.Single(
            await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Ledger.ClaimAsync(id))),
            claimed => claimed is not null
        );
        Assert.Empty(await Ledger.UnattendedAsync());

        await Database.ExecuteAsync(
            $"UPDATE runs SET seen_at = now() - interval '{RunLedger.LeaseSeconds + 1} seconds'"
        );
        var second = await Ledger.ClaimAsync(id);

        Assert.Equal(2, second.Attempts);
        Assert.Null(await Ledger.ReportAsync(first, progress: null));
        await Ledger.GiveBackAsync(first);
        Assert.Equal(40, (await Ledger.ReportAsync(second, new(PlanStage.Rosters, 40))).Progress?.Percent);
    }

    [Fact]
    public async Task A_run_that_has_ended_never_changes()
    {
        Guid done = await QueuedAsync();
        Guid cancelled = await QueuedAsync();
        await Ledger.FinishAsync(done, Plan, TimeSpan.Zero);
        await Runs.CancelAsync(cancelled);

        foreach (var id in new[] { done, cancelled })
        {
            Assert.Null(await Ledger.ClaimAsync(id));
            await Ledger.FinishAsync(id, Planner.Plan(SmallMonth.Of(2), new()), TimeSpan.Zero);
            await Ledger.FailAsync(id, Message.Of($"Too late"));
            await Runs.CancelAsync(id);
        }

        Assert.Equal(
            (RunStatus.Done, 4),
            ((await Runs.FindAsync(done)).Status, (await Runs.PlanAsync(done)).Summary.Orders)
        );
        Assert.Equal(RunStatus.Cancelled, (await Runs.FindAsync(cancelled)).Status);
        Assert.Null(await Runs.ResultAsync<Plan>(cancelled));
    }

    [Fact]
    public async Task A_save_interrupted_at_any_step_leaves_the_run_to_be_finished()
    {
        var id = await QueuedAsync();
        foreach (var (table, deferred) in new[] { ("runs", false), ("run_results", false), ("runs", true) })
        {
            await InterruptAsync(table, deferred, () => Ledger.FinishAsync(id, Plan, TimeSpan.Zero));
            Assert.True(await Runs.FindAsync(id) is { IsActive: true, Summary: null });
            Assert.Equal(0, await Database.CountAsync("run_results"));
        }

        await Ledger.FinishAsync(id, Plan, TimeSpan.Zero);
        Assert.Equivalent(Plan, await Runs.PlanAsync(id), strict: true);
    }

    [Fact]
    public async Task Of_two_plans_published_over_the_same_one_only_the_first_holds()
    {
        var revision = await Months.AddAsync(SmallMonth.Of());
        Run first = await AddDoneRunAsync(revision);
        Run second = await AddDoneRunAsync(revision);

        await Runs.PublishAsync(first, replacing: null, "Anna");
        await Assert.ThrowsAsync<ConflictException>(() => Runs.PublishAsync(second, replacing: null, "Béla"));

        Assert.Equal(first.Id, (await Months.FindAsync(revision.MonthId)).Run.Id);
    }

    private async Task<Guid> QueuedAsync()
    {
        var run = SmallMonth.RunOf(await Months.AddAsync(SmallMonth.Of()));
        await Runs.AddAsync(run);
        return run.Id;
    }
}
