using System.Net;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.App.Tests;

[Collection<SharedServer>]
public class ReportRouteTests(PersonalServer server)
{
    // A railway of its own, as the server remembers its services.
    private static readonly (string, string) Orders = ("orders.csv", Renamed(ApiCalls.Orders));
    private static readonly (string, string) Links = ("links.csv", Renamed(ApiCalls.Links));
    private static readonly (string, string) Services = ("services.csv", "service,minutes,every_hours\nexam,20,500");
    private static readonly (string, string) Depots = ("depots.csv", "station,places\nBee,2");

    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task A_report_says_draft_until_it_is_published_and_superseded_afterwards()
    {
        string month = await client.AddMonthAsync("Issues");
        string first = await client.DoneAsync(await client.StartRunAsync(month));
        string second = await client.DoneAsync(await client.StartRunAsync(month));

        Assert.Matches(@"^revision 1 · issued .*\d\d:\d\d · draft$", await IssueAsync(first));
        await client.PostJsonAsync($"/api/runs/{first}/publish", "{}").JsonAsync();
        Assert.Matches(@"^revision 1 · issued .*\d\d:\d\d$", await IssueAsync(first));
        await client.PostJsonAsync($"/api/runs/{second}/publish", "{}").JsonAsync();
        Assert.EndsWith("· superseded", await IssueAsync(first));
    }

    [Fact]
    public async Task The_months_workbook_and_a_CSV_files_name_say_their_issue_too()
    {
        string month = await client.AddMonthAsync("Issues");
        string first = await client.DoneAsync(await client.StartRunAsync(month));
        Assert.Matches(@"^Issues \(revision 1, [\d-]{10} \d\d\.\d\d, draft\) roster.csv$", await CsvNameAsync());
        await client.PostJsonAsync($"/api/runs/{first}/publish", "{}").JsonAsync();
        const string Cancel = """{ "revision": 1, "changes": [{ "kind": "cancel", "order": "A3" }] }""";
        await client.PostJsonAsync($"/api/months/{month}/changes", Cancel).JsonAsync(HttpStatusCode.Created);

        Assert.Matches(@"^Issues · revision 1 · issued .*\d\d:\d\d$", await StampAsync(revision: 1));
        Assert.Matches(@"^Issues · revision 2 · issued .* · draft$", await StampAsync(revision: 2));

        string second = await client.DoneAsync(await client.StartRunAsync(month));
        await client.PostJsonAsync($"/api/runs/{second}/publish", "{}").JsonAsync();
        Assert.EndsWith("· superseded", await StampAsync(revision: 1));
        Assert.EndsWith(", superseded) roster.csv", await CsvNameAsync());

        async Task<string> CsvNameAsync() =>
            (await client.GetAsync($"/api/runs/{first}/roster.csv")).Content.Headers.ContentDisposition.FileNameStar;

        async Task<string> StampAsync(int revision)
        {
            byte[] file = await client.GetByteArrayAsync($"/api/months/{month}/month.xlsx?revision={revision}");
            using var workbook = new XLWorkbook(new MemoryStream(file));
            return Assert.Single(workbook.Worksheets.Select(sheet => sheet.Row(1).LastCellUsed().GetText()).Distinct());
        }
    }

    [Fact]
    public async Task The_reports_take_days_locomotives_and_stations_and_refuse_bad_ones_by_name()
    {
        string run = await client.DoneAsync(await client.StartRunAsync(await client.AddMonthAsync()));
        string address = $"/api/runs/{run}/roster";

        Assert.Equal("A1 A3", await OrdersAsync("locomotive=V43-01"));
        Assert.Equal("A1 A3 A2", await OrdersAsync("locomotive=V43-01&locomotive=V43-02&from=2026-09-01"));
        Assert.Equal("A1", await OrdersAsync("station=beta&to=2026-09-01"));
        Assert.Equal("", await OrdersAsync("from=2026-09-02"));
        string[] bad = ["from=tomorrow", "to=2026-08-31&from=2026-09-01", "locomotive=V43-03", "station=Delta"];
        foreach (string query in bad)
        {
            var problem = await client.GetAsync($"{address}.pdf?{query}").JsonAsync(HttpStatusCode.UnprocessableEntity);
            Assert.StartsWith($"{query.Split('=')[0]}: ", (string)problem["detail"]);
        }

        async Task<string> OrdersAsync(string query) =>
            string.Join(' ', Regex.Matches(await client.GetStringAsync($"{address}.csv?{query}"), @"\bA\d\b"));
    }

