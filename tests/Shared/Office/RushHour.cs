using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;

namespace LocoPlanner.Testing;

/// <summary>
/// Every planner uploads a month of their own in the same instant and plans it, and all the while opens a page every
/// second or so.
/// </summary>
/// <remarks>
/// A page is timed from the request to the last byte of what the server renders. Any unexpected answer throws.
/// </remarks>
internal sealed class RushHour(IReadOnlyList<HttpClient> planners, int orders)
{
    public const string Upload = "upload";
    public const string Run = "run, from asking to done";

    private readonly ConcurrentQueue<Timing> timings = new();

    public async Task<Timing[]> RunAsync(int rounds)
    {
        var months = planners
            .Select(
                (_, planner) =>
                    Enumerable
                        .Range(0, rounds)
                        .Select(round => OfficeMonths.Of(orders, (planner * rounds) + round))
                        .ToList()
            )
            .ToList();
        await Task.WhenAll(planners.Select(WorkAsync));
        return [.. timings];

        async Task WorkAsync(HttpClient client, int planner)
        {
            var random = new Random(planner);
            foreach (var files in months[planner])
            {
                await PlanAsync(client, files, random);
            }
        }
    }

    private async Task PlanAsync(HttpClient client, (string, string)[] files, Random random)
    {
        var uploading = TimeAsync(Upload, isPage: false, () =>
            client.UploadAsync("Rush hour", files).JsonAsync(HttpStatusCode.Created)
        );
        await BrowseUntilAsync(uploading, "Months", "/", "Your months", "No months yet");
        string month = (string)(await uploading)["id"]!;
        await OpenAsync("Month", $"/months/{month}", "Rush hour");

        string run = "";
        var planning = TimeAsync(Run, isPage: false, async () =>
            await client.EndOfAsync(run = await client.StartRunAsync(month), pollMilliseconds: 250)
        );
        await BrowseUntilAsync(planning, "Month", $"/months/{month}", "Rush hour");
        var summary = (await planning)["summary"];
        Assert.Equal((orders, (int?)summary?["lowerBound"]), ((int?)summary?["orders"], (int?)summary?["locomotives"]));

        await OpenAsync("Plan", $"/runs/{run}", "independent check");
        await OpenAsync("Plan's diagram", $"/runs/{run}/diagram.json", "V43-0");
        await PauseAsync();
        await OpenAsync("Months", "/", "Rush hour");

        Task PauseAsync() => Task.Delay(random.Next(500, 1500));

        async Task BrowseUntilAsync(Task ended, string page, string address, params string[] anyOf)
        {
            while (await Task.WhenAny(ended, PauseAsync()) != ended)
            {
                await OpenAsync(page, address, anyOf);
            }
        }

        async Task OpenAsync(string page, string address, params string[] anyOf)
        {
            string text = await TimeAsync(page, isPage: true, () => client.GetStringAsync(address));
            Assert.True(anyOf.Any(text.Contains), $"{address} does not show {anyOf[0]}.");
        }
    }

    private async Task<T> TimeAsync<T>(string what, bool isPage, Func<Task<T>> step)
    {
        long start = Stopwatch.GetTimestamp();
        var result = await step();
        timings.Enqueue(new(what, isPage, Stopwatch.GetElapsedTime(start).TotalMilliseconds));
        return result;
    }

    public sealed record Timing(string What, bool IsPage, double Milliseconds);
}
