using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace LocoPlanner.Testing;

/// <summary>
/// A live Blazor circuit without a browser: it says to the server what blazor.web.js would, and draws nothing.
/// Once the connection is lost, a call fails or the page shows an alert, every wait throws.
/// </summary>
internal sealed partial class Circuit : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly HttpClient http;
    private readonly HubConnection hub;
    private readonly PageScripts scripts;
    private readonly RenderedPage page = new();

    /// <summary>A handler's id ends once the batch that replaces it is acknowledged, so the two take turns.</summary>
    private readonly SemaphoreSlim turn = new(1);
    private readonly TaskCompletionSource<string> fault = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private string? id;
    private int calls;

    public Circuit(HttpClient http, CookieContainer cookies)
    {
        this.http = http;
        scripts = new PageScripts(this, http);
        var builder = new HubConnectionBuilder().WithUrl(new Uri(http.BaseAddress!, "_blazor"), options =>
        {
            (options.Cookies, options.Transports, options.Proxy) = (
                cookies,
                HttpTransportType.WebSockets,
                new WebProxy()
            );

            // Browsers ask for compression, and the server pays for it.
            options.WebSocketConfiguration = socket => socket.DangerousDeflateOptions = new();
        });
        builder.Services.AddSingleton<IHubProtocol, BlazorPack>();
        hub = builder.WithServerTimeout(Patience).Build();
        hub.On<int, string>("JS.AttachComponent", (root, _) => WatchAsync(() => ChangeAsync(_ => page.AddRoot(root))));
        hub.On<long, byte[]>("JS.RenderBatch", (number, bytes) => WatchAsync(() => RenderAsync(number, bytes)));
        hub.On<long, string, string?, int, long, int>("JS.BeginInvokeJS", (call, name, values, wanted, target, kind) =>
        {
            // A script may take its time, and later messages do not wait for it.
            _ = WatchAsync(() => AnswerAsync(call, name, values, (PageScripts.Result)wanted, target));
        });
        hub.On<string, bool, string?>("JS.EndInvokeDotNet", (call, isDone, why) =>
            _ = isDone || fault.TrySetResult(why!)
        );
        hub.On<string>("JS.Error", why => fault.TrySetResult(why));
        hub.Closed += cause => Task.FromResult(fault.TrySetResult($"The connection is lost. {cause}"));
    }

    /// <summary>Loads the page as the server renders it, and then brings it to life.</summary>
    public async Task OpenAsync(string address)
    {
        string html = await http.GetStringAsync(address);
        string state = State().Match(html).Groups[1].Value;
        var operations = Marker()
            .Matches(html)
            .Select(
                (marker, index) =>
                    new
                    {
                        type = "add",
                        ssrComponentId = index + 1,
                        marker = JsonNode.Parse(marker.Groups[1].Value),
                    }
            );
        await hub.StartAsync();
        id = await hub.InvokeAsync<string>("StartCircuit", $"{http.BaseAddress}", Absolute(address), "[]", state);
        await hub.SendAsync("UpdateRootComponents", JsonSerializer.Serialize(new { batchId = 1, operations }), state);
    }

    public Task FollowAsync(string link) => hub.SendAsync("OnLocationChanged", Absolute(link), null, true);

    /// <summary>Waits for an element that handles the event, and raises it there.</summary>
    public async Task RaiseAsync(string selector, string eventName, object? details = null)
    {
        selector += $"[on{eventName}]:not([disabled])";
        await UntilAsync(selector, async element =>
        {
            int eventHandlerId = int.Parse(element.GetAttribute($"on{eventName}")!, CultureInfo.InvariantCulture);
            await CallAsync(
                scripts.Renderer,
                "DispatchEventAsync",
                new { eventHandlerId, eventName },
                details ?? new()
            );
        });
    }

    /// <summary>Calls a method of a .NET object that the server has handed to a script.</summary>
    public Task CallAsync(long target, string method, params object?[] values) =>
        hub.SendAsync(
            "BeginInvokeDotNetFromJS",
            $"{Interlocked.Increment(ref calls)}",
            null,
            method,
            target,
            JsonSerializer.Serialize(values)
        );

    /// <summary>Waits for an element. The page stands still while it is used.</summary>
    public async Task UntilAsync(string selector, Func<IElement, Task>? use = null)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            Task next;
            await turn.WaitAsync();
            try
            {
                Assert.False(fault.Task.IsCompleted, fault.Task.IsCompleted ? await fault.Task : null);
                if (page.Body.QuerySelector(selector) is { } element)
                {
                    await (use?.Invoke(element) ?? Task.CompletedTask);
                    return;
                }

                Assert.False(patience.IsCancellationRequested, $"There is no {selector} on the page.");
                next = changed.Task.WaitAsync(patience.Token);
            }
            finally
            {
                turn.Release();
            }

            await Task.WhenAny(next, fault.Task);
        }
    }

    /// <summary>For what a script does to the page.</summary>
    public Task ChangeAsync(Action<IElement> change) =>
        InTurnAsync(() =>
        {
            change(page.Body);
            return Task.CompletedTask;
        });

    public async ValueTask DisposeAsync()
    {
        // As a tab that is closed. The server would otherwise keep the circuit for its return.
        using var farewell = new FormUrlEncodedContent([new("circuitId", id)]);
        using var _ = await http.PostAsync("_blazor/disconnect", farewell);
        await hub.DisposeAsync();
        turn.Dispose();
    }

    [GeneratedRegex("""<!--Blazor:(\{"type":"server".*?\})-->""")]
    private static partial Regex Marker();

    [GeneratedRegex("<!--Blazor-Server-Component-State:(.*?)-->")]
    private static partial Regex State();

    private string Absolute(string address) => new Uri(http.BaseAddress!, address).AbsoluteUri;

    private Task RenderAsync(long number, byte[] bytes) =>
        InTurnAsync(async () =>
        {
            page.Apply(new RenderBatch(bytes));
            await hub.SendAsync("OnRenderCompleted", number, null);
            if (page.Body.QuerySelector("[role=alert]:not([hidden])") is { } alert)
            {
                fault.TrySetResult($"The page says: {alert.TextContent}");
            }
        });

    private async Task AnswerAsync(long call, string name, string? values, PageScripts.Result wanted, long target)
    {
        object? result = await scripts.RunAsync(name, JsonNode.Parse(values ?? "[]")!.AsArray(), wanted, target);
        await hub.SendAsync(
            "EndInvokeJSFromDotNet",
            call,
            true,
            JsonSerializer.Serialize(new[] { call, true, result })
        );
    }

    private async Task InTurnAsync(Func<Task> change)
    {
        await turn.WaitAsync();
        try
        {
            await change();
            changed.SetResult();
            changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>SignalR would only log what a handler throws.</summary>
    private async Task WatchAsync(Func<Task> handle)
    {
        try
        {
            await handle();
        }
        catch (Exception failure)
        {
            fault.TrySetResult($"{failure}");
        }
    }
}
