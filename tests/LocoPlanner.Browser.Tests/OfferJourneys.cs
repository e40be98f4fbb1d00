using System.Net;

namespace LocoPlanner.Browser.Tests;

public class OfferJourneys(Chromium chromium, PersonalServer server)
{
    private const string PageSettings = """{ "changeKm": 100, "lightBufferMinutes": 180 }""";

    private const string TwoStations = """
        order_id,from,departure,to,arrival
        P1,Alpha,2026-09-01 06:00,Alpha,2026-09-01 07:00
        P2,Beta,2026-09-01 06:00,Beta,2026-09-01 07:00
        Q1,Alpha,2026-09-03 16:00,Alpha,2026-09-03 17:00
        Q2,Beta,2026-09-03 16:00,Beta,2026-09-03 17:00
        """;

    /// <summary>Each locomotive then runs 80 km light, unless the two exchange their orders.</summary>
    private const string Crossed = """
        { "kind": "edit", "order": "Q1", "from": "Beta" }, { "kind": "edit", "order": "Q2", "from": "Alpha" }
        """;

    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task A_month_starts_with_a_price_and_a_buffer_and_both_can_be_switched_off()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{await client.AddMonthAsync()}");
        var price = tab.Page.GetByLabel("A change is worth (km)");
        var buffer = tab.Page.GetByLabel("Slack after a light run (minutes)");
        await Expect(price).ToHaveValueAsync("100");
        await Expect(buffer).ToHaveValueAsync("180");

        await price.FillAsync("");
        await buffer.FillAsync("45");
        await tab.Button("Plan").ClickAsync();
        await tab.SeesAsync("window 72 h · 45 min slack after light runs · revision 1");
        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await tab.Link("Settings").ClickAsync();
        await price.FillAsync("12.5");
        await buffer.FillAsync("");
        await tab.Button("Re-plan").ClickAsync();
        await Expect(tab.Region("Draft")).ToContainTextAsync("No other train is hit.");
        await tab.Link("Analysis").ClickAsync();
        await tab.SeesAsync("window 72 h · a change is worth 12.5 km · revision 1");
    }

    [Fact]
    public async Task The_review_offers_more_changes_for_fewer_km()
    {
        var (_, draft) = await DraftAsync(TwoStations, Crossed);
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{draft}/changes");
        await tab.SeesAsync("No train goes to another locomotive.");
        await tab.Region("Other ways to re-plan").WaitForAsync();
        await tab.PassesAxeAsync();

        await tab.Button("Take it: 2 more changes save 160 km").ClickAsync();

        await tab.SeesAsync("2 trains go to another locomotive.");
        await tab.Link("Review and publish").ClickAsync();
        await tab.SeesAsync("2 changes fewer add 160 km");
    }

    [Fact]
    public async Task A_tidying_leaves_the_months_price_and_its_now_as_they_were()
    {
        var (month, draft) = await DraftAsync(TwoStations, Crossed);
        await client.PostAsync($"/api/runs/{draft}/publish", null).JsonAsync();
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/settings");
        await tab.Page.GetByLabel("Starting on").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        await tab.SeesAsync("160.0 km more than the least possible");
        await tab.PassesAxeAsync();

        await tab.Button("Tidy: Save 160.0 light km").ClickAsync();
        await tab.SeesAsync("Tidied from Thu 3 Sep");
        await tab.Link("Review and publish").ClickAsync();
        await tab.SeesAsync("2 trains go to another locomotive.");
        string file = System.Text.Encoding.UTF8.GetString(await tab.DownloadAsync("Download JSON"));
        await tab.Button("Publish").ClickAsync();
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await tab.GoToAsync($"/months/{month}/settings");

        Assert.Contains("\"changeKm\": 100", file);
        await tab.SeesAsync("0.0 km light, the least possible");
        await Expect(tab.Page.GetByLabel("A change is worth (km)")).ToHaveValueAsync("100");
        await tab.Link("Desk").ClickAsync();
        await Expect(tab.Page.GetByLabel("Now")).ToHaveValueAsync("2026-09-01T03:00");
    }

    [Fact]
    public async Task Two_locomotives_swap_back_at_the_price_that_was_offered()
    {
        const string Orders = """
            order_id,from,departure,to,arrival
            X1,Alpha,2026-09-01 06:00,Alpha,2026-09-01 07:00
            X2,Alpha,2026-09-01 09:00,Alpha,2026-09-01 11:30
            X3,Alpha,2026-09-01 20:00,Alpha,2026-09-01 21:00
            Y1,Alpha,2026-09-01 07:30,Alpha,2026-09-01 08:30
            Y2,Alpha,2026-09-01 12:00,Beta,2026-09-01 13:00
            Y3,Beta,2026-09-01 20:00,Beta,2026-09-01 21:00
            """;
        const string Changes = """
            { "kind": "delay", "order": "X1", "minutes": 180 }, { "kind": "delay", "order": "Y1", "minutes": -60 }
            """;
        var (month, draft) = await DraftAsync(Orders, Changes);
        await using var desk = await chromium.OpenAsync(server.App.Address, $"/months/{month}");
        await Expect(desk.Region("Draft")).ToContainTextAsync("+160.0 km light · 2 trains return");
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{draft}/changes");
        await tab.SeesAsync("4 trains go to another locomotive.");
        var offer = tab.Region("Other ways to re-plan").Locator("tr", new() { HasText = "swap back on" });
        await Expect(offer.Locator("td")).ToContainTextAsync(["20:00", "+160.0", "+2", "−2"]);

        await offer.GetByRole(AriaRole.Button).ClickAsync();

        await tab.SeesAsync("2 trains go to another locomotive.");
        await tab.SeesAsync("160.0 km");
    }

    /// <summary>Publishes a plan, makes the changes, and re-plans before anything has departed.</summary>
    private async Task<(string Month, string Draft)> DraftAsync(string orders, string changes)
    {
        string month = await client.AddMonthAsync("Offers", orders);
        string first = await client.DoneAsync(await client.StartRunAsync(month, PageSettings));
        await client.PostAsync($"/api/runs/{first}/publish", null).JsonAsync();
        await client
            .PostJsonAsync($"/api/months/{month}/changes", $$"""{ "revision": 1, "changes": [{{changes}}] }""")
            .JsonAsync(HttpStatusCode.Created);
        return (month, await client.DoneAsync(await client.StartReplanAsync(first, "2026-09-01T03:00")));
    }
}
