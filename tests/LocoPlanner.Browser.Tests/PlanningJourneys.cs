using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocoPlanner.Browser.Tests;

public class PlanningJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task From_upload_to_download()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.PassesAxeAsync();
        await tab.ChooseFilesAsync(("orders.csv", ApiCalls.Orders), ("links.csv", ApiCalls.Links));
        await tab.SeesAsync("3 orders were read");
        await tab.PassesAxeAsync();

        await tab.Page.ReloadAsync();
        await tab.ReadyAsync();
        await tab.Page.GetByLabel("Name of the month").FillAsync("First month");
        await tab.Button("Save only").ClickAsync();
        await Expect(tab.Region("Orders")).ToContainTextAsync("A3");
        await tab.PassesAxeAsync();

        await tab.Page.GetByLabel("Turnaround (minutes)").FillAsync("45");
        await tab.Button("Plan").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("2 proven minimum");
        await tab.SeesAsync("30.0 km");

        var plan = JsonNode.Parse(await tab.DownloadAsync("Download JSON"));
        Assert.Equal((45, 2), ((int)plan["settings"]["turnaroundMinutes"], plan["rosters"].AsArray().Count));
        Assert.Contains("V43-02", Encoding.UTF8.GetString(await tab.DownloadAsync("Download CSV")));
    }

    [Fact]
    public async Task A_link_to_one_day_of_a_daily_train_shows_its_number_and_keeps_that_day()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        var rows = Enumerable.Range(1, 3).Select(day => $"4711,A,2026-09-0{day} 04:00,A,2026-09-0{day} 09:00,V43");
        await tab.ChooseFilesAsync(
            ("orders.csv", $"order_id,from,departure,to,arrival,types\n{string.Join('\n', rows)}")
        );
        await tab.Button("Save and plan").ClickAsync();
        await tab.DiagramAsync();
        var (box, count) = (tab.Page.GetByLabel("Find a train or locomotive"), tab.Page.Locator("[data-found]"));

        await tab.Page.GotoAsync($"{tab.Page.Url.Split('?')[0]}?find=4711%402026-09-02");
        await tab.DiagramAsync();

        await Expect(box).ToHaveValueAsync("4711");
        await Expect(count).ToHaveTextAsync("2 / 3");
        await Expect(tab.Page).ToHaveURLAsync(new Regex("hours=.*find=4711%402026-09-02"));
        await box.PressAsync("Enter");
        await Expect(count).ToHaveTextAsync("3 / 3");
        await Expect(tab.Page).ToHaveURLAsync(new Regex("find=4711$"));
    }

    [Fact]
    public async Task Bad_files_are_refused_with_every_problem_by_row()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        string orders = ApiCalls.Orders.Replace("2026-09-01 04:00", "<b>dawn</b>").TrimEnd();
        string again = orders.Split('\n').Single(row => row.StartsWith("A2", StringComparison.Ordinal));
        await tab.ChooseFilesAsync(("orders.csv", $"{orders}\n{again}"));

        await Expect(tab.Region("Problems").Locator("tbody tr")).ToContainTextAsync(["<b>dawn</b>", "A2"]);
        await Expect(tab.Button("Save and plan")).ToHaveCountAsync(0);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_window_that_costs_a_locomotive_is_lifted_in_one_click()
    {
        string run = await server.Client.StartRunAsync(await server.Client.AddMonthAsync(), """{ "windowHours": 2 }""");
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{run}");
        await tab.SeesAsync("this plan needs 3, and 2 would do without it");
        var card = tab.Main.Locator(".figures > div").First;
        await Expect(card).ToContainTextAsync("2 would do without the 2-hour window.");
        await Expect(card.Locator(".badge.good")).ToHaveCountAsync(0);

        await tab.Button("Plan without the window").ClickAsync();
        await tab.SeesAsync("2 proven minimum");
        await Expect(tab.Button("Plan without the window")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_samples_diagram_works_by_keyboard_and_keeps_its_view_in_the_address()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.Button("Try the sample month").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("proven minimum");
        await Expect(tab.Region("Map of the light runs")).ToContainTextAsync("Záhony");
        await tab.PassesAxeAsync();

        // The fleet has spare locomotives, so the plan says which have rows.
        var plan = await server
            .Client.GetAsync($"/api/runs/{new Uri(tab.Page.Url).Segments[^1]}/plan.json")
            .JsonAsync();
        string sought = ((string)plan["rosters"][15]["locomotive"]).ToLowerInvariant();
        string below = (string)plan["rosters"][16]["locomotive"];
        Assert.InRange((int)plan["summary"]["visits"], 100, 1000);

        await tab.Button("Week").ClickAsync();
        await tab.Page.GetByLabel("Find a train or locomotive").FillAsync(sought);
        await Expect(tab.Page).ToHaveURLAsync(new Regex($"hours=168.*find={sought}"));
        await tab.Page.ReloadAsync();
        await tab.DiagramAsync();
        await Expect(tab.Button("Week")).ToHaveAttributeAsync("aria-pressed", "true");

        await tab.Page.GetByRole(AriaRole.Application).PressAsync("ArrowDown");
        await Expect(tab.Region("Roster diagram").Locator("footer"))
            .ToContainTextAsync(new Regex($"{below}.*Slack after", RegexOptions.Singleline));
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync(below);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_deleted_month_can_be_restored()
    {
        await using var tab = await chromium.OpenAsync(
            server.App.Address,
            $"/months/{await server.Client.AddMonthAsync("Short-lived")}"
        );
        await tab.Button("Delete").ClickAsync();
        await tab.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await tab.Button("Restore Short-lived").WaitForAsync();
        Assert.DoesNotContain("Short-lived", await server.Client.GetStringAsync("/api/months"));

        await tab.Button("Restore Short-lived").ClickAsync();
        await Expect(tab.Link("Short-lived")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Columns_that_are_not_recognised_are_asked_about_once()
    {
        var files = new[]
        {
            ("orders.csv", ApiCalls.Orders.Replace("to,arrival,types", "whither,arrival,power plant")),
            ("links.csv", ApiCalls.Links),
        };
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.ChooseFilesAsync(files);
        await tab.SeesAsync("Which column of orders.csv");
        await tab.PassesAxeAsync();
        await tab.Link("whither Beta, Gamma").ClickAsync();
        await tab.SeesAsync("No column of locomotive types was recognised");
        await tab.Page.GetByLabel("Locomotive type").SelectOptionAsync("power plant");
        await Expect(tab.Main).Not.ToContainTextAsync("No column of locomotive types");
        await tab.Button("Save and plan").ClickAsync();
        await tab.SeesAsync("V43 2");

        await tab.GoToAsync("/");
        await tab.ChooseFilesAsync(files[0]);
        await tab.SeesAsync("The rail network remembered from last time is used");
        await tab.Button("Save and plan").ClickAsync();
        await tab.SeesAsync("V43 2");
    }

    [Fact]
    public async Task An_algorithm_of_the_paper_is_chosen_under_Advanced_and_the_experiment_is_run()
    {
        string month = await server.Client.AddMonthAsync();
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}");
        await tab.Page.GetByText("Advanced").ClickAsync();
        await tab.Page.GetByLabel("Algorithm").First.SelectOptionAsync("mbu-gh-label");
        await tab.Page.GetByLabel("Starting solution").SelectOptionAsync("trivial");
        await tab.Button("Plan").ClickAsync();
        await Expect(tab.Main).ToContainTextAsync(new Regex(@"by mbu-gh-label, with [1-9]\d* pivot"));

        await tab.GoToAsync($"/months/{month}/experiment");
        await tab.Button("Run the experiment").ClickAsync();
        await Expect(tab.Main.GetByText("done", new() { Exact = true })).ToBeVisibleAsync();
        await tab.PassesAxeAsync();
        Assert.Equal(12, JsonNode.Parse(await tab.DownloadAsync("Download JSON")).AsArray().Count);
    }
}
