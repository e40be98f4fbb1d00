using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Plans;

/// <summary>A page about a finished plan.</summary>
public abstract class PlanSection : PlannerPage
{
    [Parameter]
    public Guid Id { get; set; }

    protected MonthListing Listing { get; private set; } = null!;

    protected PlanView View { get; private set; } = null!;

    [Inject]
    private protected PlanViews Views { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        try
        {
            (Listing, View) = await Views.GetAsync(Id);
        }
        catch (ConflictException noPlan)
        {
            throw new NotFoundException(noPlan.Cause);
        }
    }
}
