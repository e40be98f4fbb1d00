using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace LocoPlanner.App.Editing;

/// <summary>
/// A dialog that makes a new revision. If somebody else was quicker it says so, and stays open with what was typed.
/// </summary>
public abstract class EditDialog : PlannerComponent
{
    private Revision? overtakenBy;

    /// <summary>The month as the planner saw it on opening the dialog.</summary>
    [Parameter]
    public MonthListing Listing { get; set; } = null!;

    [CascadingParameter]
    protected IMudDialogInstance Dialog { get; set; } = null!;

    [Inject]
    protected MonthStore MonthStore { get; set; } = null!;

    /// <summary>The revision that saving builds on.</summary>
    protected Revision Seen => overtakenBy ?? Listing.Revision;

    /// <summary>Returns whether a revision was stored.</summary>
    public static async Task<bool> ShowAsync<TDialog>(
        IDialogService dialogs,
        string title,
        MonthListing listing,
        params (string Name, object? Value)[] parameters
    )
        where TDialog : EditDialog
    {
        var all = new DialogParameters { { nameof(Listing), listing } };
        Array.ForEach(parameters, parameter => all.Add(parameter.Name, parameter.Value));
        return await (await dialogs.ShowAsync<TDialog>(title, all)).Result is { Canceled: false };
    }

    /// <param name="then">What follows once the revision is stored, such as a new plan.</param>
    protected Task SaveAsync(Func<MonthEdit> edit, Func<Revision, string?, Task>? then = null) =>
        ChangeAsync(async by =>
        {
            try
            {
                var revision = overtakenBy = await edit().StoreAsync(MonthStore, Seen, by);
                await (then?.Invoke(revision, by) ?? Task.CompletedTask);
                Dialog.Close();
            }
            catch (ConflictException conflict)
            {
                overtakenBy = (await MonthStore.GetAsync(Listing.Month.Id)).Revision;
                throw new ConflictException(Message.Of($"{conflict.Cause} If it still applies, save it again."));
            }
        });
}
