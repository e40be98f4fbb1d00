using System.Text;

namespace LocoPlanner.Browser.Tests;

public class ReplanningJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task Publish_delay_re_plan_review_and_publish()
    {
        await using var tab = await OpenPlanAsync();
        await tab.Button("Publish").ClickAsync();
        await tab.SeesAsync("revision 1, published");

        await tab.Page.GetByLabel("Find a train or locomotive").FillAsync("A1");
        await tab.Link("Open on the desk").ClickAsync();
        await tab.Page.GetByLabel("Now").FillAsync("2026-09-01T03:00");
        await tab.Button("Set").ClickAsync();
        await tab.Button("Delay").ClickAsync();
        await tab.Page.GetByLabel("Minutes late").FillAsync("240");
        await tab.Button("Save").ClickAsync();

        await new DeskView(tab.Page).DrawnAsync(revision: 2);
        await tab.Link("All changes, other ways and the list for the depots").ClickAsync();
        await Expect(tab.Region("Orders that change")).ToContainTextAsync("V43-01, after A1");
        await Expect(tab.Region("Orders that change")).ToContainTextAsync("V43-03, as its first");
        await tab.DiagramAsync();
        await tab.PassesAxeAsync();
        Assert.Contains("V43-03", Encoding.UTF8.GetString(await tab.DownloadAsync("Download List for the depots")));

        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await tab.SeesAsync("revision 2, published");
        await tab.Link("History").ClickAsync();
        await Expect(tab.Link("Publish again")).ToHaveCountAsync(1);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task The_second_of_two_planners_is_told_and_keeps_their_input()
    {
        string month = await server.Client.AddMonthAsync();
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}");
        await tab.Page.GetByLabel("Select A3").ClickAsync();

        // The dialog takes the focus late, when the planner is already in a field.
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync("**/dialog.js", route => held.SetResult(route));
        await tab.Button("Edit").ClickAsync();
        var destination = tab.Page.GetByRole(AriaRole.Dialog).GetByLabel("To", new() { Exact = true });
        await destination.FillAsync("Be");
        await (await held.Task).ContinueAsync();
        await tab.Page.Keyboard.TypeAsync("ta", new() { Delay = 300 });
        await Expect(destination).ToBeFocusedAsync();
        await server.Client.PostJsonAsync(
            $"/api/months/{month}/changes",
            """{ "revision": 1, "changes": [{ "kind": "delay", "order": "A3", "minutes": 7 }] }"""
        );

        await tab.Button("Save").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("A3 delayed by 7 min");
        await tab.Button("Save").ClickAsync();

        await Expect(tab.Region("Orders").Locator("tr[data-order]").Last.Locator("td"))
            .ToContainTextAsync(["A3", "Gamma", "10:07", "Beta", "12:07"]);
    }

    [Fact]
    public async Task A_changed_file_says_which_of_the_planners_edits_it_overrules()
    {
        string month = await server.Client.AddMonthAsync();
        await server.Client.PostJsonAsync(
            $"/api/months/{month}/changes",
            """{ "revision": 1, "changes": [{ "kind": "delay", "order": "A3", "minutes": 7 }] }"""
        );
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/history");

        await tab.ChooseFilesAsync(("orders.csv", ApiCalls.Orders));

        await Expect(tab.Main.Locator(".notice", new() { HasText = "overrules" }))
            .ToContainTextAsync("A3 delayed by 7 min");
    }

    [Fact]
    public async Task The_planner_forbids_a_connection_and_moves_an_order_before_anything_is_published()
    {
        await using var tab = await OpenPlanAsync();
        await tab.Link("Desk").ClickAsync();
        var desk = new DeskView(tab.Page);
        await desk.DrawnAsync(revision: 1);
        await desk.FindAsync("A1");
        await tab.Button("Keep or forbid").ClickAsync();
        await tab.Page.GetByLabel("Forbid it").CheckAsync();
        await tab.Button("Save").ClickAsync();
        await desk.DrawnAsync(revision: 2);
        await Expect(desk.Draft).ToContainTextAsync("3 locomotives");

        await desk.FindAsync("A3");
        await tab.Button("Move").ClickAsync();
        await desk.Offers.Filter(new() { HasText = "V43-01" }).ClickAsync();
        await desk.DrawnAsync(revision: 3);
        await Expect(desk.Draft).ToContainTextAsync("2 locomotives");
    }

    [Fact]
    public async Task The_answers_are_one_click_from_the_plan()
    {
        await using var tab = await OpenPlanAsync();
        await tab.Link("Why this many?").ClickAsync();
        await Expect(tab.Region("The bottleneck orders")).ToContainTextAsync("A2");
        await tab.PassesAxeAsync();

        await tab.Link("Where will it break?").ClickAsync();
        await tab.Page.GetByLabel("Minutes late").FillAsync("200");
        await tab.Button("Try the delay").ClickAsync();
        await tab.Link("1 train").ClickAsync();
        await Expect(tab.Region("Trains hit if A1 is 200 min late")).ToContainTextAsync("50 min");
        await tab.PassesAxeAsync();

        await tab.Link("What would a spare buy?").ClickAsync();
        await tab.Button("Plan with Locomotives allowed: 3").WaitForAsync();
        await tab.PassesAxeAsync();
        await tab.Button("Plan with Locomotives allowed: 3").ClickAsync();
        await tab.SeesAsync("3 1 spare");

        await tab.Link("Compare").ClickAsync();
        await tab.SeesAsync("−30.0");
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_fleet_that_is_too_small_leaves_orders_uncovered_and_next_month_starts_where_it_ends()
    {
        string month = await server.Client.AddMonthAsync("Earlier", ApiCalls.Orders.Replace("2026", "1998"));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/fleet");
        await tab.Page.GetByLabel("V43").FillAsync("1");
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Region("Fleet")).ToContainTextAsync("anywhere");
        await tab.PassesAxeAsync();

        await tab.GoToAsync($"/runs/{await server.Client.StartRunAsync(month)}");
        await Expect(tab.Region("Uncovered orders")).ToContainTextAsync("A2");
        await tab.SeesAsync("1 short");

        await tab.GoToAsync(
            $"/months/{await server.Client.AddMonthAsync("Later", ApiCalls.Orders.Replace("2026", "1999"))}/fleet"
        );
        await tab.Button("Start from where it ends").ClickAsync();
        await Expect(tab.Region("Fleet").Locator("tbody td")).ToContainTextAsync(["Alpha", "12:00"]);
    }

    [Fact]
    public async Task A_hand_made_roster_is_judged()
    {
        await using var tab = await chromium.OpenAsync(
            server.App.Address,
            $"/months/{await server.Client.AddMonthAsync()}/check"
        );
        await tab
            .Page.GetByLabel("Choose a roster")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "mine.csv",
                    MimeType = "text/csv",
                    Buffer = "locomotive,order_id\nX,A1\nY,A2\nY,A3"u8.ToArray(),
                }
            );
        await Expect(tab.Region("Broken rules")).ToContainTextAsync("A3");
        await tab.PassesAxeAsync();

        await tab.Page.GetByLabel("Turnaround (minutes)").FillAsync("30");
        await tab.Button("Check again").ClickAsync();
        await tab.SeesAsync("The roster breaks no rule.");
    }

    [Fact]
    public async Task A_plan_is_judged_by_its_own_settings()
    {
        string month = await server.Client.AddMonthAsync();
        string run = await server.Client.StartRunAsync(month, """{ "turnaroundMinutes": 30 }""");
        byte[] plan = await server.Client.GetByteArrayAsync(
            $"/api/runs/{await server.Client.DoneAsync(run)}/plan.json"
        );
        await server.Client.DoneAsync(await server.Client.StartRunAsync(month));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/check");

        var file = new FilePayload
        {
            Name = "plan.json",
            MimeType = "application/json",
            Buffer = plan,
        };
        await tab.Page.GetByLabel("Choose a roster").SetInputFilesAsync(file);

        await tab.SeesAsync("The roster breaks no rule.");
        await tab.SeesAsync("by its own settings: Turnaround 30 min");
        await Expect(tab.Page.GetByLabel("Turnaround (minutes)")).ToHaveValueAsync("30");
    }

    private async Task<Tab> OpenPlanAsync(string settings = "{}")
    {
        var tab = await chromium.OpenAsync(
            server.App.Address,
            $"/runs/{await server.Client.StartRunAsync(await server.Client.AddMonthAsync(), settings)}"
        );
        await tab.DiagramAsync();
        return tab;
    }
}
