using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

public class MonthStoreTests(PostgresServer server) : StoreTests(server)
{
    [Fact]
    public async Task A_month_comes_back_as_it_went_in()
    {
        var plain = SmallMonth.Of();
        var month = new Month
        {
            Orders =
            [
                plain.Orders[1] with
                {
                    Types = ["V63", "a,b \"{c}\""],
                    Locos = 2,
                    Length = new Distance(1),
                    Notes = "'; DROP TABLE orders; --\t\\N\n🚂",
                    File = "ő.csv",
                    Row = 7,
                },
                plain.Orders[0] with
                {
                    Types = [],
                    Departure = SmallMonth.At(0, offset: 120),
                    Arrival = SmallMonth.At(60, offset: -210),
                },
            ],
            Network = plain.Network with
            {
                Stations = [new("Győr", "Győr-Rendező", 47.682m, 17.635m, 45)],
                Types = [new("V63", Electric: true)],
            },
            Fleet = [new("V63-01", "V63", "Szob", SmallMonth.At(5)) { File = "fleet.csv", Row = 2 }],
            Connections = [new("T0", "T1", ConnectionRule.Forbid)],
            Outages = [new("V63-01", SmallMonth.At(900))],
            Assignments = [new("T0", "V63-01")],
            Warnings = [Message.Of($"{1234} rows of {"ő.csv"}: {Message.Of($"{1.5m:N2} km")}")],
        };

        var loaded = await Months.LoadAsync(await Months.AddAsync(month));

        Assert.Equivalent(month with { Warnings = [] }, loaded with { Warnings = [] }, strict: true);
        Assert.Equal(["T1", "T0"], loaded.Orders.Select(order => order.Id));
        Assert.Equal(month.Warnings[0].ToString(), Assert.Single(loaded.Warnings).ToString());
    }

    [Fact]
    public async Task Revisions_share_their_unchanged_orders_and_each_comes_back_as_it_went_in()
    {
        const int Edits = 40;
        var random = new Random(1);
        List<Month> months = [SmallMonth.Of(60)];
        List<Revision> revisions = [await Months.AddAsync(months[0])];
        for (int edit = 0; edit < Edits; edit++)
        {
            List<Order> orders = [.. months[^1].Orders];
            var order = orders[random.Next(orders.Count)];
            orders.Remove(order);
            Order[][] replacements =
            [
                [],
                [order],
                [order with { Types = ["V63"] }],
                [order with { Row = edit }],
                [order, order with { Id = $"new {edit}" }],
            ];
            orders.InsertRange(random.Next(orders.Count + 1), replacements[edit % replacements.Length]);
            months.Add(months[^1] with { Orders = orders });
            revisions.Add(await Months.ReviseAsync(revisions[^1], months[^1], Message.Of($"Uploaded"), null));
        }

        using var empty = new SharedCache();
        foreach (var (month, revision) in months.Zip(revisions))
        {
            var loaded = await new MonthStore(Database, empty).LoadAsync(revision);
            Assert.Equal(JsonSerializer.Serialize(month.Orders), JsonSerializer.Serialize(loaded.Orders));
        }

        Assert.InRange(await Database.CountAsync("revision_details WHERE shares_with IS NULL"), 2, 4);
        Assert.InRange(await Database.CountAsync("orders"), 0, Edits * 60 / 5);
    }

    [Fact]
    public async Task An_import_interrupted_at_any_step_leaves_nothing_and_can_be_repeated()
    {
        string[] tables = ["months", "revisions", "orders", "networks", "revision_details"];
        foreach (var (table, deferred) in tables.Select(table => (table, false)).Append(("months", true)))
        {
            await InterruptAsync(table, deferred, () => Months.AddAsync(SmallMonth.Of()));
            Assert.All(await Task.WhenAll(tables.Select(Database.CountAsync)), rows => Assert.Equal(0, rows));
        }

        Assert.Equal(4, (await Months.LoadAsync(await Months.AddAsync(SmallMonth.Of()))).Orders.Count);
    }

    [Fact]
    public async Task Of_two_overlapping_edits_the_later_is_refused_and_told_whose_came_first()
    {
        var basis = await Months.AddAsync(SmallMonth.Of());
        await using var holder = await Database.Source.OpenConnectionAsync();
        await using var holding = await holder.BeginTransactionAsync();
        await holder.ExecuteAsync("LOCK TABLE orders IN SHARE MODE");

        var first = Task.Run(() => Months.ReviseAsync(basis, SmallMonth.Of(3), Message.Of($"One fewer"), "Béla"));
        await WaitingAsync(1);
        var second = Task.Run(() => Months.ReviseAsync(basis, SmallMonth.Of(5), Message.Of($"One more"), "Cili"));
        await WaitingAsync(2);
        await holding.CommitAsync();

        Assert.Equal(2, (await first).Number);
        Assert.Contains("Béla", (await Assert.ThrowsAsync<ConflictException>(() => second)).Cause.ToString());
        Assert.Equal([2, 1], (await Months.RevisionsAsync(basis.MonthId)).Select(revision => revision.Number));
        Assert.Equal(4, await Database.CountAsync("orders"));

        Task WaitingAsync(int edits) =>
            Patience.UntilAsync(async () =>
                await Database.CountAsync(
                    "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
                ) == edits
            );
    }

    [Fact]
    public async Task A_run_that_has_ended_is_read_once_and_lists_still_follow_every_change()
    {
        using var cache = new SharedCache();
        var reader = new RunStore(Database, cache);
        var run = SmallMonth.RunOf(await Months.AddAsync(SmallMonth.Of()));
        await Runs.AddAsync(run);
        Assert.Equal(RunStatus.Queued, (await ListedAsync()).Status);

        await Runs.CancelAsync(run.Id);
        Assert.Equal(RunStatus.Cancelled, (await ListedAsync()).Status);
        Assert.Same(await ListedAsync(), await ListedAsync());

        await Runs.RenameAsync(run.Id, "First try");
        Assert.Equal("First try", (await ListedAsync()).Name);

        async Task<Run> ListedAsync() => Assert.Single(await reader.ListAsync(run.MonthId, RunKind.Plan));
    }

    [Fact]
    public async Task Deleting_hides_a_month_and_its_runs_until_it_is_undone()
    {
        var run = await AddDoneRunAsync(await Months.AddAsync(SmallMonth.Of()));

        await Months.DeleteAsync(run.MonthId, "Béla");
        Assert.Empty(await Months.ListAsync());
        Assert.Null(await Runs.FindAsync(run.Id));
        Assert.Equal("Béla", Assert.Single(await Months.ListAsync(deleted: true)).Month.DeletedBy);

        await Months.UndeleteAsync(run.MonthId);
        Assert.Equal(run.Id, Assert.Single(await Months.ListAsync()).Run.Id);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public async Task Services_entered_by_hand_are_remembered_if_their_network_is(bool isRemembered, int services)
    {
        var networks = new NetworkStore(Database, new SharedCache());
        await networks.RememberAsync(new RailNetwork { Links = [new("Eger", "Ózd", 60, default)] });
        var first = await Months.AddAsync("May", SmallMonth.Of(), Message.Of($"Uploaded"), null, isRemembered);

        await Months.ReviseAsync(first, ServiceEdits.WithExample(SmallMonth.Of(), "check"), first.Description, null);

        Assert.Equal(services, (await networks.RememberedAsync()).Network.Services.Count);
    }
}
