using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace LocoPlanner.App.Shell;

/// <summary>
/// A script that works one element for a component. The planner may leave at any moment, also while the script is
/// on its way: calls then do nothing, as a fault would be shown on the page that they went to.
/// </summary>
internal sealed class ElementScript(IJSRuntime browser) : IAsyncDisposable
{
    private Task<IJSObjectReference?> opened = Task.FromResult<IJSObjectReference?>(null);
    private Action? releaseListener;

    /// <summary>Calls the module's <c>open(element, component)</c>, whose result takes all later calls.</summary>
    public Task OpenAsync<T>(string module, ElementReference element, T component)
        where T : class
    {
        var reference = DotNetObjectReference.Create(component);
        releaseListener = reference.Dispose;
        return opened = UnlessGoneAsync(async () =>
        {
            await using var loader = await browser.InvokeAsync<IJSObjectReference>("import", "./element-script.js");
            return await loader.InvokeAsync<IJSObjectReference>("open", module, element, reference);
        });
    }

    public async Task CallAsync(string method, params object?[] values) => await AskAsync<object>(method, values);

    /// <summary>Null where there is no script to ask.</summary>
    public async Task<T?> AskAsync<T>(string method, params object?[] values)
        where T : class =>
        await opened is { } script ? await UnlessGoneAsync(() => script.InvokeAsync<T>("call", method, values)) : null;

    public async ValueTask DisposeAsync()
    {
        await CallAsync("close");
        await UnlessGoneAsync(async () =>
        {
            var script = await opened;
            await (script?.DisposeAsync() ?? default);
            return script;
        });
        releaseListener?.Invoke();
    }

    private static async Task<T?> UnlessGoneAsync<T>(Func<ValueTask<T>> call)
        where T : class?
    {
        try
        {
            return await call();
        }
        catch (Exception gone)
            when (gone is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            return null;
        }
    }
}