    [Fact]
    public async Task Services_are_remembered_apart_from_the_links_and_past_another_railway()
    {
        await client.UploadAsync("Track", Orders, Links).IdAsync(HttpStatusCode.Created);
        await client.UploadAsync("Services", Orders, Services, Depots).IdAsync(HttpStatusCode.Created);
        await client.AddMonthAsync("Another railway");

        var withLinks = await StoredAsync(Orders, ("links.csv", Links.Item2 + "\nCee,Dee,10,10"));
        var bare = await StoredAsync(Orders);

        Assert.Equal(
            ("exam", "Bee", 3),
            (withLinks.Services.Single().Name, withLinks.Depots.Single().Station, withLinks.Links.Count)
        );
        Assert.Equal(("exam", "Bee", 3), (bare.Services.Single().Name, bare.Depots.Single().Station, bare.Links.Count));
    }

    [Fact]
    public async Task A_service_with_no_limit_is_refused_with_its_upload()
    {
        var problem = await client
            .UploadAsync("Faulty", Orders, Links, Depots, ("s.csv", "service,minutes\nexam,20"))
            .JsonAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Equal(("s.csv", 2), ((string)problem["errors"][0]["file"], (int)problem["errors"][0]["row"]));
    }

    [Fact]
    public async Task A_history_or_a_depot_alone_revises_a_month_and_keeps_its_services()
    {
        string month = await client
            .UploadAsync("Revised", Orders, Links, Services, Depots, ("fleet.csv", "loco_id,type\nL1,V43\nL2,V43"))
            .IdAsync(HttpStatusCode.Created);
        string[] tables = ["loco_id,service,done_at\nl1,EXAM,2026-08-30 10:00", "station,services\nbee,Exam\nAy,"];

        foreach (var (index, table) in tables.Index())
        {
            var form = ApiCalls.Form("", ("alone.csv", table));
            form.Add(new StringContent($"{index + 1}"), "revision");
            await client.PostAsync($"/api/months/{month}/revisions", form).JsonAsync(HttpStatusCode.Created);
        }

        var stored = await DownloadAsync(month);
        Assert.Equal(("L1", "exam"), (stored.History.Single().Locomotive, stored.Network.Services.Single().Name));
        Assert.Equal(["Bee", "Ay"], stored.Network.Depots.Select(depot => depot.Station));
    }

    private static string Renamed(string table) =>
        table.Replace("Alpha", "Ay").Replace("Beta", "Bee").Replace("Gamma", "Cee");

    private async Task<string> IssueAsync(string run)
    {
        using var workbook = new XLWorkbook(
            new MemoryStream(await client.GetByteArrayAsync($"/api/runs/{run}/roster.xlsx"))
        );
        return workbook.Worksheet("Summary").Cell("A3").GetText();
    }

    private async Task<RailNetwork> StoredAsync(params (string, string)[] files)
    {
        string month = await client.UploadAsync("Next month", files).IdAsync(HttpStatusCode.Created);
        return (await DownloadAsync(month)).Network;
    }

    private async Task<Month> DownloadAsync(string month)
    {
        byte[] workbook = await client.GetByteArrayAsync($"/api/months/{month}/month.xlsx");
        return MonthReader.Read([new InputFile("month.xlsx", workbook)], new()).MonthOrThrow();
    }
}
