using LocoPlanner.App.Editing;
using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LocoPlanner.App.Months;

/// <summary>A page about a month's latest revision.</summary>
public abstract class MonthSection : PlannerPage
{
    [Parameter]
    public Guid Id { get; set; }

    [Inject]
    protected IDialogService Dialogs { get; set; } = null!;

    [Inject]
    protected MonthStore MonthStore { get; set; } = null!;

    [Inject]
    protected RunStore RunStore { get; set; } = null!;

    protected MonthListing Listing { get; private set; } = null!;

    protected Month Month { get; private set; } = null!;

    protected override async Task LoadAsync()
    {
        var listing = await MonthStore.GetAsync(Id);
        (Listing, Month) = (listing, await MonthStore.LoadAsync(listing.Revision));
    }

    /// <summary>
    /// Reloads even if the edit was refused, so that a second try starts from what another planner has stored.
    /// </summary>
    protected async Task EditAsync(MonthEdit edit) =>
        await ReloadAfterAsync(ChangeAsync(by => edit.StoreAsync(MonthStore, Listing.Revision, by)));

    protected async Task ReloadAfterAsync(Task editing)
    {
        await editing;
        await LoadAsync();
    }

    protected Task ConfirmAsync(string question, string verb, MonthEdit edit) =>
        ReloadAfterAsync(ConfirmDialog.ShowAsync(Dialogs, question, verb, Listing, edit));
}
