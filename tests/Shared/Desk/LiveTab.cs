#pragma warning disable IDE0005 // The journeys have this namespace everywhere, and the benchmarks do not.
using Microsoft.Playwright;

namespace LocoPlanner.Testing;

/// <summary>
/// One planner of a crowd, in a tab that stays connected. Each step is timed on the page's own clock, from the click to
/// the answer being there. A script error, an error page or a lost connection throws.
/// </summary>
internal sealed class LiveTab(IPage page, DeskMonth month, Action<string, double> timed)
{
    public const string Draft = "draft drawn";

    private const string Stopwatch = """
        ([target, answers]) => {
          const start = performance.now();
          document.querySelector(target).click();
          return Promise.all(answers.map(answer => new Promise((resolve, reject) => {
            setTimeout(() => reject(new Error(`No ${answer} in ${document.body.innerText.slice(-900)}`)), 120000);
            new MutationObserver((_, watch) => {
              if (!document.querySelector(answer)) return;
              watch.disconnect();
              resolve(performance.now() - start);
            }).observe(document.body, { subtree: true, childList: true, attributes: true });
          })));
        }
        """;

    private const string Faults = "#blazor-error-ui, #components-reconnect-modal, main .empty[role=alert]";

    private static readonly string[] Pages = ["orders", "fleet", "stations", "history"];

    private readonly List<string> errors = [];
    private readonly DeskView desk = new(page);
    private int sockets;
    private int steps;

    public async Task OpenAsync()
    {
        page.PageError += (_, error) => errors.Add(error);
        page.WebSocket += (_, _) => sockets++;
        await page.GotoAsync(month.Address);
        await page.Locator("main:not([inert]) .diagram[data-ready]").WaitForAsync();
    }

    /// <summary>Goes to another of the month's pages, or back to the desk.</summary>
    public async Task ReadAsync(Random random)
    {
        string name = ++steps % 2 == 0 ? "desk" : Pages[random.Next(Pages.Length)];
        string tab = $"nav.tabs a[href='months/{month.Id}{(name == "desk" ? "" : $"/{name}")}']";
        timed(
            $"page: {name}",
            (await ClickAsync(tab, name == "desk" ? ".diagram[data-ready]" : $"{tab}[aria-current]"))[0]
        );
    }

    /// <summary>Delays a train on the desk, and publishes every third draft. Nobody else may edit this month.</summary>
    public async Task EditAsync(Random random)
    {
        var ahead = month.Ahead.ToList();
        string before = (await page.Locator(".diagram").GetAttributeAsync("data-run"))!;
        await desk.FindAsync(ahead[random.Next(ahead.Count)].Order);
        await desk.Chosen.GetByRole(AriaRole.Button, new() { Name = "Delay" }).EvaluateAsync("it => it.id = 'delay'");
        timed("action: open a dialog", (await ClickAsync("#delay", "form.dialog input[type=number]"))[0]);

        await page.GetByLabel("Minutes late").FillAsync($"{random.Next(5, 120)}");
        await page.Locator(".dialog section[aria-label='What it would do'] p").First.WaitForAsync();
        string listed = $".steps li:nth-child({await desk.Changes.CountAsync() + 1})";
        string drawn = $".diagram[data-ready]:not([data-ready^='runs/{before}'])";
        double[] times = await ClickAsync("form.dialog [type=submit]", listed, drawn);
        timed("action: save a delay", times[0]);
        timed(Draft, times[1]);

        if (++steps % 3 == 0)
        {
            var publish = page.GetByRole(
                AriaRole.Button,
                new()
                {
                    Name = "Publish",
                    Exact = true,
                    Disabled = false,
                }
            );
            await publish.EvaluateAsync("it => it.id = 'publish'");
            timed("action: publish", (await ClickAsync("#publish", ".draft-panel:not(:has(.steps li))"))[0]);
        }
    }

    private async Task<double[]> ClickAsync(string target, params string[] answers)
    {
        double[] times = await page.EvaluateAsync<double[]>(Stopwatch, new object[] { target, answers });
        Assert.Empty(errors);
        Assert.Equal((1, 0), (sockets, await page.Locator(Faults).Filter(new() { Visible = true }).CountAsync()));
        return times;
    }
}
