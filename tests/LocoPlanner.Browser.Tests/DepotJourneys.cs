using System.Net;
using System.Text.RegularExpressions;

namespace LocoPlanner.Browser.Tests;

public class DepotJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task Services_and_depots_are_edited_from_the_example()
    {
        string month = await server
            .Client.UploadAsync("Example", Shuttle("Eger", "Ózd"))
            .IdAsync(HttpStatusCode.Created);
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/fleet");
        var dialog = tab.Page.GetByRole(AriaRole.Dialog);
        await tab.Link("Services and depots").ClickAsync();
        await tab.Button("Start from the example").ClickAsync();

        await tab.Button("Add a service").And(tab.Region("Services").Locator("button")).ClickAsync();
        await dialog.GetByLabel("Service", new() { Exact = true }).FillAsync("<b>fuel</b>");
        await dialog.GetByLabel("A visit takes").FillAsync("30");
        await dialog.GetByLabel("Where it is done").FillAsync("ózd");
        await tab.Button("Save").ClickAsync();
        await Expect(dialog).ToContainTextAsync("has no limit");
        await tab.PassesAxeAsync();
        await dialog.GetByLabel("Due after (km)").FillAsync("500");
        await tab.Button("Save").ClickAsync();

        await tab.Button("Edit Eger (inspection)").ClickAsync();
        await dialog.GetByLabel("Opens").FillAsync("06:00");
        await dialog.GetByLabel("Closes").FillAsync("22:00");
        await dialog.GetByLabel("Sun").UncheckAsync();
        await tab.PassesAxeAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Region("Depots").Locator("tbody tr"))
            .ToContainTextAsync(["Mon–Sat 06:00–22:00", "<b>fuel</b>"]);
        await tab.Button("Remove Eger (inspection)").ClickAsync();
        await Expect(dialog).ToContainTextAsync("No depot offers inspection");
        await tab.Button("Close").ClickAsync();

        await tab.Link("Locomotives").ClickAsync();
        await tab.Button("Add a locomotive").ClickAsync();
        await dialog.GetByLabel("Locomotive", new() { Exact = true }).FillAsync("L1");
        await dialog.GetByLabel("Locomotive type").FillAsync("V43");
        await dialog.GetByLabel("Home depot").SelectOptionAsync("Eger");
        await dialog.GetByLabel("Last inspection").FillAsync("2020-05-31T12:00");
        await tab.PassesAxeAsync();
        await dialog.GetByText("Save").ClickAsync();
        await Expect(tab.Region("Fleet").Locator("tbody td")).ToContainTextAsync(["L1", "Eger", "31 May 12:00"]);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_depot_is_closed_for_a_day_and_a_visit_is_fixed_and_the_plan_follows()
    {
        (string, string)[] files =
        [
            .. Shuttle("Pécs", "Bóly"),
            ("services.csv", "service,minutes,every_hours\ninspection,120,72"),
            ("depots.csv", "station,opens,closes,places\nPécs,12:00,14:00,1"),
        ];
        string month = await server.Client.UploadAsync("Closing", files).IdAsync(HttpStatusCode.Created);
        string run = await server.Client.DoneAsync(await server.Client.StartRunAsync(month));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{run}");
        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await tab.GoToAsync($"/months/{month}/fleet/depot");
        var (visits, dialog) = (tab.Region("Visits").Locator("tbody tr"), tab.Page.GetByRole(AriaRole.Dialog));
        await Expect(visits).ToContainTextAsync(["Wed 3 Jun 12:00"]);
        await tab.PassesAxeAsync();

        var desktop = tab.Page.ViewportSize;
        await tab.Page.SetViewportSizeAsync(390, 844);
        await Expect(tab.Region("Day by day").GetByTitle("inspection, 12:00–14:00").First).ToBeVisibleAsync();
        await tab.Page.SetViewportSizeAsync(desktop.Width, desktop.Height);

        await tab.Button("Close that day, Wed 3 Jun").ClickAsync();
        await Expect(dialog).ToContainTextAsync("The re-plan must move 1 visit");
        await tab.PassesAxeAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Region("Visits")).Not.ToContainTextAsync("Wed 3 Jun 12:00");

        await tab.Button("Fix a visit").ClickAsync();
        await dialog.GetByLabel("Begins").FillAsync("2020-06-01T13:00");
        await tab.Button("Fix the visit").ClickAsync();
        await Expect(dialog).ToContainTextAsync("is not open for the whole 120 minutes");
        await tab.PassesAxeAsync();
        await dialog.GetByLabel("Begins").FillAsync("2020-06-01T12:00");
        await tab.Button("Fix the visit").ClickAsync();
        await Expect(visits.Filter(new() { HasText = "fixed" })).ToContainTextAsync("Mon 1 Jun 12:00");

        await tab.Button("Open again, Wed 3 Jun").ClickAsync();
        await tab.Button("Close that day, Wed 3 Jun").WaitForAsync();
        await visits.First.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(tab.Region("Left until each service")).ToContainTextAsync("Hours until inspection");
        await Expect(tab.Region("Visits")).ToContainTextAsync("Bóly, 900 (1 Jun)");
        await tab.PassesAxeAsync();
        await tab.GoToAsync($"/runs/{run}/why");
        await Expect(tab.Region("What the services cost").Locator("dd")).ToHaveTextAsync(["0", "0.0"]);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_planners_own_roster_is_published_and_read_at_the_station_and_on_a_phone()
    {
        string month = await server.Client.AddMonthAsync("Own");
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/check");
        var roster = new FilePayload
        {
            Name = "own.csv",
            MimeType = "text/csv",
            Buffer = "locomotive,order_id\nX,A1\nY,A2\nZ,A3"u8.ToArray(),
        };
        await tab.Page.GetByLabel("Choose a roster").SetInputFilesAsync(roster);
        await tab.Button("Use it as the plan").ClickAsync();
        await tab.SeesAsync("3 at most 1 above the minimum");
        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);

        await tab.GoToAsync($"/months/{month}/stations?station=Gamma");
        var hours = tab.Region("Hour by hour").Locator("tbody tr");
        await Expect(hours.Nth(9).Locator("td")).ToContainTextAsync(["09:30", "", "Z"]);
        await tab.PassesAxeAsync();
        await tab.Page.SetViewportSizeAsync(390, 800);
        await tab.Link("Y").ClickAsync();
        await Expect(tab.Region("One day").Locator("li")).ToContainTextAsync(["Train A2", "Stands at Gamma"]);
        await tab.SeesAsync("revision 1 published");
        await Expect(tab.Link("Download PDF")).ToHaveAttributeAsync("href", new Regex(@"roster\.pdf\?locomotive=Y$"));
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_light_run_is_given_its_own_time()
    {
        string month = await server.Client.AddMonthAsync("Path", ApiCalls.Orders.Replace("2026", "2020"));
        string run = await server.Client.DoneAsync(await server.Client.StartRunAsync(month));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{run}/locomotive?name=V43-01");
        var dialog = tab.Page.GetByRole(AriaRole.Dialog);

        await tab.Button("Set its time").ClickAsync();
        await dialog.GetByLabel("Departure").FillAsync("2020-09-01T08:31");
        await tab.Button("Save").ClickAsync();
        await Expect(dialog).ToContainTextAsync("does not fit");
        await tab.PassesAxeAsync();
        await dialog.GetByLabel("Departure").FillAsync("2020-09-01T08:30");
        await tab.Button("Save").ClickAsync();
        await tab.DiagramAsync();
        await tab.Link("Stations").ClickAsync();
        await tab.Page.GetByLabel("Station", new() { Exact = true }).SelectOptionAsync("Beta");

        await Expect(tab.Region("Hour by hour").Locator("tr", new() { HasText = "Light run" }))
            .ToContainTextAsync("08:30");
    }

    /// <summary>There and back each morning for six days, long past, so that a re-plan may change all of it.</summary>
    /// <remarks>Services are remembered with their railway, so each journey has stations of its own.</remarks>
    private static (string, string)[] Shuttle(string home, string away)
    {
        var days = Enumerable
            .Range(1, 6)
            .Select(day =>
                $"U{day},{home},2020-06-0{day} 04:00,{away},2020-06-0{day} 06:00,V43\n"
                + $"900,{away},2020-06-0{day} 08:00,{home},2020-06-0{day} 10:00,V43\n"
            );
        return
        [
            ("orders.csv", "order_id,from,departure,to,arrival,types\n" + string.Concat(days)),
            ("links.csv", $"from,to,minutes,km\n{home},{away},60,80"),
        ];
    }
}
