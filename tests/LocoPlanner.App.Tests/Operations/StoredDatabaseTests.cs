using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using LocoPlanner.Storage;

namespace LocoPlanner.App.Tests;

/// <summary>Every version leaves a database in the folder Stored, with what it answered about it. Every later version must answer the same.</summary>
public class StoredDatabaseTests(PostgresServer postgres)
{
    private const string Replan = """{ "now": "2026-09-14T12:00" }""";

    private static readonly string Folder = Checkout.PathOf("tests/LocoPlanner.App.Tests/Operations/Stored");

    public static TheoryData<string> Versions =>
        [.. Directory.GetFiles(Folder, "*.backup").Select(Path.GetFileNameWithoutExtension)];

    [Theory, MemberData(nameof(Versions))]
    public async Task A_stored_database_is_opened_and_worked_on(string version)
    {
        var then = JsonSerializer.Deserialize<Record>(File.ReadAllText(Path.Combine(Folder, $"{version}.json")));
        string database = postgres.NewDatabase();
        Assert.Equal(
            "",
            (
                await Invocation.OfAsync("restore", Path.Combine(Folder, $"{version}.backup"), "--database", database)
            ).Error
        );
        await using var app = await AppProcess.ServeAsync("--database", database);
        using HttpClient script = app.NewClient(),
            browser = app.NewClient();
        script.DefaultRequestHeaders.Authorization = new("Bearer", then.Token);

        foreach (var (address, answer) in then.Answers)
        {
            AssertHolds(answer, await script.GetAsync(address).JsonAsync(), address);
        }

        Assert.Equal("done", (string)(await script.EndOfAsync(then.QueuedRun))["status"]);
        Assert.Equal("done", (string)(await script.EndOfAsync(await ReplanAsync(script, then.PublishedRun)))["status"]);
        await OfficeServer.SubmitAsync(browser, "/sign-in", ("name", "anna"), ("password", then.Password));
        Assert.Contains("anna", await browser.GetStringAsync($"/runs/{then.PublishedRun}"));
    }

    /// <summary>Run for each release, as docs/operations.md says.</summary>
    [Fact(Explicit = true)]
    public async Task Store_this_versions_database()
    {
        string database = postgres.NewDatabase(),
            token;
        await using (var open = await Database.OpenExternalAsync(database))
        {
            token = await new TokenStore(open).AddAsync(
                (await new AccountStore(open).AddAsync("anna", OfficeServer.Password, Role.Admin)).Id,
                "Nightly import"
            );
        }

        List<string> addresses = ["/api/months"];
        string month,
            published;
        await using (var working = await AppProcess.ServeAsync("--database", database))
        {
            (month, published) = await FillAsync(ClientOf(working), addresses);
        }

        await using var idle = await AppProcess.ServeAsync("--database", database, "--workers", "0");
        using var client = ClientOf(idle);
        var record = new Record(OfficeServer.Password, token, published, await client.StartRunAsync(month), []);
        foreach (string address in addresses)
        {
            record.Answers[address] = await client.GetAsync(address).JsonAsync();
        }

        string path = Path.Combine(
            Directory.CreateDirectory(Folder).FullName,
            typeof(CommandLine).Assembly.GetName().Version.ToString(3)
        );
        Assert.Equal("", (await Invocation.OfAsync("backup", $"{path}.backup", "--database", database)).Error);
        File.WriteAllText($"{path}.json", JsonSerializer.Serialize(record) + "\n");

        HttpClient ClientOf(AppProcess app)
        {
            var client = app.NewClient();
            client.DefaultRequestHeaders.Authorization = new("Bearer", token);
            return client;
        }
    }

