using LocoPlanner.App.Depots;
using LocoPlanner.App.Editing;
using LocoPlanner.App.Fleet;
using LocoPlanner.App.Replanning;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LocoPlanner.App.Desk;

/// <summary>What is chosen in the diagram, and what can be done with it.</summary>
public sealed partial class BarPanel
{
    private RosterLeg? leg;

    [Parameter, EditorRequired]
    public MonthListing Listing { get; set; } = null!;

    [Parameter, EditorRequired]
    public PlanView View { get; set; } = null!;

    [Parameter, EditorRequired]
    public Trials Trials { get; set; } = null!;

    [Parameter, EditorRequired]
    public Choice Choice { get; set; } = null!;

    /// <summary>For a change that needs no dialog.</summary>
    [Parameter]
    public EventCallback<MonthEdit> OnEdit { get; set; }

    /// <summary>A dialog has closed.</summary>
    [Parameter]
    public EventCallback OnEdited { get; set; }

    /// <summary>True asks for a swap.</summary>
    [Parameter]
    public EventCallback<bool> OnLift { get; set; }

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    /// <summary>The latest revision, which the plan in the diagram may not have taken in yet.</summary>
    private Month Month => Trials.Month;

    private Order? Order => Month.Orders.FirstOrDefault(order => order.Id == Choice.Order);

    private string? Locomotive => leg?.Roster.Locomotive ?? (Choice.Order is null ? Choice.Locomotive : null);

    private bool HasDeparted => Order is { } order && order.Departure.MinutesSince(Trials.Now) < 0;

    private Message? Remark =>
        Choice.Order is not null && Order is null ? Message.Of($"{Choice.Order} has been cancelled.")
        : View.ReasonOf(Choice.Order) is { } whyUncovered ? whyUncovered
        : HasDeparted ? Message.Of($"It has departed, so it stays on its locomotive.")
        : null;

    public Task PressAsync(string key) =>
        Actions().FirstOrDefault(action => action.Key == key)?.Run() ?? Task.CompletedTask;

    protected override void OnParametersSet() => leg = Choice.LegIn(View);

    private IEnumerable<BarAction> Actions() => OnOrder().Concat(OnRoster()).Concat(OnVisit()).Concat(OnLocomotive());

    private IEnumerable<BarAction> OnOrder()
    {
        if (Order is not { } order)
        {
            yield break;
        }

        yield return new("D", L[$"Delay"], () => DelayAsync(order));
        yield return new("E", L[$"Edit"], () => EditAsync(order));
        yield return new("C", L[$"Cancel order"], () =>
            ConfirmAsync(L[$"Cancel {order.Id}?"], L[$"Cancel order"], MonthEdit.Cancel(order.Id))
        );
        if (!HasDeparted)
        {
            yield return new("M", L[$"Move"], () => OnLift.InvokeAsync(false));
        }
    }

    private IEnumerable<BarAction> OnRoster()
    {
        if (Order is not { } order || leg is null)
        {
            yield break;
        }

        if (!HasDeparted)
        {
            yield return new("S", L[$"Swap the rest"], () => OnLift.InvokeAsync(true));
        }

        if (Month.Assignments.Any(assignment => assignment.Order == order.Id))
        {
            yield return new("A", L[$"Free it"], () =>
                ConfirmAsync(
                    L[$"Leave {order.Id} free for any locomotive?"],
                    L[$"Free it"],
                    MonthEdit.Assign(order.Id, null)
                )
            );
        }
        else if (!HasDeparted && leg.Leg.Kind == LegKind.Haul)
        {
            yield return new("A", L[$"Assign"], () =>
                OnEdit.InvokeAsync(MonthEdit.Pin(order.Id, leg.Roster.Locomotive))
            );
        }

        if (leg.OrderAfter?.Order is { } next)
        {
            yield return new("K", L[$"Keep or forbid"], () => RuleAsync(order.Id, next));
        }
    }

