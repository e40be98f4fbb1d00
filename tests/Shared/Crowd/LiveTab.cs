using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace LocoPlanner.Testing;

/// <summary>
/// One signed-in planner of a crowd, in a tab that stays connected. A step is timed from the action to the page that
/// holds its answer, with the diagram's download where there is one.
/// </summary>
/// <param name="glance">The pause between two actions that belong together.</param>
internal sealed partial class LiveTab(DeskMonth month, TimeSpan glance, Action<RushHour.Timing> timed)
    : IAsyncDisposable
{
    public const string Draft = "from saving a delay to its draft";

    private const string Diagram = ".diagram[data-ready]";
    private const string Desk = ".diagram.desk[data-ready]";

    /// <summary>The month's other tabs, each with its place in the row and what shows that it is there.</summary>
    private static readonly (string Name, int Place, string Content)[] Pages =
    [
        ("orders", 2, "tr[data-order]"),
        ("fleet", 3, ".mud-table"),
        ("stations", 4, ".station-day"),
        ("analysis", 5, Diagram),
        ("history", 6, ".mud-table"),
    ];

    private readonly CookieContainer cookies = new();
    private readonly List<Haul> ahead = [.. month.Ahead];
    private HttpClient http = null!;
    private Circuit? circuit;
    private int delays;
    private bool isAway;

    private Circuit Live => circuit!;

    public async Task SignInAsync(Uri server, string name)
    {
        var handler = new HttpClientHandler
        {
            CookieContainer = cookies,
            UseProxy = false,
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
        };
        http = new HttpClient(handler) { BaseAddress = server };
        string token = FormToken().Match(await http.GetStringAsync("sign-in")).Groups[1].Value;
        using var form = new FormUrlEncodedContent([
            new("_handler", "sign-in"),
            new("__RequestVerificationToken", token),
            new("name", name),
            new("password", Office.Password),
        ]);

        // One address may sign in only so often.
        var status = HttpStatusCode.TooManyRequests;
        await Patience.UntilAsync(async () =>
            (status = (await http.PostAsync("sign-in", form)).StatusCode) != HttpStatusCode.TooManyRequests
        );
        Assert.Equal(HttpStatusCode.Found, status);
    }

    /// <summary>Loads the desk anew, with a new circuit.</summary>
    public async Task OpenAsync()
    {
        await CloseAsync();
        circuit = new Circuit(http, cookies);
        await TimeAsync("page: desk, in a new tab", () => Live.OpenAsync(month.Address), Desk);
    }

    /// <summary>Looks at a train and goes to another of the month's pages, or comes back to the desk.</summary>
    public async Task ReadAsync(Random random)
    {
        if (isAway)
        {
            await (random.Next(4) == 0 ? OpenAsync() : GoAsync("desk", place: 1, Desk));
        }
        else
        {
            await ChooseAsync(random);
            await Task.Delay(glance);
            var (name, place, content) = Pages[random.Next(Pages.Length)];
            await GoAsync(name, place, content);
        }

        isAway = !isAway;
    }

    /// <summary>Delays a train on the desk, and publishes every third draft. Nobody else may edit this month.</summary>
    public async Task EditAsync(Random random)
    {
        await ChooseAsync(random);
        await Task.Delay(glance);
        await TimeAsync("action: open a dialog", () => ClickAsync("[aria-keyshortcuts=D]"), ".dialog [type=number]");
        await Task.Delay(glance);

        var typed = new { value = $"{random.Next(5, 120)}" };
        var typing = () => Live.RaiseAsync(".dialog [type=number]", "input", typed);
        await TimeAsync("from typing a delay to its price", typing, ".price .strong", counts: false);
        await Task.Delay(glance);

        string before = await AttributeAsync(Desk, "data-run");
        long saved = Stopwatch.GetTimestamp();
        string listed = $".steps li:nth-child({(delays++ % 3) + 1})";
        await TimeAsync("action: save a delay", () => Live.RaiseAsync("form.dialog", "submit"), listed);
        await Live.UntilAsync($"{Desk}:not([data-ready^='runs/{before}'])");
        timed(new(Draft, IsPage: false, Stopwatch.GetElapsedTime(saved).TotalMilliseconds));

        if (delays % 3 == 0)
        {
            await Task.Delay(glance);
            await TimeAsync("action: publish", PublishAsync, ".draft-panel:not(:has(.steps))");
        }
    }

    /// <summary>Throws if the circuit has met a fault since the last step.</summary>
    public async Task CloseAsync()
    {
        await using var closing = circuit;
        circuit = null;
        await (closing?.UntilAsync("main") ?? Task.CompletedTask);
    }

    public async ValueTask DisposeAsync()
    {
        await (circuit?.DisposeAsync() ?? default);
        http?.Dispose();
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"(.*?)\"")]
    private static partial Regex FormToken();

    private async Task GoAsync(string name, int place, string content)
    {
        string tab = $"nav.tabs a:nth-child({place})";
        string link = await AttributeAsync(tab, "href");
        await TimeAsync($"page: {name}", () => Live.FollowAsync(link), $"main:has({tab}[aria-current]):has({content})");
    }

    private async Task ChooseAsync(Random random)
    {
        var haul = ahead[random.Next(ahead.Count)];
        long diagram = long.Parse(await AttributeAsync(Desk, "data-component"), CultureInfo.InvariantCulture);

        // Without this, the panel of the train before would pass for the answer.
        await Live.CallAsync(diagram, "Choose", null, null, null);
        await Live.UntilAsync(".side:not(:has(.bar-panel))");
        var choose = () => Live.CallAsync(diagram, "Choose", haul.Locomotive, haul.Order, null);
        await TimeAsync("action: choose a train", choose, ".bar-panel [aria-keyshortcuts=D]");
    }

    /// <summary>A plan that leaves orders uncovered is published only after a question.</summary>
    private async Task PublishAsync()
    {
        const string Yes = ".mud-message-box__yes-button";
        await ClickAsync(".side footer .mud-button-filled");
        bool isAsked = false;
        await Live.UntilAsync($"{Yes}, .draft-panel:not(:has(.steps))", found =>
            Task.FromResult(isAsked = found.Matches(Yes))
        );
        await (isAsked ? ClickAsync(Yes) : Task.CompletedTask);
    }

    private Task ClickAsync(string selector) => Live.RaiseAsync(selector, "click");

    private async Task<string> AttributeAsync(string selector, string name)
    {
        string? value = null;
        await Live.UntilAsync(selector, element => Task.FromResult(value = element.GetAttribute(name)));
        return value!;
    }

    private async Task TimeAsync(string what, Func<Task> act, string answer, bool counts = true)
    {
        long start = Stopwatch.GetTimestamp();
        await act();
        await Live.UntilAsync(answer);
        timed(new(what, counts, Stopwatch.GetElapsedTime(start).TotalMilliseconds));
    }
}