    /// <summary>Something of every stored kind: a fleet too small, a choice of types, rulings, warnings, a re-plan, publications and an experiment.</summary>
    private static async Task<(string Month, string PublishedRun)> FillAsync(HttpClient client, List<string> addresses)
    {
        (string, string)[] sample =
        [
            .. Directory
                .GetFiles(Checkout.PathOf("samples/three-days"))
                .Select(file => (Path.GetFileName(file), File.ReadAllText(file))),
        ];
        string month = await IdAsync(client.UploadAsync("Három nap", sample), HttpStatusCode.Created);
        string first = await DoneAsync(
            client.StartRunAsync(
                month,
                """{ "timeZone": "Europe/Budapest", "turnaroundMinutes": 45, "tow": 1, "windowHours": null }"""
            )
        );
        await client.PostAsync($"/api/runs/{first}/publish", null).JsonAsync();
        await client
            .PostJsonAsync(
                $"/api/months/{month}/changes",
                """
                { "revision": 1, "changes": [
                  { "kind": "delay", "order": "45201@2026-09-14", "minutes": 600, "arrivalOnly": true },
                  { "kind": "outOfService", "locomotive": "V43-02", "from": "2026-09-15T12:00" },
                  { "kind": "add", "order": "X1", "from": "Szob", "departure": "2026-09-17T08:00", "to": "Győr", "arrival": "2026-09-17T13:00", "types": ["V43"] },
                  { "kind": "move", "order": "X1", "locomotive": "V43-01" } ] }
                """
            )
            .JsonAsync(HttpStatusCode.Created);
        string second = await DoneAsync(ReplanAsync(client, first));
        await client.PostAsync($"/api/runs/{second}/publish", null).JsonAsync();

        string shortOfLocomotives = await IdAsync(
            client.UploadAsync(
                "One locomotive",
                ("orders.csv", ApiCalls.Orders.Replace("V43", "V43|M62")),
                ("links.csv", ApiCalls.Links),
                ("fleet.csv", "loco_id,type,station,available_from\nL1,M62,Beta,2026-08-31 20:00"),
                ("connections.csv", "before,after,rule\nA2,A3,forbid")
            ),
            HttpStatusCode.Created
        );
        string third = await DoneAsync(client.StartRunAsync(shortOfLocomotives));
        string experiment = await DoneAsync(
            IdAsync(client.PostAsync($"/api/months/{month}/experiments", null), HttpStatusCode.Accepted)
        );

        addresses.AddRange([$"/api/months/{month}/revisions", $"/api/runs/{experiment}/trials.json"]);
        addresses.AddRange(
            new[] { first, second, third }.SelectMany(run => new[] { $"/api/runs/{run}", $"/api/runs/{run}/plan.json" })
        );
        return (month, second);

        async Task<string> DoneAsync(Task<string> run)
        {
            var end = await client.EndOfAsync(await run);
            Assert.True((string)end["status"] == "done", end.ToString());
            return await run;
        }
    }

    private static async Task<string> IdAsync(Task<HttpResponseMessage> call, HttpStatusCode expected) =>
        (string)(await call.JsonAsync(expected))["id"];

    private static Task<string> ReplanAsync(HttpClient client, string run) =>
        IdAsync(client.PostJsonAsync($"/api/runs/{run}/replan", Replan), HttpStatusCode.Accepted);

    /// <summary>A later version may add properties, but neither drop nor change one.</summary>
    private static void AssertHolds(JsonNode then, JsonNode now, string where)
    {
        if (then is JsonObject properties && now is JsonObject)
        {
            Assert.All(properties, property =>
                AssertHolds(property.Value, now[property.Key], $"{where}.{property.Key}")
            );
        }
        else if (then is JsonArray items && now is JsonArray others && items.Count == others.Count)
        {
            Assert.All(items.Index(), item => AssertHolds(item.Item, others[item.Index], $"{where}[{item.Index}]"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{where} was {then} and is {now}.");
        }
    }

    private sealed record Record(
        string Password,
        string Token,
        string PublishedRun,
        string QueuedRun,
        Dictionary<string, JsonNode> Answers
    );
}
