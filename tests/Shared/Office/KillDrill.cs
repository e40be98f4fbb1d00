using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace LocoPlanner.Testing;

/// <summary>
/// Planners upload, plan, edit and publish without pause while processes are killed. Afterwards all that was
/// acknowledged must be there, whole and once.
/// </summary>
internal sealed class KillDrill(Office office, int orders)
{
    private const string Edit = """{ "revision": 1, "changes": [{ "kind": "cancel", "order": "T0" }] }""";

    /// <summary>Notes every write to a run that has ended or that ends it, in the same transaction.</summary>
    private const string Witness = """
        CREATE SCHEMA drill;
        CREATE TABLE drill.endings (run_id uuid);
        CREATE FUNCTION drill.note() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO drill.endings VALUES (NEW.id); RETURN NULL; END';
        CREATE TRIGGER witness AFTER UPDATE ON runs FOR EACH ROW
            WHEN (OLD.finished_at IS NOT NULL OR NEW.finished_at IS NOT NULL) EXECUTE FUNCTION drill.note();
        """;

    private readonly (string Name, string Text)[] files = OfficeMonths.Of(orders, seed: 1);
    private readonly ConcurrentQueue<Acknowledged> months = new();
    private int cutOff;

    public enum Blow
    {
        App,
        Worker,
        Postmaster,
        Backend,

        /// <summary>PostgreSQL is stopped in good order and started again. It does not count as a kill.</summary>
        Restart,
    }

    /// <summary>So many kills, spread evenly over what can be killed, and a restart for every ten.</summary>
    public static Blow[] Blows(int kills, Random random, bool alone)
    {
        Blow[] kinds = alone
            ? [Blow.App, Blow.Postmaster, Blow.App, Blow.Backend]
            : [Blow.App, Blow.Worker, Blow.Postmaster, Blow.Worker, Blow.App, Blow.Backend];
        Blow[] blows =
        [
            .. Enumerable.Range(0, kills).Select(kill => kinds[kill % kinds.Length]),
            .. Enumerable.Repeat(Blow.Restart, kills / 10),
        ];
        random.Shuffle(blows);
        return blows;
    }

    public async Task<Outcome> RunAsync(Blow[] blows, int planners, Random random)
    {
        await office.Database.ExecuteAsync(Witness);
        var clients = new List<HttpClient>();
        while (clients.Count < planners)
        {
            clients.Add(await office.AddPlannerAsync());
        }

        await WorkOnAMonthAsync(clients[0], polls: int.MaxValue);
        string[] undisturbed = await Task.WhenAll(months.Single().Runs.Select(run => PlanOfAsync(clients[0], run)));
        Assert.NotEqual(undisturbed[0], undisturbed[1]);

        using var enough = new CancellationTokenSource();
        var working = Task.WhenAll(clients.Select(client => KeepWorkingAsync(client, enough.Token)));
        try
        {
            foreach (var blow in blows.TakeWhile(_ => !working.IsCompleted))
            {
                await Task.Delay(random.Next(500, 3000));
                await StrikeAsync(blow, random);
            }
        }
        finally
        {
            await enough.CancelAsync();
        }

        await working;
        await Patience.UntilAsync(async () => await office.Database.CountAsync("runs WHERE finished_at IS NULL") == 0);
        await CheckStoredAsync();
        await CheckAcknowledgedAsync(clients[0], undisturbed);
        return new Outcome(
            months.Count,
            months.Count(month => month.IsEdited),
            months.Count(month => month.IsPublished),
            months.Sum(month => month.Runs.Count),
            cutOff,
            await office.Database.CountAsync("runs WHERE attempts > 1"),
            await office.Database.ValueAsync<TimeSpan>("SELECT max(finished_at - created_at) FROM runs"),
            await office.Database.ValueAsync<TimeSpan>(
                "SELECT max((finished_at - created_at) / greatest(1, attempts - 1)) FROM runs"
            )
        );
    }

    private static async Task<string> PlanOfAsync(HttpClient client, string run)
    {
        Assert.Equal("done", (string?)(await client.EndOfAsync(run))["status"]);
        return await client.GetStringAsync($"/api/runs/{run}/plan.json");
    }

