using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

public class KeptMonthTests(PostgresServer server) : StoreTests(server)
{
    [Fact]
    public async Task What_is_kept_of_a_month_is_read_again_after_each_write_by_another_process_and_only_then()
    {
        var first = await Months.AddAsync("May", SmallMonth.Of(), Message.Some([]), by: null, rememberNetwork: false);
        var (id, run, done) = (first.MonthId, SmallMonth.RunOf(first), await AddDoneRunAsync(first));
        Func<Task>[] writes =
        [
            () => Months.ReviseAsync(first, SmallMonth.Of(2), Message.Some([]), by: null),
            () => Runs.AddAsync(run),
            async () => run = await Ledger.ClaimAsync(run.Id),
            () => Ledger.ReportAsync(run, new(PlanStage.Rosters, 40)),
            () => Runs.CancelAsync(run.Id),
            () => Runs.RenameAsync(done.Id, "The good one"),
            () => Runs.PublishAsync(done, replacing: null, by: null),
            () => Months.RenameAsync(id, "June"),
            () => Months.DeleteAsync(id, by: null),
        ];
        var reader = Months;

        foreach (var write in writes)
        {
            object before = await KeptAsync();
            Assert.Same(before, await KeptAsync());
            await write();
            Assert.NotSame(before, await KeptAsync());
        }

        // Two revisions, two runs, their two endings and a publication.
        Assert.Equal(7, await reader.ActivityAsync(id));

        Task<object> KeptAsync() => reader.UntilChangedAsync(id, () => Task.FromResult(new object()), _ => 1);
    }
}
