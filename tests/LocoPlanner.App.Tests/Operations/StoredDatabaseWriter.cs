using System.Net;
using LocoPlanner.Storage;

namespace LocoPlanner.App.Tests;

/// <summary>Leaves this version's database for <see cref="StoredDatabaseTests"/>. Run it for each release.</summary>
public class StoredDatabaseWriter(PostgresServer postgres)
{
    private const string Settings = """
        { "timeZone": "Europe/Budapest", "turnaroundMinutes": 45, "tow": 1, "windowHours": null }
        """;

    private const string Changes = """
        { "revision": 1, "changes": [
          { "kind": "delay", "order": "45201@2026-09-14", "minutes": 600, "arrivalOnly": true },
          { "kind": "outOfService", "locomotive": "V43-02", "from": "2026-09-15T12:00" },
          { "kind": "add", "order": "X1", "types": ["V43"],
            "from": "Szob", "departure": "2026-09-17T08:00", "to": "Győr", "arrival": "2026-09-17T13:00" },
          { "kind": "move", "order": "X1", "locomotive": "V43-01" } ] }
        """;

    [Fact(Explicit = true)]
    public async Task Store_this_versions_database()
    {
        string database = postgres.NewDatabase();
        string token = await AddAdminAsync(database);
        List<string> addresses = ["/api/months"];
        string month;
        string published;
        await using (var working = await AppProcess.ServeAsync("--database", database))
        {
            using var planner = working.NewClient(token);
            (month, published) = await AddReplannedMonthAsync(planner, addresses);
            await AddMonthShortOfLocomotivesAsync(planner, addresses);
        }

        await using var idle = await AppProcess.ServeAsync("--database", database, "--workers", "0");
        using var client = idle.NewClient(token);
        var stored = new StoredVersion(OfficeServer.Password, token, published, await client.StartRunAsync(month), []);
        foreach (string address in addresses)
        {
            stored.Answers[address] = await client.GetAsync(address).JsonAsync();
        }

        string file = $"{typeof(CommandLine).Assembly.GetName().Version.ToString(3)}.backup";
        var backup = await Invocation.OfAsync(
            "backup",
            Path.Combine(StoredVersion.Folder, file),
            "--database",
            database
        );
        Assert.Equal("", backup.Error);
        stored.WriteBeside(file);
    }

    /// <summary>Returns her token.</summary>
    private static async Task<string> AddAdminAsync(string connection)
    {
        await using var database = await Database.OpenExternalAsync(connection);
        var anna = await new AccountStore(database).AddAsync("anna", OfficeServer.Password, Role.Admin);
        return await new TokenStore(database).AddAsync(anna.Id, "Nightly import");
    }

    /// <summary>With edits, a re-plan, publications and an experiment.</summary>
    private static async Task<(string Month, string Run)> AddReplannedMonthAsync(
        HttpClient client,
        List<string> addresses
    )
    {
        string[] files = Directory.GetFiles(Checkout.PathOf("samples/three-days"));
        var sample = Array.ConvertAll(files, file => (Path.GetFileName(file), File.ReadAllText(file)));
        string month = await client.UploadAsync("Három nap", sample).IdAsync(HttpStatusCode.Created);
        string first = await client.DoneAsync(await client.StartRunAsync(month, Settings));
        await client.PostAsync($"/api/runs/{first}/publish", null).JsonAsync();

        await client.PostJsonAsync($"/api/months/{month}/changes", Changes).JsonAsync(HttpStatusCode.Created);
        string second = await client.DoneAsync(await client.StartReplanAsync(first, StoredVersion.ReplanFrom));
        await client.PostAsync($"/api/runs/{second}/publish", null).JsonAsync();

        var starting = client.PostAsync($"/api/months/{month}/experiments", null);
        string experiment = await client.DoneAsync(await starting.IdAsync(HttpStatusCode.Accepted));

        addresses.AddRange([$"/api/months/{month}/revisions", $"/api/runs/{experiment}/trials.json"]);
        addresses.AddRange([.. AddressesOf(first), .. AddressesOf(second)]);
        return (month, second);
    }

    /// <summary>With a fleet, a choice of types, a ruling and warnings.</summary>
    private static async Task AddMonthShortOfLocomotivesAsync(HttpClient client, List<string> addresses)
    {
        var upload = client.UploadAsync(
            "One locomotive",
            ("orders.csv", ApiCalls.Orders.Replace("V43", "V43|M62")),
            ("links.csv", ApiCalls.Links),
            ("fleet.csv", "loco_id,type,station,available_from\nL1,M62,Beta,2026-08-31 20:00"),
            ("connections.csv", "before,after,rule\nA2,A3,forbid")
        );
        string month = await upload.IdAsync(HttpStatusCode.Created);
        addresses.AddRange(AddressesOf(await client.DoneAsync(await client.StartRunAsync(month))));
    }

    private static string[] AddressesOf(string run) => [$"/api/runs/{run}", $"/api/runs/{run}/plan.json"];
}