    private IEnumerable<BarAction> OnVisit()
    {
        if (leg is not { Leg.IsVisit: true } visit || !IsAhead(visit.Leg))
        {
            yield break;
        }

        var day = View.Clock.DayOf(visit.Leg.Departure);
        yield return new("F", L[$"Fix or move"], () =>
            AfterAsync(VisitDialog.ShowAsync(Dialogs, L, Listing, View, visit))
        );
        yield return new("C", L[$"Close the depot"], () =>
            AfterAsync(ClosureDialog.ShowAsync(Dialogs, L, Listing, Month, View, visit.Leg.From, day))
        );
    }

    private IEnumerable<BarAction> OnLocomotive()
    {
        if (leg is { Leg.Kind: LegKind.Light } run && IsAhead(run.Leg))
        {
            yield return new("T", L[$"Set its time"], () =>
                AfterAsync(LightRunDialog.ShowAsync(Dialogs, L, Listing, View, run))
            );
        }

        if (Locomotive is { } locomotive)
        {
            yield return new("O", L[$"Out of service"], () => WithdrawAsync(locomotive));
        }
    }

    private Task DelayAsync(Order order) =>
        ShowAsync<DelayDialog>(
            L[$"Delay {order.Id}"],
            (nameof(DelayDialog.Order), order),
            (nameof(DelayDialog.HasDeparted), HasDeparted)
        );

    private Task EditAsync(Order order) =>
        ShowAsync<OrderDialog>(
            L[$"Edit {order.Id}"],
            (nameof(OrderDialog.Month), Month),
            (nameof(OrderDialog.Order), order)
        );

    private Task RuleAsync(string before, string after) =>
        ShowAsync<ConnectionDialog>(
            L[$"The connection {before} → {after}"],
            (nameof(ConnectionDialog.Settings), Trials.Settings),
            (nameof(ConnectionDialog.Before), before),
            (nameof(ConnectionDialog.After), after),
            (
                nameof(ConnectionDialog.Current),
                Month.Connections.FirstOrDefault(choice => (choice.Before, choice.After) == (before, after))?.Rule
            )
        );

    /// <summary>It is offered from the chosen leg on, or from that leg's end if it is under way.</summary>
    private Task WithdrawAsync(string locomotive)
    {
        var now = View.MomentOf(Trials.Now);
        var from = new[] { leg?.Leg.Departure, leg?.Leg.Arrival }.FirstOrDefault(moment => moment >= now) ?? now;
        return ShowAsync<OutageDialog>(
            L[$"Take {locomotive} out of service"],
            (nameof(OutageDialog.Month), Month),
            (nameof(OutageDialog.Locomotive), locomotive),
            (nameof(OutageDialog.Suggested), View.Clock.Show(from))
        );
    }

    private Task LiftAsync(Outage outage) =>
        ConfirmAsync(
            L[$"Remove the outage of {outage.Locomotive} from {L.When(outage.From)}?"],
            L[$"Remove"],
            MonthEdit.RemoveOutage(outage.Locomotive, outage.From)
        );

    private Task ConfirmAsync(string question, string verb, MonthEdit edit) =>
        ShowAsync<ConfirmDialog>(question, (nameof(ConfirmDialog.Edit), edit), (nameof(ConfirmDialog.Verb), verb));

    private bool IsAhead(Leg chosen) => chosen.Departure >= View.MomentOf(Trials.Now);

    private Task ShowAsync<TDialog>(string title, params (string, object?)[] parameters)
        where TDialog : EditDialog => AfterAsync(EditDialog.ShowAsync<TDialog>(Dialogs, title, Listing, parameters));

    private async Task AfterAsync(Task dialog)
    {
        await dialog;
        await OnEdited.InvokeAsync();
    }

    /// <param name="Key">The letter that does it from the diagram.</param>
    private sealed record BarAction(string Key, string Text, Func<Task> Run);
}
