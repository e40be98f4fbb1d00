using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using LocoPlanner.Storage;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// <c>changes EXECUTABLE FOLDER [CHANGES]</c>: delays trains one by one, each with its draft, and compares the month
/// with a copy that has had only one change.
/// </summary>
internal static class ChangesBenchmark
{
    private const int PublishedEvery = 20;
    private const int Openings = 40;
    private const int MostMegabytes = 100;

    /// <summary>Of the new month's time. More would be noticed.</summary>
    private const double MostRatio = 1.25;

    private static readonly string[] MonthPages =
    [
        "",
        "orders",
        "fleet",
        "fleet/services",
        "fleet/depot",
        "stations",
        "history",
        "check",
        "settings",
        "experiment",
    ];

    private static readonly string[] DraftPages =
    [
        "",
        "diagram.json",
        "changes",
        "shifts",
        "why",
        "trade-offs",
        "risks",
        "compare",
    ];

    public static bool Run(string[] arguments) => RunAsync(arguments).GetAwaiter().GetResult();

    private static async Task<bool> RunAsync(string[] arguments)
    {
        AppProcess.Executable = Path.GetFullPath(arguments[0]);
        int changes = arguments is [_, _, var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 500;
        using var data = new ScratchFolder();
        await using var database = await Database.OpenPrivateAsync(data.Path);
        var months = new (string Address, string Draft)[2];
        double megabytes;
        await using (var app = await AppProcess.ServeAsync("--data", data.Path))
        {
            using var client = app.NewClient();
            months[0] = await WorkOnAsync(client, arguments[1], changes: 1);
            double before = await MegabytesAsync(database);
            months[1] = await WorkOnAsync(client, arguments[1], changes);
            megabytes = await MegabytesAsync(database) - before;
        }

        // A new process, so that neither month is in memory.
        await using var restarted = await AppProcess.ServeAsync("--data", data.Path);
        using var browser = restarted.NewClient();
        Console.WriteLine($"With {changes} changes the month takes {megabytes:F1} MB (target: {MostMegabytes}).");
        Console.WriteLine("| Page | New, median ms | Changed, median ms | Ratio | Changed, first ms |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        var ratios = new List<double>();
        foreach (string page in MonthPages)
        {
            ratios.Add(await CompareAsync(browser, $"month/{page}", [.. months.Select(of => $"{of.Address}/{page}")]));
        }

        foreach (string page in DraftPages)
        {
            ratios.Add(await CompareAsync(browser, $"draft/{page}", [.. months.Select(of => $"{of.Draft}/{page}")]));
        }

        return megabytes < MostMegabytes && ratios.Max() <= MostRatio;
    }

    private static async Task<double> MegabytesAsync(Database database) =>
        await database.ValueAsync<long>("SELECT pg_database_size(current_database())") / 1e6;

    /// <summary>Returns the addresses of the month and of its draft, which has one change.</summary>
    private static async Task<(string, string)> WorkOnAsync(HttpClient client, string folder, int changes)
    {
        var month = await DeskMonth.UploadAsync(client, folder);
        var (ahead, published, random) = (month.Ahead.ToList(), month.Run, new Random(1));
        string draft = published;
        for (int revision = 1; revision <= changes; revision++)
        {
            var delay = new
            {
                kind = "delay",
                order = ahead[random.Next(ahead.Count)].Order,
                minutes = random.Next(5, 120),
            };
            await client
                .PostAsJsonAsync($"/api{month.Address}/changes", new { revision, changes = new[] { delay } })
                .JsonAsync(HttpStatusCode.Created);
            draft = await client.DoneAsync(await client.StartReplanAsync(published, $"{month.Now:s}"));
            if ((changes - revision) % PublishedEvery == 1)
            {
                await client.PostAsync($"/api/runs/{published = draft}/publish", null).JsonAsync();
            }
        }

        return (month.Address, $"/runs/{draft}");
    }

    /// <summary>By turns, so that other load on the machine meets both alike. Returns the medians' ratio.</summary>
    private static async Task<double> CompareAsync(HttpClient browser, string page, string[] addresses)
    {
        List<double>[] times =
        [
            [],
            [],
        ];
        for (int opening = 0; opening < 2 * Openings; opening++)
        {
            long start = Stopwatch.GetTimestamp();
            string text = await browser.GetStringAsync(addresses[opening % 2]);
            times[opening % 2].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            Assert.Contains(page.EndsWith(".json", StringComparison.Ordinal) ? "legs" : "href=\"months/", text);
        }

        double[] medians = [.. times.Select(each => each.Order().ElementAt(Openings / 2))];
        Console.WriteLine(
            $"| {page} | {medians[0]:F1} | {medians[1]:F1} | {medians[1] / medians[0]:F2} | {times[1][0]:F0} |"
        );
        return medians[1] / medians[0];
    }
}
