namespace LocoPlanner.Browser.Tests;

public class OrderGridJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task Ten_trains_are_pasted_from_Excel_once_every_row_is_sound()
    {
        await using var tab = await OpenAsync(await server.Client.AddMonthAsync());
        string[] rows = [.. Enumerable.Range(10, 10).Select(Row)];
        string spoiled = string.Join("\r\n", rows).Replace("13.09.2026 09:00", "soon", StringComparison.Ordinal);

        await Cell(tab, "A1", "From").ClickAsync();
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-write"]);
        await tab.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", spoiled);
        await tab.Page.Keyboard.PressAsync("ControlOrMeta+V");
        var dialog = tab.Page.GetByRole(AriaRole.Dialog);
        await Expect(dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Row 4: “soon”");
        await dialog.GetByLabel("Rows from Excel").FillAsync(string.Join("\n", rows));
        await tab.Button("Add 10 orders").WaitForAsync();
        await tab.PassesAxeAsync();
        await tab.Button("Add 10 orders").ClickAsync();

        await Expect(Rows(tab)).ToHaveCountAsync(13);
        await Expect(Rows(tab).Last.Locator("td")).ToContainTextAsync(["4519", "Alpha", "19 Sep", "Beta", "09:00"]);
        await tab.SeesAsync("revision 2");
        await tab.PassesAxeAsync();

        static string Row(int day) => $"45{day}\talpha\t{day}.09.2026 07:00\tBeta\t{day}.09.2026 09:00\tV43";
    }

    [Fact]
    public async Task A_cell_is_edited_in_place_and_many_rows_are_delayed_at_once()
    {
        await using var tab = await OpenAsync(await server.Client.AddMonthAsync());
        await Cell(tab, "A1", "To").ClickAsync();
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await tab.Page.Keyboard.TypeAsync("3:00\n");
        await Expect(tab.Region("Orders").GetByRole(AriaRole.Alert)).ToContainTextAsync("is not after the departure");
        await tab.Page.Keyboard.PressAsync("Escape");

        // The second time is typed while the first is still being stored.
        await tab.Page.Keyboard.TypeAsync("6:20\n19:45\n");
        await Expect(Rows(tab).Locator("[data-column=Arrival]")).ToContainTextAsync(["06:20", "19:45", "12:00"]);

        await tab.Page.GetByLabel("Filter by From").FillAsync("alp");
        await Expect(Rows(tab)).ToHaveCountAsync(2);
        await tab.Page.GetByLabel("Select all that are shown").ClickAsync();
        await tab.Region("Orders").GetByRole(AriaRole.Button, new() { Name = "Delay" }).ClickAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(Cell(tab, "A1", "Arrival")).ToContainTextAsync("07:20");
        await tab.Page.GetByLabel("Filter by From").FillAsync("");

        await Expect(Rows(tab).Locator("[data-column=Departure]")).ToContainTextAsync(["05:00", "06:00", "10:00"]);
    }

    [Fact]
    public async Task A_very_long_search_leaves_the_page_alive()
    {
        await using var tab = await OpenAsync(await server.Client.AddMonthAsync());
        await tab.Page.GetByLabel("Filter by From").FillAsync("gamma");
        await Expect(Rows(tab)).ToHaveCountAsync(1);

        await tab.Page.GetByLabel("Search in Orders").FillAsync(new string('ő', 100_000));

        await Expect(tab.Region("Orders")).ToContainTextAsync("No order matches.");
    }

    private static ILocator Rows(Tab tab) => tab.Region("Orders").Locator("tr[data-order]");

    private static ILocator Cell(Tab tab, string order, string column) =>
        tab.Page.Locator($"[data-order={order}] [data-column={column}]");

    private Task<Tab> OpenAsync(string month) => chromium.OpenAsync(server.App.Address, $"/months/{month}/orders");
}
