using System.Net;

namespace LocoPlanner.Browser.Tests;

public class ShiftJourneys(Chromium chromium, PersonalServer server)
{
    /// <summary>One locomotive of each type would do if F2 and G2 left a quarter of an hour later.</summary>
    private const string Orders = """
        order_id,from,departure,to,arrival,types,earlier,later
        F1,Zirc,2020-06-01 01:00,Bük,2020-06-01 03:00,V43,0,0
        F2,Bük,2020-06-01 03:45,Zirc,2020-06-01 06:00,V43,,
        G1,Zirc,2020-06-01 01:00,Bük,2020-06-01 03:00,M62,0,0
        G2,Bük,2020-06-01 03:45,Zirc,2020-06-01 06:00,M62,,
        """;

    [Fact]
    public async Task Requests_are_accepted_or_refused_and_the_plan_follows()
    {
        string month = await server
            .Client.UploadAsync("Shifts", ("orders.csv", Orders))
            .IdAsync(HttpStatusCode.Created);
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}");
        await tab.Page.GetByLabel("Shift (minutes)").FillAsync("30");
        await tab.Button("Plan").ClickAsync();
        await tab.SeesAsync("2 orders leave at another time than was ordered.");

        await tab.Link("See the requests").ClickAsync();
        await tab.Button("Accept: Move 1 train to free 1 locomotive of type V43").ClickAsync();
        await tab.PassesAxeAsync();
        await tab.Button("Plan with these answers").ClickAsync();
        await tab.SeesAsync("1 order leaves at another time than was ordered.");

        await tab.Link("See the requests").ClickAsync();
        await tab.Button("Refuse: G2").ClickAsync();
        await tab.Button("Plan with these answers").ClickAsync();
        await tab.DiagramAsync();
        var plan = await server
            .Client.GetAsync($"/api{new Uri(tab.Page.Url).AbsolutePath}")
            .JsonAsync(HttpStatusCode.OK);
        Assert.Equal(3, (int)plan["summary"]!["locomotives"]!);
    }
}
