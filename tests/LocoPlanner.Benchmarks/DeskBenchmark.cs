using LocoPlanner.Testing;
using Microsoft.Playwright;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Drags trains in a browser, on a published executable: <c>desk EXECUTABLE FOLDER</c>. Each drop joins the same draft.
/// </summary>
internal static class DeskBenchmark
{
    private const int Drops = 12;
    private const int AnswerTarget = 300;
    private const int DrawingTarget = 1000;

    /// <summary>On the page's clock: from the release to the change in the list, and to the new plan drawn.</summary>
    private const string Stopwatch = """
        () => {
          const diagram = document.querySelector('.diagram');
          const changes = () => diagram.querySelectorAll('.steps li').length;
          const listed = changes(), state = diagram.querySelector('.draft-panel [role=status]');
          let released, answered;
          addEventListener('pointerup', () => released = performance.now(), { once: true, capture: true });
          window.timed = new Promise(done => new MutationObserver((_, watch) => {
            if (changes() > listed) answered ??= performance.now();
            const isPlanned = state.textContent === `revision ${listed + 2}`;
            if (!isPlanned || !diagram.dataset.ready.includes(`runs/${diagram.dataset.run}/`)) return;
            watch.disconnect();
            done([answered - released, performance.now() - released]);
          }).observe(diagram, { subtree: true, childList: true, characterData: true, attributes: true }));
        }
        """;

    public static bool Run(string[] arguments) => RunAsync(arguments).GetAwaiter().GetResult();

    private static async Task<bool> RunAsync(string[] arguments)
    {
        if (arguments is not [var executable, var folder] || InstalledBrowser.Find() is not { } chromium)
        {
            Console.Error.WriteLine(
                "Name a published locoplanner and a month's folder, and install Chromium or Chrome."
            );
            return false;
        }

        AppProcess.Executable = Path.GetFullPath(executable);
        using var data = new ScratchFolder();
        await using var app = await AppProcess.ServeAsync("--data", data.Path);
        using var client = app.NewClient();
        var month = await DeskMonth.UploadAsync(client, folder);

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        await page.GotoAsync(new Uri(app.Address, month.Address).ToString());

        var times = await DropAsync(page, client, month);
        bool isAnswered = Report("A drop is answered", times.Select(time => time[0]), AnswerTarget);
        return Report("The repaired draft is drawn", times.Select(time => time[1]), DrawingTarget) && isAnswered;
    }

    private static async Task<List<double[]>> DropAsync(IPage page, HttpClient client, DeskMonth month)
    {
        var desk = new DeskView(page);
        var times = new List<double[]>();
        foreach (var day in month.Ahead.GroupBy(haul => haul.Departure.Date).TakeWhile(_ => times.Count < Drops))
        {
            string run = await desk.DrawnAsync(revision: times.Count + 1);
            var hauls = Haul.In(await client.GetAsync($"/api/runs/{run}/plan.json").JsonAsync());
            var haul = hauls.First(each => each.Order == day.First().Order);
            await desk.FindAsync(haul.Order);
            var rows = await desk.RowsAsync();
            float x = await desk.LiftAsync(haul);
            if (await desk.BestRowAsync(rows) is not { } target)
            {
                await page.Mouse.UpAsync();
                continue;
            }

            await page.Mouse.MoveAsync(x, target.Y);
            await page.EvaluateAsync(Stopwatch);
            await page.Mouse.UpAsync();
            times.Add(await page.EvaluateAsync<double[]>("window.timed"));
        }

        return times;
    }

    private static bool Report(string what, IEnumerable<double> milliseconds, int target)
    {
        double[] sorted = [.. milliseconds.Order()];
        Console.WriteLine(
            $"{what}: median {sorted[sorted.Length / 2]:0} ms, slowest {sorted[^1]:0} ms, "
                + $"{sorted.Count(time => time <= target)} of {sorted.Length} within {target} ms"
        );
        return sorted[^1] <= target;
    }
}
