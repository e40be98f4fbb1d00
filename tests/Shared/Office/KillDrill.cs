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
    private const string Edit = """
        { "revision": 1,
          "changes": [{ "kind": "cancel", "order": "T0" }, { "kind": "delay", "order": "T1", "minutes": 5 }] }
        """;

    /// <summary>Notes every write to a run that has ended or that ends it, in the same transaction.</summary>
    private const string Witness = """
        CREATE TABLE drill.endings (run_id uuid);
        CREATE FUNCTION drill.note() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO drill.endings VALUES (NEW.id); RETURN NULL; END';
        CREATE TRIGGER witness AFTER UPDATE ON runs FOR EACH ROW
            WHEN (OLD.finished_at IS NOT NULL OR NEW.finished_at IS NOT NULL) EXECUTE FUNCTION drill.note();
        """;

    private static readonly string Pauses = $"""
        CREATE FUNCTION drill.step() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM drill.pause(TG_ARGV[0]::bigint); RETURN NULL; END';
        CREATE TRIGGER begun AFTER INSERT ON revisions FOR EACH ROW
            WHEN (NEW.number > 1) EXECUTE FUNCTION drill.step({Blow.Step.EditBegun:D});
        CREATE TRIGGER written AFTER INSERT ON revision_details FOR EACH ROW
            WHEN (NEW.shares_with IS NOT NULL) EXECUTE FUNCTION drill.step({Blow.Step.EditWritten:D});
        CREATE CONSTRAINT TRIGGER committing AFTER INSERT ON revisions INITIALLY DEFERRED FOR EACH ROW
            WHEN (NEW.number > 1) EXECUTE FUNCTION drill.step({Blow.Step.EditCommitting:D});
        CREATE TRIGGER publishing AFTER INSERT ON publications EXECUTE FUNCTION drill.step({Blow.Step.Publishing:D});
        """;

    private readonly (string Name, string Text)[] files = OfficeMonths.Of(orders, seed: 1);
    private readonly ConcurrentQueue<Acknowledged> months = new();
    private int cutOff;

    /// <param name="progress">Is told how many blows have been struck.</param>
    public async Task<Outcome> RunAsync(Blow[] blows, int planners, Random random, Action<int>? progress = null)
    {
        await office.Database.ExecuteAsync(Pause.Schema + Witness + Pauses);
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
            foreach (var (struck, blow) in blows.TakeWhile(_ => !working.IsCompleted).Index())
            {
                progress?.Invoke(struck);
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
        string connection = PostgresServer.ConnectionTo(office.DataFolder);
        await using var pause = await Pause.BeginAsync(office.Database, connection, (int)blow.During);
        await (blow.During == Blow.Step.Anything ? Task.CompletedTask : pause.UntilMetAsync());
        await (
            blow.Victim switch
            {
                Blow.Target.App => office.KillAndRestartWebAsync(),
                Blow.Target.Worker => office.KillAndRestartWorkerAsync(random.Next(office.Workers)),
                _ => blow.StrikePostgresAsync(office.Database, office.DataFolder),
            }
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
            $"revisions WHERE number = 1 AND (SELECT count(*) FROM orders WHERE revision_id = id) <> {orders}",
            "revisions WHERE number = 2 AND (SELECT count(*) FROM orders WHERE revision_id = id) <> 1",
            "revision_details JOIN revisions ON id = revision_id WHERE (number = 2) <> (shared_orders IS NOT NULL)",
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
