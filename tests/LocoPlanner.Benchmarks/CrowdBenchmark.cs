using System.Collections.Concurrent;
using System.Globalization;
using LocoPlanner.Testing;
using Microsoft.Playwright;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// <c>crowd EXECUTABLE PLANNERS STEPS FOLDER...</c>: signed-in planners in tabs of a real browser. One in four edits
/// and re-plans a month of their own, and three colleagues read it meanwhile.
/// </summary>
internal static class CrowdBenchmark
{
    private const int Team = 4;
    private const int Target = 300;

    /// <summary>Each planner waits for up to twice this before each step.</summary>
    private static readonly TimeSpan MeanPause = TimeSpan.FromSeconds(30);

    public static bool Run(string[] arguments)
    {
        if (arguments.Length < 4 || InstalledBrowser.Find() is not { } chromium)
        {
            Console.Error.WriteLine("Give EXECUTABLE PLANNERS STEPS FOLDER..., and install Chromium or Chrome.");
            return false;
        }

        var timings = OfficeBenchmarks
            .InOfficeAsync(arguments, alone: false, office => WorkAsync(office, chromium, arguments))
            .GetAwaiter()
            .GetResult();
        return OfficeBenchmarks.Report(timings, Target);
    }

    private static async Task<RushHour.Timing[]> WorkAsync(Office office, string chromium, string[] arguments)
    {
        int planners = int.Parse(arguments[1], CultureInfo.InvariantCulture);
        int steps = int.Parse(arguments[2], CultureInfo.InvariantCulture);
        string[] folders = arguments[3..];
        var timings = new ConcurrentQueue<RushHour.Timing>();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });

        var tabs = new List<LiveTab>();
        DeskMonth? month = null;
        while (tabs.Count < planners)
        {
            var client = await office.AddPlannerAsync();
            if (tabs.Count % Team == 0)
            {
                month = await DeskMonth.UploadAsync(client, folders[tabs.Count / Team % folders.Length]);
            }

            var page = await SignInAsync(browser, client.BaseAddress!, Office.NameOfPlanner(tabs.Count));
            tabs.Add(new(page, month!, (what, time) => timings.Enqueue(new(what, what != LiveTab.Draft, time))));
            await tabs[^1].OpenAsync();
        }

        // An office's server has been used before.
        await Task.WhenAll(tabs.Take(Team).Select((_, planner) => StepAsync(planner, count: 6, TimeSpan.Zero)));
        timings.Clear();
        await Task.WhenAll(tabs.Select((_, planner) => StepAsync(planner, steps, MeanPause)));
        Assert.DoesNotMatch("\"LogLevel\":\"(Error|Critical)\"", office.Console);
        return [.. timings];

        async Task StepAsync(int planner, int count, TimeSpan meanPause)
        {
            var random = new Random(planner + (planners * count));
            for (int step = 0; step < count; step++)
            {
                await Task.Delay(meanPause * 2 * random.NextDouble());
                await (planner % Team == 0 ? tabs[planner].EditAsync(random) : tabs[planner].ReadAsync(random));
            }
        }
    }

    private static async Task<IPage> SignInAsync(IBrowser browser, Uri server, string name)
    {
        var page = await browser.NewPageAsync(
            new()
            {
                BaseURL = $"{server}",
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        page.SetDefaultTimeout(120_000);
        Assertions.SetDefaultExpectTimeout(120_000);

        // It leads on to a page with no connection of its own.
        await page.GotoAsync("/sign-in?back=/health");
        await page.GetByLabel("User name").FillAsync(name);
        await page.GetByLabel("Password").FillAsync(Office.Password);
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForURLAsync($"{server}health");
        return page;
    }
}
