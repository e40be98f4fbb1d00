using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using LocoPlanner.Files;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.App.Tests;

/// <summary>Every version leaves a database in the folder Stored. Every later one must answer the same of it.</summary>
public class StoredDatabaseTests(PostgresServer postgres)
{
    private const string ReleaseDump = "0.1.0-ec626db.sql";
    private const string ReleaseBackup = "0.1.0-ec626db.backup";

    public static TheoryData<string> EveryDatabase =>
        [.. Directory.GetFiles(StoredVersion.Folder).Select(Path.GetFileName).Where(IsDatabase)];

    [Theory, MemberData(nameof(EveryDatabase))]
    public async Task A_stored_database_is_opened_and_worked_on(string file)
    {
        var then = StoredVersion.Beside(file);
        await using var app = await AppProcess.ServeAsync("--database", await LoadAsync(file));
        using var script = app.NewClient(then.Token);
        using var browser = app.NewClient();

        await then.AssertAnswersAsync(script);
        await script.DoneAsync(then.QueuedRun);
        await script.DoneAsync(await script.StartReplanAsync(then.PublishedRun, StoredVersion.ReplanFrom));
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync("/api/months")).StatusCode);
        await OfficeServer.SubmitAsync(browser, "/sign-in", ("name", "anna"), ("password", then.Password));
        Assert.Contains("anna", await browser.GetStringAsync($"/runs/{then.PublishedRun}"));
    }

    [Theory, InlineData(ReleaseDump), InlineData(ReleaseBackup)]
    public async Task Every_feature_of_the_release_is_read(string file)
    {
        var then = StoredVersion.Beside(file);
        await using var database = await Database.OpenExternalAsync(await LoadAsync(file));
        using var cache = new SharedCache();
        var (months, runs) = (new MonthStore(database, cache), new RunStore(database, cache));

        var replan = await runs.FindAsync(Guid.Parse(then.PublishedRun));
        var month = await months.LoadAsync(replan.Revision);
        var plan = await runs.PlanAsync(replan.Id);
        AssertMonthIsWhole(month);
        AssertReplanIsWhole(replan, plan);
        var publications = await runs.PublicationsAsync(replan.MonthId);
        Assert.Equal([replan.Id, replan.BaseRunId.Value], publications.Select(publication => publication.RunId));

        var other = Assert.Single(await months.ListAsync(), listing => listing.Month.Name == "No fleet").Month;
        var experiment = Assert.Single(await runs.ListAsync(other.Id, RunKind.Experiment));
        var failed = Assert.Single(await runs.ListAsync(other.Id, RunKind.Plan), run => run.Status == RunStatus.Failed);
        Assert.Equal(24, (await runs.ResultAsync<List<TrialResult>>(experiment.Id)).Count);

        var history = (await months.RevisionsAsync(replan.MonthId)).Select(revision => revision.Description);
        Message[] sentences =
        [
            .. month.Warnings,
            .. plan.Warnings,
            plan.Uncovered[0].Reason,
            failed.Failure,
            .. history,
        ];
        Assert.Equal(1 + 3 + 1 + 1 + 5, sentences.Length);
        Assert.All(sentences, AssertTranslated);

        var accounts = await new AccountStore(database).ListAsync();
        var token = await new TokenStore(database).FindAsync(then.Token);
        Assert.Equal([("anna", Role.Admin), ("bela", Role.Viewer)], accounts.Select(user => (user.Name, user.Role)));
        Assert.Equal(accounts[0].Id, token.AccountId);

        // The network's id is a hash, so another one would store it a second time.
        var networks = new NetworkStore(database, cache);
        await networks.RememberAsync((await networks.RememberedAsync()).Network);
        Assert.Equal(1, await database.CountAsync("networks"));
    }

    [Fact]
    public async Task The_job_that_the_release_queued_runs_and_keeps_its_rules()
    {
        var then = StoredVersion.Beside(ReleaseDump);
        string connection = await LoadAsync(ReleaseDump);
        await using var app = await AppProcess.ServeAsync("--database", connection);
        await using var database = await Database.OpenExternalAsync(connection);
        using var script = app.NewClient(then.Token);

        var plan = await script.GetAsync($"/api/runs/{await script.DoneAsync(then.QueuedRun)}/plan.json").JsonAsync();

        // The sweeper would make up for a job that cannot be read, but with a new one.
        await Patience.UntilAsync(async () => await database.CountAsync("hangfire.jobqueue") == 0);
        Assert.Equal("6", await database.ValueAsync<string>($"SELECT job_id FROM runs WHERE id = '{then.QueuedRun}'"));
        Assert.Equal("Succeeded", await database.ValueAsync<string>("SELECT statename FROM hangfire.job WHERE id = 6"));
        Assert.Equal(50, (int)plan["settings"]["turnaroundMinutes"]);
        Assert.Contains(LegsOf(plan, "V43-03"), leg => (string)leg["order"] == "45423");
        var outage = new DateTimeOffset(2026, 9, 15, 12, 0, 0, TimeSpan.FromHours(2));
        Assert.DoesNotContain(LegsOf(plan, "V43-02"), leg => TimeOf(leg["arrival"]) > outage);
    }

    [Fact]
    public async Task A_document_of_a_later_version_is_refused_with_the_reason()
    {
        var then = StoredVersion.Beside(ReleaseDump);
        string connection = await LoadAsync(ReleaseDump);
        await using var database = await Database.OpenExternalAsync(connection);
        await database.ExecuteAsync("UPDATE run_results SET document = json_build_object('version', 99, 'data', 0)");
        await using var app = await AppProcess.ServeAsync("--database", connection);
        using var script = app.NewClient(then.Token);

        var problem = await script
            .GetAsync($"/api/runs/{then.PublishedRun}/plan.json")
            .JsonAsync(HttpStatusCode.InternalServerError);
        using var page = await script.GetAsync($"/runs/{then.PublishedRun}");

        Assert.Contains("a later version of LocoPlanner", (string)problem["detail"]);
        Assert.Contains("a later version of LocoPlanner", await page.Content.ReadAsStringAsync());
    }

    private static bool IsDatabase(string file) => Path.GetExtension(file) is ".backup" or ".sql";

    private static void AssertMonthIsWhole(Month month)
    {
        var first = new Locomotive("V43-01", "V43", "Szolnok", At(13, 20)) { File = "fleet.csv", Row = 2 };
        Assert.Equal((5, first), (month.Fleet.Count, month.Fleet[0]));
        Assert.Equal([new Outage("V43-02", At(15, 12))], month.Outages);
        Assert.Equal([new Assignment("45423", "V43-03")], month.Assignments);
        ConnectionChoice[] rulings =
        [
            new("45310@2026-09-14", "45311@2026-09-14", ConnectionRule.Keep) { File = "connections.csv", Row = 2 },
            new("45201@2026-09-15", "45640", ConnectionRule.Forbid),
        ];
        Assert.Equal(rulings, month.Connections);
        Assert.Equal(17, month.Orders.Count);
        Assert.Equal(At(17, 8, offset: 120), month.Orders.Single(order => order.Id == "X1").Departure);
        Assert.Contains(new Link("Győr", "Pápa", 53, new Distance(46_800), Electrified: false), month.Network.Links);
        Assert.Contains(new Station("Győr", "Győr-Rendező", 47.682m, 17.635m), month.Network.Stations);
    }

    private static void AssertReplanIsWhole(Run run, Plan plan)
    {
        var settings = new PlanSettings
        {
            TurnaroundMinutes = 45,
            WindowHours = 48,
            Tow = 1,
            TimeZone = "Europe/Budapest",
        };
        Assert.Equal((settings, settings), (run.Settings, plan.Settings));
        Assert.Equal(At(14, 12), run.Now);
        Assert.Equal(run.Summary, plan.Summary);
        Assert.Equal((5, 779.6m), (plan.Rosters.Count, plan.Summary.LightRunning.Km));
        Assert.Equal("49001", Assert.Single(plan.Uncovered).Order);
        Assert.Equal([new Substitute("45422", "M62", "V43")], plan.Substitutes);
        Assert.Equal([new("M62", 1, 1, 0), new TypeUse("V43", 4, 4, 1)], plan.Types);
        Assert.Equal("X1", Assert.Single(plan.Changes.New).Order);
        Assert.Equal("47132", Assert.Single(plan.Changes.Cancelled).Order);
    }

    private static void AssertTranslated(Message sentence)
    {
        var bare = new Message(sentence.Template, sentence.Values.Select(_ => (object)1));
        Assert.NotEqual(Wording.English[bare], Wording.Hungarian[bare]);
        Assert.All(sentence.Values.OfType<Message>(), AssertTranslated);
    }

    private static WallTime At(int day, int hour, int? offset = null) => new(new(2026, 9, day, hour, 0, 0), offset);

    private static DateTimeOffset TimeOf(JsonNode time) =>
        DateTimeOffset.Parse((string)time, CultureInfo.InvariantCulture);

    private static IEnumerable<JsonNode> LegsOf(JsonNode plan, string locomotive)
    {
        var rosters = plan["rosters"].AsArray().Where(roster => (string)roster["locomotive"] == locomotive);
        return rosters.SelectMany(roster => roster["legs"].AsArray());
    }

    /// <summary>Returns the connection string of a new database that holds the backup or the dump.</summary>
    private async Task<string> LoadAsync(string file)
    {
        string connection = postgres.NewDatabase();
        string path = Path.Combine(StoredVersion.Folder, file);
        if (Path.GetExtension(file) == ".backup")
        {
            Assert.Equal("", (await Invocation.OfAsync("restore", path, "--database", connection)).Error);
        }
        else
        {
            await using var empty = await Database.OpenExternalAsync(connection, Opening.ForRestore);
            await empty.ExecuteAsync(File.ReadAllText(path));
        }

        return connection;
    }
}
