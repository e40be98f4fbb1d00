using System.IO.Compression;
using System.Net;

namespace LocoPlanner.Browser.Tests;

public class DelayAndCycleJourneys(Chromium chromium, PersonalServer server)
{
    private static readonly (string, string) Links = ("links.csv", "from,to,minutes,km\nTata,Kál,60,80");

    [Fact]
    public async Task A_standard_week_is_planned_and_laid_over_a_month()
    {
        string week = await UploadAsync("Standard week", days: 7);
        string month = await UploadAsync("Fortnight", days: 14);
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{week}");

        await tab.Page.GetByLabel("Repeats every").FillAsync("7");
        await tab.Button("Plan").ClickAsync();
        await tab.SeesAsync("repeats every 7 days");
        await tab.DiagramAsync();

        await tab.GoToAsync($"/months/{month}");
        await tab.PassesAxeAsync();
        await tab.Button("Lay it over this month").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("The month keeps to a standard week");
        await tab.SeesAsync("Keeps to a standard week · Turnaround");
        using var workbook = new ZipArchive(new MemoryStream(await tab.DownloadAsync("Download Excel")));
        using var texts = new StreamReader(workbook.GetEntry("xl/sharedStrings.xml").Open());
        Assert.Contains("The month keeps to a standard week", await texts.ReadToEndAsync());
    }

    [Fact]
    public async Task A_point_of_the_chart_is_planned_and_replayed_beside_the_first_plan()
    {
        string run = await server.Client.DoneAsync(await server.Client.StartRunAsync(await UploadAsync("Late", 3)));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/runs/{run}/risks");

        await tab.Button("Plan with up to 5% more light km").ClickAsync();
        await tab.SeesAsync("up to 5% more light km against delays");
        await tab.DiagramAsync();
        await tab.Link("Where will it break?").ClickAsync();

        await Expect(tab.Region("Under random delays").Locator("th")).ToHaveTextAsync(["This plan", "The other plan"]);
        await tab.Button("Plan with up to 5% more light km").WaitForAsync();
        await tab.PassesAxeAsync();

        await tab.Page.GetByPlaceholder("any").FillAsync("T1");
        await tab.Button("Try the delay").ClickAsync();
        await tab.SeesAsync("Trains hit if T1 (10 Sep");
        await Expect(tab.Main).Not.ToContainTextAsync("@2026");
    }

    private Task<string> UploadAsync(string name, int days)
    {
        var rows = Enumerable
            .Range(10, days)
            .Select(day =>
                $"T1,Tata,2026-09-{day} 06:00,Kál,2026-09-{day} 07:00\n"
                + $"T2,Kál,2026-09-{day} 08:30,Tata,2026-09-{day} 09:30"
            );
        string orders = string.Join('\n', rows.Prepend("order_id,from,departure,to,arrival"));
        return server.Client.UploadAsync(name, ("orders.csv", orders), Links).IdAsync(HttpStatusCode.Created);
    }
}