    private async Task StrikeAsync(Blow blow, Random random)
    {
        if (blow == Blow.App)
        {
            await office.KillAndRestartWebAsync();
            return;
        }

        if (blow == Blow.Worker)
        {
            await office.KillAndRestartWorkerAsync(random.Next(office.Workers));
            return;
        }

        // The checkpointer is as old as the server's last start or recovery.
        const string Checkpointer =
            "SELECT coalesce(max(pid), 0) FROM pg_stat_activity WHERE backend_type = 'checkpointer'";
        int before = 0;
        int backend = 0;
        await Patience.UntilAsync(async () =>
            (before = await office.Database.ValueAsync<int>(Checkpointer)) > 0
            && (backend = await office.Database.ValueAsync<int>("SELECT pg_backend_pid()")) > 0
        );
        int target = blow == Blow.Backend ? backend : PostgresServer.PostmasterIn(office.DataFolder);
        Assert.True(Signals.Send(target, blow == Blow.Restart ? Signals.Interrupt : Signals.Kill));
        await Patience.UntilAsync(async () =>
            await office.Database.ValueAsync<int>(Checkpointer) is var now && now != before && now > 0
        );
    }

    private async Task KeepWorkingAsync(HttpClient client, CancellationToken enough)
    {
        while (!enough.IsCancellationRequested)
        {
            try
            {
                await WorkOnAMonthAsync(client, polls: 30);
            }
            catch (HttpRequestException failure)
            {
                // A refused connection, or a refusal for want of the database, came after the kill and not in the
                // middle of a request.
                bool wasUnderWay =
                    failure.StatusCode is null
                    && failure.InnerException is not SocketException { SocketErrorCode: SocketError.ConnectionRefused };
                Interlocked.Add(ref cutOff, wasUnderWay ? 1 : 0);
                await Task.Delay(200, CancellationToken.None);
            }
        }
    }

    private async Task WorkOnAMonthAsync(HttpClient client, int polls)
    {
        var month = new Acknowledged(
            (string)(await client.UploadAsync("Drill", files).JsonAsync(HttpStatusCode.Created))["id"]!
        );
        months.Enqueue(month);
        month.Runs.Add(await client.StartRunAsync(month.Id));
        await client.PostJsonAsync($"/api/months/{month.Id}/changes", Edit).JsonAsync(HttpStatusCode.Created);
        month.IsEdited = true;
        month.Runs.Add(await client.StartRunAsync(month.Id));
        for (; polls > 0 && !month.IsPublished; polls--)
        {
            await Task.Delay(100);
            string? status = (string?)(await client.GetAsync($"/api/runs/{month.Runs[1]}").JsonAsync())["status"];
            Assert.NotEqual("failed", status);
            if (status == "done")
            {
                await client.PostAsync($"/api/runs/{month.Runs[1]}/publish", null).JsonAsync();
                month.IsPublished = true;
            }
        }
    }

    /// <summary>Covers also what was stored by a request whose answer never came.</summary>
    private async Task CheckStoredAsync()
    {
        string[] faults =
        [
            "months WHERE id NOT IN (SELECT month_id FROM revisions)",
            "revisions WHERE id NOT IN (SELECT revision_id FROM revision_details)",
            $"revisions WHERE (SELECT count(*) FROM orders WHERE revision_id = id) <> {orders} + 1 - number",
            "runs WHERE status <> 'Done' OR id NOT IN (SELECT run_id FROM run_results)",
            "runs WHERE (SELECT count(*) FROM drill.endings WHERE run_id = id) <> 1",
        ];
        foreach (string rows in faults)
        {
            Assert.True(await office.Database.CountAsync(rows) == 0, $"There are {rows}");
        }
    }

    private async Task CheckAcknowledgedAsync(HttpClient client, string[] undisturbed)
    {
        foreach (var month in months)
        {
            var stored = await client.GetAsync($"/api/months/{month.Id}").JsonAsync();
            Assert.True(!month.IsEdited || (int?)stored["revision"] == 2, $"The edit of month {month.Id} is lost.");
            Assert.True(
                !month.IsPublished || (string?)stored["publishedRun"] == month.Runs[1],
                $"The publication of month {month.Id} is lost."
            );
            foreach (var (revision, run) in month.Runs.Index())
            {
                Assert.True(
                    await PlanOfAsync(client, run) == undisturbed[revision],
                    $"The plan of run {run} differs from the undisturbed one."
                );
            }
        }
    }

    /// <param name="CutOff">Requests that were under way when the app was killed.</param>
    /// <param name="Interrupted">Runs whose worker died at work on them.</param>
    /// <param name="LongestRun">From being accepted to being done, with all outages that fell between.</param>
    /// <param name="LongestRecovery">
    /// The same, but a run that lost several workers has its time divided among them.
    /// </param>
    public sealed record Outcome(
        int Uploads,
        int Edits,
        int Publications,
        int Runs,
        int CutOff,
        long Interrupted,
        TimeSpan LongestRun,
        TimeSpan LongestRecovery
    );

    private sealed record Acknowledged(string Id)
    {
        /// <summary>One for each revision.</summary>
        public List<string> Runs { get; } = [];

        public bool IsEdited { get; set; }

        public bool IsPublished { get; set; }
    }
}
