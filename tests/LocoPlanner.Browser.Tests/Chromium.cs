using LocoPlanner.Browser.Tests;

[assembly: AssemblyFixture(typeof(Chromium))]
[assembly: AssemblyFixture(typeof(PersonalServer))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace LocoPlanner.Browser.Tests;

/// <summary>
/// An installed Chromium or Chrome. Without one the journeys are skipped, except in CI, where they fail.
/// </summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>
    /// Even with no screen, each new window would start a process for its address bar, and draw through an emulated
    /// graphics card. The list of features takes the place of Playwright's, so its last line keeps what matters here.
    /// </summary>
    private static readonly string[] Thrifty =
    [
        "--disable-gpu",
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
            + "SpareRendererForSitePerProcess,"
            + "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch",
    ];

    private IPlaywright playwright;
    private IBrowser browser;

    public async ValueTask InitializeAsync()
    {
        if (InstalledBrowser.Find() is { } executable)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable, Args = Thrifty });
            SetDefaultExpectTimeout(60_000);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        playwright?.Dispose();
    }

    internal async Task<Tab> OpenAsync(Uri server, string address = "/", string language = "en-GB")
    {
        Assert.SkipWhen(
            browser is null && Environment.GetEnvironmentVariable("CI") is null,
            "No Chromium or Chrome is installed."
        );
        Assert.True(browser is not null, "CI must have Chromium or Chrome.");
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = server.ToString(),
                Locale = language,
                ViewportSize = new() { Width = 1440, Height = 900 },
            }
        );
        context.SetDefaultTimeout(60_000);
        var tab = new Tab(await context.NewPageAsync(), server);
        await tab.GoToAsync(address);
        return tab;
    }
}
