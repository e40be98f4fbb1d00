using Deque.AxeCore.Commons;

namespace LocoPlanner.Browser.Tests;

/// <summary>
/// A planner's browser tab, worked by role and label. A script error or a request outside the app fails the test.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly List<string> faults = [];

    public Tab(IPage page, Uri server)
    {
        Page = page;
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, line) => faults.AddRange(line.Text.Contains("Content Security Policy") ? [line.Text] : []);
        page.Request += (_, request) =>
            faults.AddRange(
                new Uri(request.Url) is { Scheme: "http" or "https" } url && !server.IsBaseOf(url) ? [request.Url] : []
            );
    }

    public IPage Page { get; }

    public ILocator Main => Page.Locator("main");

    public async Task GoToAsync(string address)
    {
        await Page.GotoAsync(address.StartsWith('/') ? $".{address}" : address);
        await ReadyAsync();
    }

    public Task ReadyAsync() => Page.Locator("main:not([inert]) h1").WaitForAsync();

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Region(string name) => Page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    public Task SeesAsync(string text) => Expect(Main).ToContainTextAsync(text);

    public Task DiagramAsync() => Page.Locator("main:not([inert]) .diagram[data-ready]").WaitForAsync();

    public Task ChooseFilesAsync(params (string Name, string Text)[] files) =>
        Page.GetByLabel("Choose files")
            .SetInputFilesAsync(
                files.Select(file => new FilePayload
                {
                    Name = file.Name,
                    MimeType = "text/csv",
                    Buffer = System.Text.Encoding.UTF8.GetBytes(file.Text),
                })
            );

    /// <summary>As from a file manager. Only the browser's own protocol can drag a folder.</summary>
    public async Task DropAsync(params string[] paths)
    {
        var browser = await Page.Context.NewCDPSessionAsync(Page);
        foreach (string step in new[] { "dragEnter", "dragOver", "drop" })
        {
            await browser.SendAsync(
                "Input.dispatchDragEvent",
                new()
                {
                    ["type"] = step,
                    ["x"] = 700,
                    ["y"] = 200,
                    ["data"] = new Dictionary<string, object>
                    {
                        ["items"] = Array.Empty<object>(),
                        ["files"] = paths,
                        ["dragOperationsMask"] = 1,
                    },
                }
            );
        }
    }

    public async Task<byte[]> DownloadAsync(string link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Link(link).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task PassesAxeAsync()
    {
        // Colours are judged wrongly while something is still fading in.
        await Page.WaitForFunctionAsync(
            """
            () => document.getAnimations().every(motion =>
                motion.playState !== 'running' || motion.effect.getTiming().iterations === Infinity)
            """
        );

        // The library's own run opens a second page each time, for frames, of which the app has none.
        if (!await Page.EvaluateAsync<bool>("() => 'axe' in window"))
        {
            await Page.EvaluateAsync(Axe);
        }

        string[] violations = await Page.EvaluateAsync<string[]>(
            """
            async () => {
              const { violations } = await axe.run({ resultTypes: ['violations'] });
              return violations.map(violation => `${violation.id}: ${violation.nodes[0].html}`);
            }
            """
        );
        Assert.Empty(violations);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}
