using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Shell;

/// <summary>What every part of a page has: the planner's language, and one way to act and to be refused.</summary>
public abstract class PlannerComponent : ComponentBase
{
    protected Wording L => field ??= new Wording(Language.Culture) { NamesOrders = true };

    [Inject]
    protected NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private protected CurrentUser CurrentUser { get; set; } = null!;

    /// <summary>
    /// For hiding what a viewer cannot do. <see cref="ChangeAsync(Func{string, Task})"/> checks again.
    /// </summary>
    protected bool CanPlan => CurrentUser.Role >= Role.Planner;

    protected bool Busy { get; private set; }

    /// <summary>Why the last action did not happen.</summary>
    protected IReadOnlyList<Message> Refusal { get; private set; } = [];

    [Inject]
    private Wording Language { get; set; } = null!;

    protected void OpenRun(Guid run) => Navigation.NavigateTo($"runs/{run}");

    protected void ForgetRefusal() => Refusal = [];

    /// <summary>Changes something in the user's name. Returns whether it happened.</summary>
    protected Task<bool> ChangeAsync(Func<string?, Task> change) => ChangeAsync(Role.Planner, change);

    protected Task<bool> ChangeAsync(Role needed, Func<string?, Task> change) =>
        TryAsync(async () => await change(await CurrentUser.AsAsync(needed)));

    /// <summary>Does one thing at a time, so that a double click does it once. Returns whether it happened.</summary>
    protected async Task<bool> TryAsync(Func<Task> work)
    {
        if (Busy)
        {
            return false;
        }

        (Busy, Refusal) = (true, []);
        StateHasChanged();
        bool happened = false;
        try
        {
            Refusal = await ReasonsAgainstAsync(async () =>
            {
                await work();
                happened = true;
            });
            return happened;
        }
        finally
        {
            Busy = false;
            StateHasChanged();
        }
    }

    /// <summary>Whether it is something to tell the user, and no fault of the program.</summary>
    protected static bool IsRefusal(Exception failure) => Reasons(failure) is not null;

    /// <summary>For what a page does by itself, beside the user's actions. Empty if it happened.</summary>
    protected static async Task<IReadOnlyList<Message>> ReasonsAgainstAsync(Func<Task> work)
    {
        try
        {
            await work();
            return [];
        }
        catch (Exception failure) when (Reasons(failure) is { } reasons)
        {
            return reasons;
        }
    }

    private static Message[]? Reasons(Exception failure) =>
        failure switch
        {
            BadInputException refusal => [.. refusal.Problems.Select(problem => problem.ToMessage())],
            ConflictException conflict => [conflict.Cause],
            ForbiddenException forbidden => [forbidden.Cause],
            NotFoundException missing => [missing.Cause],
            DatabaseException unreadable => [new Message("{0}", [unreadable.Message])],
            OperationCanceledException => [],
            _ when Database.IsOutage(failure) => [Refusals.Outage],
            _ => null,
        };
}
