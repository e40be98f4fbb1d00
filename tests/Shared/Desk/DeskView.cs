#pragma warning disable IDE0005 // The journeys have this namespace everywhere, and the benchmarks do not.
using Microsoft.Playwright;

namespace LocoPlanner.Testing;

/// <summary>Works the desk as a planner does. What is on the canvas is found by its tooltip.</summary>
internal sealed class DeskView(IPage page)
{
    private const string TooltipsAlong = """
        (canvas, y) => {
          const box = canvas.getBoundingClientRect();
          const point = (clientX, clientY) => {
            canvas.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY }));
            return { title: canvas.title, at: y === null ? clientY : clientX };
          };
          const steps = length => Array.from({ length: length / 2 }, (_, step) => 2 * step);
          return y === null
            ? steps(box.height).map(step => point(box.left + 20, box.top + step))
            : steps(box.width).map(step => point(box.left + step, y));
        }
        """;

    public ILocator Draft => page.Locator(".draft-panel");

    public ILocator Changes => Draft.Locator(".steps li");

    public ILocator Chosen => page.Locator(".bar-panel");

    public ILocator Offers => page.Locator(".side .picks[aria-busy=false] button");

    /// <summary>Waits until the diagram shows the plan of this revision, and returns its run.</summary>
    public async Task<string> DrawnAsync(int revision)
    {
        await Assertions.Expect(Draft.GetByRole(AriaRole.Status).First).ToHaveTextAsync($"revision {revision}");
        string run = (await page.Locator(".diagram").GetAttributeAsync("data-run"))!;
        await page.Locator($"main:not([inert]) .diagram[data-ready*='runs/{run}/']").WaitForAsync();
        return run;
    }

    /// <summary>Leaves the keys with the diagram.</summary>
    public async Task FindAsync(string order)
    {
        await page.Locator("[data-find]").FillAsync(order);
        await page.Keyboard.PressAsync("ArrowDown");
        await Assertions.Expect(Chosen).ToContainTextAsync(order.Split('@')[0]);
    }

    /// <summary>The middle of each row in view.</summary>
    public async Task<Dictionary<string, float>> RowsAsync() =>
        (await TooltipsAsync(y: null)).ToDictionary(row => row.Key, row => row.Average());

    /// <summary>Starts to drag a train, so that the rows answer. Returns where it is held.</summary>
    public async Task<float> LiftAsync(Haul haul)
    {
        float y = (await RowsAsync())[haul.Locomotive];
        var bars = await TooltipsAsync(y);
        float x = bars.First(bar => bar.Key.StartsWith($"{haul.Number} ", StringComparison.Ordinal)).Average();
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x, y + 8);
        return x;
    }

    /// <summary>The cheapest offer whose row is in view, if any.</summary>
    public async Task<(string Locomotive, float Y)?> BestRowAsync(Dictionary<string, float> rows)
    {
        await page.Locator(".side .picks[aria-busy=false]")
            .WaitForAsync(new() { State = WaitForSelectorState.Attached });

        // Of the last row there may be only a sliver, at the edge that scrolls.
        var whole = rows.OrderBy(row => row.Value).SkipLast(1).Select(row => row.Key).ToHashSet();
        string? best = (await Offers.Locator("b").AllInnerTextsAsync()).FirstOrDefault(whole.Contains);
        return best is null ? null : (best, rows[best]);
    }

    private async Task<IEnumerable<IGrouping<string, float>>> TooltipsAsync(float? y)
    {
        var found = (await page.Locator("canvas").EvaluateAsync(TooltipsAlong, (double?)y))!.Value.EnumerateArray();
        return found
            .GroupBy(point => point.GetProperty("title").GetString()!, point => point.GetProperty("at").GetSingle())
            .Where(place => place.Key != "");
    }
}
