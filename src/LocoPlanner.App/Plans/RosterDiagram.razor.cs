using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace LocoPlanner.App.Plans;

public sealed partial class RosterDiagram : IAsyncDisposable
{
    private ElementReference host;
    private ElementScript script = null!;
    private (string Source, Moment? Now)? shown;
    private Choice? chosen;

    [Parameter, EditorRequired]
    public PlanView View { get; set; } = null!;

    /// <summary>The run against which changes are marked.</summary>
    [Parameter]
    public Guid? Against { get; set; }

    /// <summary>Makes it the desk, which fills the window and shows what is chosen beside the diagram.</summary>
    [Parameter]
    public IDiagramListener? Listener { get; set; }

    /// <summary>Where the line stands. By default that is the time from which the plan was made.</summary>
    [Parameter]
    public Moment? Now { get; set; }

    /// <summary>The line moves on with the clock.</summary>
    [Parameter]
    public bool IsLive { get; set; }

    [Parameter]
    public RenderFragment? Tools { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    private bool IsDesk => Listener is not null;

    private bool HasChanges => Against is null ? View.Plan.Changes is not null : Against != View.Run.Id;

    private string Source => $"runs/{View.Run.Id}/diagram.json{(Against is null ? null : $"?against={Against}")}";

    private string Today => $"{DateOnly.FromDateTime(SuggestedNow.For(View.Run).Local):O}";

    private string KeyHelp =>
        IsDesk
            ? L[$"Roster diagram. Arrow keys move from leg to leg, plus and minus zoom, Enter goes to the actions."]
            : L[$"Roster diagram. Arrow keys move from leg to leg, plus and minus zoom, Enter opens the locomotive."];

    [JSInvokable]
    public void Choose(string? locomotive, string? order, int? start)
    {
        var choice = (locomotive ?? order) is null ? null : new Choice(locomotive, order, new Moment(start ?? 0));
        chosen = IsDesk ? null : choice;
        Listener?.Choose(choice);
        StateHasChanged();
    }

    [JSInvokable("Press")]
    public Task PressAsync(string key) => TellAsync(listener => listener.PressAsync(key));

    [JSInvokable("Lift")]
    public Task LiftAsync(bool isSwap) => TellAsync(listener => listener.LiftAsync(isSwap));

    [JSInvokable("Aim")]
    public Task AimAsync(string? locomotive) => TellAsync(listener => listener.AimAsync(locomotive));

    [JSInvokable("Drop")]
    public Task DropAsync(string locomotive) => TellAsync(listener => listener.DropAsync(locomotive));

    [JSInvokable("Abandon")]
    public Task AbandonAsync() => TellAsync(listener => listener.DropAsync(null));

    [JSInvokable("Reverse")]
    public Task ReverseAsync(bool isRedo) => TellAsync(listener => listener.ReverseAsync(isRedo));

    /// <param name="offers">Null puts the chosen train down.</param>
    public Task OfferAsync(IEnumerable<RowOffer>? offers) => script.CallAsync("offer", offers?.ToList());

    public Task FindAsync(string name) => script.CallAsync("find", name);

    public Task ShowChangesAsync() => script.CallAsync("highlight", "changed");

    /// <summary>The first and the last in view.</summary>
    public async Task<DateOnly[]> DaysAsync() =>
        await script.AskAsync<DateOnly[]>("days") ?? [View.Days[0], View.Days[^1]];

    public ValueTask DisposeAsync() => script.DisposeAsync();

    protected override void OnInitialized() => script = new(Browser);

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        await (firstRender ? script.OpenAsync("./diagram/diagram.js", host, this) : Task.CompletedTask);
        if (shown != (Source, Now))
        {
            shown = (Source, Now);
            await script.CallAsync("show", Source, Now?.Minutes, IsLive);
        }
    }

    /// <summary>A fault goes to the page, as one in a click would, and not back to the script.</summary>
    private async Task TellAsync(Func<IDiagramListener, Task> tell)
    {
        try
        {
            await (Listener is null ? Task.CompletedTask : tell(Listener));
        }
        catch (Exception fault)
        {
            await DispatchExceptionAsync(fault);
        }
    }

    private string AddressOnDesk(Choice choice) =>
        $"months/{View.Run.MonthId}?find={Uri.EscapeDataString(choice.Order ?? choice.Locomotive!)}";
}
