using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Shell;

/// <summary>A page that is first drawn once its data is there, so its markup never meets a half-loaded state.</summary>
public abstract class PlannerPage : PlannerComponent, IDisposable
{
    private readonly CancellationTokenSource leaving = new();

    /// <summary>The planner has gone to another page, so work for this one can stop.</summary>
    protected CancellationToken Left => leaving.Token;

    /// <summary>Ends when the data is that of the latest address.</summary>
    protected Task Loaded { get; private set; } = Task.CompletedTask;

    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        try
        {
            await (Loaded = LoadAfterAsync(Loaded));
        }
        catch (NotFoundException)
        {
            Navigation.NotFound();
            return;
        }

        await base.SetParametersAsync(ParameterView.Empty);
    }

    public void Dispose()
    {
        leaving.Cancel();
        GC.SuppressFinalize(this);
    }

    protected abstract Task LoadAsync();

    /// <summary>A failure is left to whoever started the task.</summary>
    protected static ConfiguredTaskAwaitable EndOf(Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);

    /// <summary>
    /// The address can change while the page loads, and the data for the older one must not come last.
    /// </summary>
    private async Task LoadAfterAsync(Task earlier)
    {
        await EndOf(earlier);
        await LoadAsync();
    }
}
