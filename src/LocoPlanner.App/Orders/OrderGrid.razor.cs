using LocoPlanner.App.Editing;
using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using MudBlazor;

namespace LocoPlanner.App.Orders;

/// <summary>The orders as a spreadsheet. Only the rows in view reach the browser.</summary>
public sealed partial class OrderGrid : IAsyncDisposable
{
    /// <summary>As in sheet.css.</summary>
    private const int RowHeight = 30;

    private const int OrdersSearchedPerKey = 20_000;

    private static readonly TimeSpan PauseInTyping = TimeSpan.FromMilliseconds(250);

    private readonly Dictionary<OrderColumn, string> filters = OrderSheet.Columns.ToDictionary(each => each, _ => "");
    private readonly HashSet<string> selection = [];
    private ElementReference frame;
    private ElementScript script = null!;
    private OrderSheet sheet = null!;
    private (Month? Month, Plan? Plan) source;
    private List<Order> sorted = [];
    private List<Order> shown = [];
    private string[] stations = [];
    private IReadOnlyList<Message> doubts = [];
    private string search = "";
    private bool onlyUncovered;
    private (OrderColumn Column, bool Descending)? sort;
    private string? lastTicked;
    private int keystrokes;

    [Parameter, EditorRequired]
    public MonthListing Listing { get; set; } = null!;

    [Parameter, EditorRequired]
    public Month Month { get; set; } = null!;

    /// <summary>Fills the column of locomotives.</summary>
    [Parameter]
    public Plan? Plan { get; set; }

    /// <summary>A change was tried, so the page must load the month again.</summary>
    [Parameter]
    public EventCallback OnChanged { get; set; }

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    [Inject]
    private MonthStore MonthStore { get; set; } = null!;

    private List<Order> Selected => shown.FindAll(order => selection.Contains(order.Id));

    private bool IsAllSelected => selection.Count > 0 && selection.Count == shown.Count;

    private string NewOrder => Listing.Run is null ? L[$"Add an order"] : L[$"Try or add an order"];

    private string KeyHelp => L[$"Orders. Arrow keys move from cell to cell, Enter edits, and Space selects the row."];

    /// <summary>Returns whether the text was stored.</summary>
    [JSInvokable]
    public async Task<bool> EditAsync(string order, string columnName, string text)
    {
        var column = Enum.Parse<OrderColumn>(columnName);
        var edit = CellEdit.Of(sheet, order, column, text);
        var unknownNames = CellEdit.Doubts(sheet, column, text);
        bool isStored = await ChangeAsync(by => edit.StoreAsync(MonthStore, Listing.Revision, by));
        doubts = isStored ? unknownNames : [];
        await OnChanged.InvokeAsync();
        return isStored;
    }

    [JSInvokable]
    public async Task PasteAsync()
    {
        if (CanPlan)
        {
            var month = (nameof(PasteDialog.Month), Month);
            await ClosedAsync(await EditDialog.ShowAsync<PasteDialog>(Dialogs, L[$"Paste rows"], Listing, month));
        }
    }

    public ValueTask DisposeAsync() => script.DisposeAsync();

    protected override void OnInitialized() => script = new(Browser);

    protected override void OnParametersSet()
    {
        if (ReferenceEquals(source.Month, Month) && ReferenceEquals(source.Plan, Plan))
        {
            return;
        }

        source = (Month, Plan);
        sheet = new OrderSheet(Month, Plan, L);
        stations = [.. Month.Orders.Select(order => order.From).Distinct().Select(id => sheet.Stations[id])];
        onlyUncovered &= sheet.Uncovered > 0;
        Sort();
        Narrow();
    }

    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? script.OpenAsync("./sheet/sheet.js", frame, this) : Task.CompletedTask;

    private static string ClassOf(OrderColumn column) => "of-" + column.ToString().ToLowerInvariant();

    private static string? ListOf(OrderColumn column) =>
        column switch
        {
            OrderColumn.From or OrderColumn.To => "sheet-stations",
            OrderColumn.Locomotive => "sheet-locomotives",
            _ => null,
        };

    private string? SortOf(OrderColumn column) =>
        sort == (column, false) ? "ascending"
        : sort == (column, true) ? "descending"
        : null;

    private void Sort() =>
        sorted = [.. sort is var (column, descending) ? sheet.Sorted(Month.Orders, column, descending) : Month.Orders];

    private Task SortAsync(OrderColumn column)
    {
        sort = (column, sort == (column, false));
        Sort();
        return NarrowAsync();
    }

    private void Narrow()
    {
        var finder = new OrderSearch(sheet, L);
        var found = finder.Find(onlyUncovered ? sorted.Where(sheet.IsUncovered) : sorted, search);
        shown = [.. filters.Aggregate(found, (orders, filter) => finder.Filter(orders, filter.Key, filter.Value))];

        // What cannot be seen must not be delayed or cancelled.
        selection.IntersectWith(shown.Select(order => order.Id));
    }

    /// <summary>A large month is searched only once the typing pauses.</summary>
    private async Task TypedAsync()
    {
        int own = ++keystrokes;
        await Task.Delay(sorted.Count > OrdersSearchedPerKey ? PauseInTyping : TimeSpan.Zero);
        if (own == keystrokes)
        {
            await NarrowAsync();
        }
    }

    private async Task NarrowAsync()
    {
        Narrow();
        await script.CallAsync("toTop");
    }

    private void Select(Order order, bool sinceLast)
    {
        int here = shown.FindIndex(each => each.Id == order.Id);
        int last = sinceLast ? shown.FindIndex(each => each.Id == lastTicked) : -1;
        var range = here < 0 || last < 0 ? [order] : shown[Math.Min(here, last)..(Math.Max(here, last) + 1)];
        var ids = range.Select(each => each.Id);
        if (selection.Contains(order.Id))
        {
            selection.ExceptWith(ids);
        }
        else
        {
            selection.UnionWith(ids);
        }

        lastTicked = order.Id;
    }

    private void SelectAll()
    {
        var all = IsAllSelected ? [] : shown;
        selection.Clear();
        selection.UnionWith(all.Select(order => order.Id));
    }

    private async Task OpenAsync(string? id)
    {
        var order = shown.Find(each => each.Id == id);
        string title = order is null ? NewOrder : L[$"Edit {order.Id}"];
        (string, object?)[] given = [(nameof(OrderDialog.Month), Month), (nameof(OrderDialog.Order), order)];
        await ClosedAsync(await EditDialog.ShowAsync<OrderDialog>(Dialogs, title, Listing, given));
    }

    private Task ClosedAsync(bool isStored)
    {
        if (isStored)
        {
            selection.Clear();
        }

        return OnChanged.InvokeAsync();
    }
}
