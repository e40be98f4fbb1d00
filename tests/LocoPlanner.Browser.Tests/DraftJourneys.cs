using System.Net;

namespace LocoPlanner.Browser.Tests;

/// <summary>The desk on months so small that the right answer is plain.</summary>
public class DraftJourneys(Chromium chromium, PersonalServer server)
{
    private const string TwoRosters = """
        order_id,from,departure,to,arrival,types
        X1,Alpha,2026-09-01 04:00,Alpha,2026-09-01 06:00,V43
        Y1,Beta,2026-09-01 05:00,Beta,2026-09-01 07:00,V43
        X2,Alpha,2026-09-01 12:00,Alpha,2026-09-01 14:00,V43
        Y2,Beta,2026-09-01 13:00,Beta,2026-09-01 15:00,V43
        X3,Alpha,2026-09-01 18:00,Alpha,2026-09-01 19:00,V43
        """;

    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task The_rest_of_two_rosters_is_swapped_by_keyboard()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync("Swap", TwoRosters));
        var desk = new DeskView(tab.Page);

        await desk.FindAsync("X2");
        await tab.Page.Keyboard.PressAsync("s");
        await Expect(desk.Offers).ToContainTextAsync("+160.0 km light · 3 trains move");
        await tab.Page.Keyboard.PressAsync("ArrowDown");
        await tab.Page.Keyboard.PressAsync("Enter");

        var plan = await client.GetAsync($"/api/runs/{await desk.DrawnAsync(revision: 2)}/plan.json").JsonAsync();
        Assert.Equal(
            ["V43-01 X1", "V43-01 Y2", "V43-02 Y1", "V43-02 X2", "V43-02 X3"],
            Haul.In(plan).Select(haul => $"{haul.Locomotive} {haul.Order}")
        );
    }

    [Fact]
    public async Task A_drag_with_Shift_swaps_and_two_quick_undos_take_back_two_changes()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync("Shift", TwoRosters), now: "2026-09-01T04:30");
        var (desk, keys) = (new DeskView(tab.Page), tab.Page.Keyboard);
        await desk.FindAsync("X1");
        await keys.TypeAsync("d10");
        await Expect(tab.Page.GetByLabel("Minutes late")).ToHaveValueAsync("10");
        await Expect(tab.Page.GetByLabel("It has left already")).ToBeCheckedAsync();
        await keys.PressAsync("Enter");
        await desk.DrawnAsync(revision: 2);
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        var rows = await desk.RowsAsync();

        await keys.DownAsync("Shift");
        float x = await desk.LiftAsync(new Haul("X2", "V43-01", default, default));
        await tab.Page.Mouse.MoveAsync(x, rows["V43-02"]);
        await tab.Page.Mouse.UpAsync();
        await keys.UpAsync("Shift");
        await Expect(desk.Changes).ToContainTextAsync(["swap their work from X2 on", "X1 arrives 10 min later"]);

        await keys.PressAsync("ControlOrMeta+z");
        await keys.PressAsync("ControlOrMeta+z");
        await Expect(desk.Changes).ToContainTextAsync(["Redo", "Redo"]);
    }

    [Fact]
    public async Task The_desk_offers_the_small_shift_that_saves_a_connection()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync("Saved", TwoRosters));
        var desk = new DeskView(tab.Page);
        await desk.FindAsync("X2");
        await tab.Button("Delay").ClickAsync();
        await tab.Page.GetByLabel("Minutes late").FillAsync("190");
        await tab.Button("Save").ClickAsync();

        await desk.Draft.GetByText("Keep the connection X2 → X3 by a shift: X3 10 min later").ClickAsync();

        var plan = await client.GetAsync($"/api/runs/{await desk.DrawnAsync(revision: 3)}/plan.json").JsonAsync();
        var saved = Haul.In(plan).Single(haul => haul.Order == "X3");
        Assert.Equal("V43-01 18:10", $"{saved.Locomotive} {saved.Departure:HH:mm}");
    }

    [Fact]
    public async Task A_drop_on_a_row_that_cannot_take_the_train_says_why_and_stores_nothing()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync("Late", TwoRosters), now: "2026-09-01T11:30");
        var desk = new DeskView(tab.Page);
        var rows = await desk.RowsAsync();

        float x = await desk.LiftAsync(new Haul("X2", "V43-01", default, default));
        await tab.Page.Mouse.MoveAsync(x, rows["V43-02"]);
        await Expect(tab.Page.Locator(".aimed")).ToContainTextAsync("It would be 90 minutes late.");
        await tab.Page.Mouse.UpAsync();

        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("V43-02 cannot take X2.");
        await Expect(desk.Changes).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_train_that_loses_its_locomotive_is_called_so_and_is_offered_a_cover()
    {
        (string, string)[] files =
        [
            ("orders.csv", ApiCalls.Orders),
            ("links.csv", ApiCalls.Links),
            ("fleet.csv", "loco_id,type\nL1,V43\nL2,V43"),
        ];
        await using var tab = await OpenAsync(await client.UploadAsync("Fleet", files).IdAsync(HttpStatusCode.Created));
        var desk = new DeskView(tab.Page);
        await desk.FindAsync("A1");
        await tab.Button("Delay").ClickAsync();
        await tab.Page.GetByLabel("Minutes late").FillAsync("240");
        await tab.Button("Save").ClickAsync();
        await desk.DrawnAsync(revision: 2);

        var lost = desk.Draft.Locator(".hits li", new() { HasText = "loses its locomotive" });
        await lost.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(desk.Offers.First).ToContainTextAsync("1 fewer uncovered");
        await tab.PassesAxeAsync();
        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Publish with 1 order uncovered?");
        await tab.Button("Cancel").ClickAsync();
        await desk.Offers.Filter(new() { HasText = "Add 1 of type V43" }).ClickAsync();

        await desk.DrawnAsync(revision: 3);
        await Expect(lost).ToHaveCountAsync(0);
        await tab.SeesAsync("revision 1, published");
    }

    [Fact]
    public async Task A_re_plan_takes_the_settings_on_the_page_and_its_run_can_be_named()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync());
        await tab.Link("Settings").ClickAsync();
        await tab.Page.GetByLabel("Turnaround (minutes)").FillAsync("240");
        await tab.PassesAxeAsync();
        await tab.Button("Re-plan").ClickAsync();
        await Expect(new DeskView(tab.Page).Draft).ToContainTextAsync("1 more locomotive");

        await tab.Link("Analysis").ClickAsync();
        await tab.SeesAsync("Turnaround 240 min");
        await tab.Button("Name this run").ClickAsync();
        await tab.Page.GetByLabel("Name of the run").FillAsync("Slow <b>yards</b>");
        await tab.Button("Save").ClickAsync();
        await tab.Link("History").ClickAsync();
        await Expect(tab.Region("Runs").Locator("tbody tr").First).ToContainTextAsync("Slow <b>yards</b>");
        await tab.Button("Help").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Complementary)).ToContainTextAsync("Every change makes a revision");
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task Planning_afresh_is_the_lesser_button_once_a_plan_is_published_and_asks_first()
    {
        string month = await client.AddMonthAsync();
        await using var tab = await OpenAsync(month);
        var question = tab.Page.GetByRole(AriaRole.Dialog);
        await tab.Link("Settings").ClickAsync();
        await Expect(tab.Main.Locator("button[type=submit]")).ToHaveTextAsync("Re-plan");

        await tab.Button("Plan afresh").ClickAsync();
        await Expect(question).ToContainTextAsync("gives even the trains that have run to other locomotives");
        await tab.Button("Cancel").ClickAsync();
        await Expect(question).ToHaveCountAsync(0);
        await tab.Button("Plan afresh").ClickAsync();
        await question.GetByRole(AriaRole.Button, new() { Name = "Plan afresh" }).ClickAsync();

        await tab.Link("Review and publish").WaitForAsync();
        await tab.Link("History").ClickAsync();
        await Expect(tab.Region("Runs").Locator("tbody tr")).ToContainTextAsync(["draft", "Re-plan", "published"]);
        await Expect(tab.Region("Runs").Locator("tbody tr")).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task A_train_that_a_colleague_has_cancelled_cannot_be_delayed()
    {
        string month = await client.AddMonthAsync();
        await using var tab = await OpenAsync(month);
        var desk = new DeskView(tab.Page);
        await desk.FindAsync("A3");
        await Expect(tab.Button("Delay")).ToHaveCountAsync(1);

        const string Cancel = """{ "revision": 1, "changes": [{ "kind": "cancel", "order": "A3" }] }""";
        await client.PostJsonAsync($"/api/months/{month}/changes", Cancel).JsonAsync(HttpStatusCode.Created);

        await desk.DrawnAsync(revision: 2);
        await Expect(desk.Draft.GetByLabel("Who is hit")).ToContainTextAsync("cancelled");
        await Expect(tab.Button("Delay")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_fleets_counts_start_from_the_plan()
    {
        await using var tab = await OpenAsync(await client.AddMonthAsync());

        await tab.Link("Fleet").ClickAsync();

        await Expect(tab.Page.GetByRole(AriaRole.Spinbutton, new() { Name = "V43" })).ToHaveValueAsync("2");
    }

    private async Task<Tab> OpenAsync(string month, string now = "2026-09-01T03:00")
    {
        string run = await client.DoneAsync(await client.StartRunAsync(month));
        await client.PostAsync($"/api/runs/{run}/publish", null).JsonAsync();
        await client.DoneAsync(await client.StartReplanAsync(run, now));
        var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}");
        await new DeskView(tab.Page).DrawnAsync(revision: 1);
        return tab;
    }
}
