namespace LocoPlanner.Browser.Tests;

public class OutageJourneys(Chromium chromium, PersonalServer server)
{
    private const string Orders = """
        order_id,from,departure,to,arrival,types,assigned_to
        A1,Alpha,2026-09-01 04:00,Beta,2026-09-01 06:00,V43,L2
        A2,Alpha,2026-09-01 05:00,Gamma,2026-09-01 09:30,V43,
        """;

    private static readonly (string, string)[] Files =
    [
        ("orders.csv", Orders),
        ("links.csv", ApiCalls.Links),
        ("fleet.csv", "loco_id,type\nL1,V43\nL2,V43"),
        ("workshop.csv", "Lok;von;bis;Ort;Grund\nL2;01.09.2026 10:00;01.09.2026 22:00;Beta;<b>wheels</b>"),
    ];

    [Fact]
    public async Task An_uploaded_outage_is_shown_in_the_diagram_and_on_its_locomotives_page()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.ChooseFilesAsync(Files);
        await Expect(tab.Main.Locator("section", new() { HasText = "workshop.csv" })).ToContainTextAsync("Outages");
        await tab.SeesAsync("Assigned orders: 1. Outages: 1.");
        await tab.Button("Save and plan").ClickAsync();

        await tab.DiagramAsync();
        await Expect(tab.Region("Roster diagram").GetByRole(AriaRole.List)).ToContainTextAsync("Out of service");
        var canvas = tab.Page.Locator("canvas");
        await canvas.HoverAsync(
            new()
            {
                Position = new() { X = 900, Y = 70 },
            }
        );
        await Expect(canvas).ToHaveAttributeAsync("title", "<b>wheels</b> · Beta");

        await canvas.ClickAsync(
            new()
            {
                Position = new() { X = 20, Y = 70 },
            }
        );
        await Expect(tab.Region("Day by day").Locator("g.outage text")).ToHaveTextAsync("<b>wheels</b> · Beta");
        await Expect(tab.Region("Outages").Locator("tbody td")).ToContainTextAsync(["10:00", "22:00", "Beta"]);
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task The_planner_adds_a_second_outage_and_removes_the_first()
    {
        var month = await server.Client.UploadAsync("Workshop", Files).JsonAsync(System.Net.HttpStatusCode.Created);
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month["id"]}");
        await Expect(tab.Region("Orders").Locator("tr[data-order]").First).ToContainTextAsync("L2");

        await tab.Link("Fleet").ClickAsync();
        await tab.Button("Out of service L2").ClickAsync();
        var dialog = tab.Page.GetByRole(AriaRole.Dialog);
        await dialog.GetByLabel("Out of service from").FillAsync("2026-09-01T21:00");
        await dialog.GetByLabel("Back in service").FillAsync("2026-09-03T08:00");
        await dialog.GetByLabel("Station").FillAsync("gamma");
        await dialog.GetByLabel("Reason").FillAsync("Repaint");
        await dialog.GetByText("Save").ClickAsync();
        await Expect(dialog).ToContainTextAsync("its outage at Beta");
        await tab.PassesAxeAsync();

        await dialog.GetByLabel("Out of service from").FillAsync("2026-09-02T08:00");
        await dialog.GetByText("Save").ClickAsync();
        var rows = tab.Region("Outages").Locator("tbody tr");
        await Expect(rows).ToContainTextAsync(["wheels", "Repaint"]);

        await rows.First.GetByRole(AriaRole.Button).ClickAsync();
        await dialog.GetByRole(AriaRole.Button, new() { Name = "Remove" }).ClickAsync();
        await Expect(rows).ToHaveCountAsync(1);
        await Expect(rows.Locator("td")).ToContainTextAsync(["L2", "2 Sep", "3 Sep", "Gamma", "Repaint"]);
        await tab.PassesAxeAsync();
    }
}
