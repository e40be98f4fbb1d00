using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Shell;

/// <summary>A page that is first drawn once its data is there, so its markup never meets a half-loaded state.</summary>
public abstract class PlannerPage : PlannerComponent, IDisposable
{
    private readonly CancellationTokenSource leaving = new();

    /// <summary>The planner has gone to another page, so work for this one can stop.</summary>
    protected CancellationToken Left => leaving.Token;

    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        try
        {
            await LoadAsync();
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
}
