using LocoPlanner.App.Plans;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LocoPlanner.App.Desk;

/// <summary>A month's home: its draft in the diagram, and every change that can be made there.</summary>
public sealed partial class DeskPage : IDiagramListener
{
    private Draft draft = null!;
    private Month month = null!;
    private PlanView? view;
    private Trials? trials;
    private IReadOnlyList<Message> unplannable = [];
    private RosterDiagram? diagram;
    private BarPanel? barPanel;
    private Choice? choice;
    private Reassigning? carried;
    private Task lifting = Task.CompletedTask;
    private Task changing = Task.CompletedTask;

    [Parameter]
    public Guid Id { get; set; }

    [Inject]
    private Drafts Drafts { get; set; } = null!;

    [Inject]
    private MonthStore Months { get; set; } = null!;

    [Inject]
    private PlanViews Views { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private MonthListing Listing => draft.Listing;

    /// <summary>A desk stays open for hours, in which trains depart.</summary>
    private Trials? Trials => trials is null ? null : trials with { Now = draft.Now };

    public void Choose(Choice? choice)
    {
        // A new plan chooses the same train again, and a refusal is then still news.
        if (choice?.Name != this.choice?.Name)
        {
            ForgetRefusal();
        }

        this.choice = choice;
        StateHasChanged();
    }

    public Task PressAsync(string key) =>
        choice is null || barPanel is null ? Task.CompletedTask : barPanel.PressAsync(key);

    public async Task LiftAsync(bool isSwap)
    {
        await (lifting = InTurnAsync(() => TryAsync(() => StartCarryingAsync(isSwap))));
        await ShowOffersAsync();
        await AimAsync(carried?.Aimed?.Locomotive);
    }

    public async Task AimAsync(string? locomotive)
    {
        await lifting;
        carried?.Aim(locomotive);
        StateHasChanged();
        await (carried?.PriceAsync(ShowOffersAsync) ?? Task.CompletedTask);
    }

    public async Task DropAsync(string? locomotive)
    {
        await lifting;
        var target = carried?.Find(locomotive);
        PutDown();
        var putDown = ShowOffersAsync();
        if (target?.Obstacle is { } obstacle)
        {
            var refusal = Message.Of($"{locomotive} cannot take {target.Reassignment.Order}. {obstacle}");
            await TryAsync(() => throw new BadInputException(refusal));
        }
        else if (target is not null)
        {
            await InTurnAsync(() => EditAsync(target.Edit));
        }

        await putDown;
    }

    public Task ReverseAsync(bool isRedo) =>
        InTurnAsync(() =>
        {
            var change = isRedo ? draft.ToRedo(CurrentUser.Name) : draft.ToUndo(CurrentUser.Name);
            return change is not null && CanPlan ? ReverseAsync(change) : Task.CompletedTask;
        });

    /// <summary>A change is listed at once, before its re-plan is even queued.</summary>
    protected override async Task LoadAsync()
    {
        await ReadAsync();
        unplannable = [];
        if (draft.NeedsReplan && CanPlan && RendererInfo.IsInteractive)
        {
            unplannable = await ReasonsAgainstAsync(async () =>
                await Drafts.CatchUpAsync(Id, await CurrentUser.AsAsync(Role.Planner))
            );
            await ReadAsync();
        }
    }

    private async Task ReadAsync()
    {
        var found = await Drafts.GetAsync(Id);
        var latest = await Months.LoadAsync(found.Listing.Revision);
        var shown = found.Shown is null ? null : await Views.OfAsync(found.Shown);
        var tried = shown is null ? null : await Drafts.TrialsAsync(found);

        // Two readings can be under way at once, and the older must not come last.
        bool isNewMonth = draft?.Listing.Month.Id != Id;
        if (found.Listing.Month.Id != Id || (!isNewMonth && found.Activity < draft!.Activity))
        {
            return;
        }

        if (isNewMonth)
        {
            choice = null;
            PutDown();
        }

        (draft, month, view, trials) = (found, latest, shown, tried);
        StateHasChanged();
    }

    /// <summary>Keys and drags come faster than changes are stored, and none may be lost.</summary>
    private Task InTurnAsync(Func<Task> step)
    {
        return changing = AfterAsync(changing);

        async Task AfterAsync(Task earlier)
        {
            await EndOf(earlier);
            await step();
        }
    }

    private void PutDown()
    {
        carried?.Dispose();
        carried = null;
    }

    private async Task StartCarryingAsync(bool isSwap)
    {
        PutDown();
        if (choice is { Order: { } order } && Trials is { } known)
        {
            string? swapping = isSwap ? choice.LegIn(view!)?.Roster.Locomotive : null;
            carried = await Task.Run(() => new Reassigning(known, order, swapping, Left));
        }
    }

    private Task ShowOffersAsync()
    {
        StateHasChanged();
        return diagram!.OfferAsync(
            carried?.Candidates.Select(each => new RowOffer(each.Locomotive, each.Tone, each.Text(L)))
        );
    }

    private Task EditAsync(MonthEdit edit) => ChangeAndLoadAsync(by => edit.StoreAsync(Months, Listing.Revision, by));

    private Task ReverseAsync(DraftChange change) => ChangeAndLoadAsync(by => Drafts.ReverseAsync(draft, change, by));

    /// <summary>Reads even after a refusal, so that a second try starts from what a colleague has stored.</summary>
    private async Task ChangeAndLoadAsync(Func<string?, Task> change)
    {
        await ChangeAsync(change);
        await LoadAsync();
    }

    private async Task PrintAsync()
    {
        var days = await diagram!.DaysAsync();
        var given = new DialogParameters<PrintDialog>
        {
            { dialog => dialog.View, view! },
            { dialog => dialog.Days, (days[0], days[1]) },
            { dialog => dialog.Locomotive, choice?.Order is null ? choice?.Locomotive : null },
        };
        await Dialogs.ShowAsync<PrintDialog>(L[$"Print"], given);
    }
}
