using System.Net;
using System.Text.Json.Nodes;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.App.Tests;

[Collection<SharedServer>]
public class OutageRouteTests(PersonalServer server)
{
    private const string Fleet = "loco_id,type\nL1,V43\nL2,V43";
    private const string Outages =
        "loco_id,from,until,station,reason\nL1,2026-09-02 06:00,2026-09-02 18:00,Beta,wheels";

    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task Uploaded_outages_and_assigned_orders_are_stored()
    {
        var stored = await DownloadAsync(await AddMonthAsync());

        Assert.Equal(["L1 2026-09-02 06:00 2026-09-02 18:00 Beta wheels"], stored.Outages.Select(Text));
        Assert.Equal([("A1", "L2")], stored.Assignments.Select(each => (each.Order, each.Locomotive)));
    }

    [Fact]
    public async Task A_faulty_outage_is_refused_by_file_row_and_column()
    {
        var problem = await client
            .UploadAsync(
                "Faulty",
                ("orders.csv", OrdersFor("L2")),
                ("f.csv", Fleet),
                ("o.csv", Outages.Replace("L1", "L9"))
            )
            .JsonAsync(HttpStatusCode.UnprocessableEntity);

        var error = problem["errors"].AsArray().Single();
        Assert.Equal(("o.csv", 2, "loco_id"), ((string)error["file"], (int)error["row"], (string)error["column"]));
    }

    [Fact]
    public async Task A_changed_file_may_assign_orders_only_to_the_months_fleet()
    {
        string address = $"/api/months/{await AddMonthAsync()}/revisions?preview=true";

        var problem = await client
            .PostAsync(address, ApiCalls.Form("", ("orders.csv", OrdersFor("L9"))))
            .JsonAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Equal("assigned_to", (string)problem["errors"][0]["column"]);
    }

    [Fact]
    public async Task A_changed_file_replaces_what_came_from_a_file_and_keeps_what_was_entered()
    {
        const string Entered = """{ "kind": "outOfService", "locomotive": "L2", "from": "2026-09-09T00:00" }""";
        string month = await AddMonthAsync();
        await ChangeAsync(month, 1, Entered, HttpStatusCode.Created);
        var form = ApiCalls.Form("", ("orders.csv", OrdersFor("L1")), ("o.csv", Outages.Replace("09-02", "09-04")));
        form.Add(new StringContent("2"), "revision");

        await client.PostAsync($"/api/months/{month}/revisions", form).JsonAsync(HttpStatusCode.Created);

        var stored = await DownloadAsync(month);
        string[] expected = ["L1 2026-09-04 06:00 2026-09-04 18:00 Beta wheels", "L2 2026-09-09 00:00"];
        Assert.Equal(expected, stored.Outages.Select(Text).Order());
        Assert.Equal("L1", stored.Assignments.Single().Locomotive);
    }

    [Fact]
    public async Task Outages_are_added_and_removed_one_by_one_or_all_together()
    {
        string month = await AddMonthAsync();
        const string AddTwoAndRemoveOne = """
            { "kind": "outOfService", "locomotive": "L1", "from": "2026-09-03T06:00", "until": "2026-09-03T09:00",
              "station": "gamma", "reason": "wash" },
            { "kind": "outOfService", "locomotive": "L1", "from": "2026-09-09T00:00" },
            { "kind": "removeOutage", "locomotive": "L1", "from": "2026-09-02T06:00" }
            """;

        await ChangeAsync(month, 1, AddTwoAndRemoveOne, HttpStatusCode.Created);
        var edited = await DownloadAsync(month);
        await ChangeAsync(
            month,
            2,
            """{ "kind": "outOfService", "locomotive": "L1", "from": null }""",
            HttpStatusCode.Created
        );

        Assert.Equal(
            ["L1 2026-09-03 06:00 2026-09-03 09:00 Gamma wash", "L1 2026-09-09 00:00"],
            edited.Outages.Select(Text)
        );
        Assert.Empty((await DownloadAsync(month)).Outages);
    }

    [Theory]
    [InlineData("outOfService", """ "from": "2026-09-05T06:00", "until": "2026-09-05T05:00" """, "must end after")]
    [InlineData("outOfService", """ "from": "2026-09-05T06:00", "station": "Delta" """, "no station “Delta”")]
    [InlineData("outOfService", """ "from": "2026-09-02T17:00", "station": "Gamma" """, "outage at Beta")]
    [InlineData("outOfService", """ "from": null, "until": "2026-09-05T05:00" """, "not a time")]
    [InlineData("removeOutage", """ "from": "2026-09-05T06:00" """, "no outage from")]
    public async Task A_faulty_change_to_the_outages_is_refused(string kind, string members, string cause)
    {
        string change = $$"""{ "kind": "{{kind}}", "locomotive": "L1", {{members}} }""";

        var problem = await ChangeAsync(await AddMonthAsync(), 1, change, HttpStatusCode.UnprocessableEntity);

        Assert.Contains(cause, (string)problem["detail"]);
    }

    [Fact]
    public async Task The_api_describes_both_changes()
    {
        var route = (await client.GetAsync("/openapi/v1.json").JsonAsync())["paths"]["/api/months/{id}/changes"];
        var body = route["post"]["requestBody"]["content"]["application/json"]["schema"];
        var forms = body["properties"]
            ["changes"]["items"]["anyOf"]
            .AsArray()
            .Select(form => form["properties"].AsObject());
        var kinds = forms.ToDictionary(members => (string)members["kind"]["enum"][0]);

        Assert.Equal(
            ["kind", "locomotive", "from", "until", "station", "reason"],
            kinds["outOfService"].Select(member => member.Key)
        );
        Assert.Contains("back in service", (string)kinds["outOfService"]["until"]["description"]);
        Assert.Equal(["kind", "locomotive", "from"], kinds["removeOutage"].Select(member => member.Key));
        Assert.DoesNotContain("#/components", body.ToJsonString());
    }

    private static string OrdersFor(string locomotive) =>
        ApiCalls.Orders.Replace("types", "types,assigned_to").Replace("06:00,V43", $"06:00,V43,{locomotive}");

    private static string Text(Outage outage) =>
        $"{outage.Locomotive} {outage.From} {outage.Until} {outage.Station} {outage.Reason}".Trim();

    private async Task<string> AddMonthAsync()
    {
        (string, string)[] files =
        [
            ("orders.csv", OrdersFor("L2")),
            ("links.csv", ApiCalls.Links),
            ("f.csv", Fleet),
            ("o.csv", Outages),
        ];
        return (string)(await client.UploadAsync("With outages", files).JsonAsync(HttpStatusCode.Created))["id"];
    }

    private Task<JsonNode> ChangeAsync(string month, int revision, string changes, HttpStatusCode expected) =>
        client
            .PostJsonAsync(
                $"/api/months/{month}/changes",
                $$"""{ "revision": {{revision}}, "changes": [{{changes}}] }"""
            )
            .JsonAsync(expected);

    private async Task<Month> DownloadAsync(string month)
    {
        var workbook = new InputFile("month.xlsx", await client.GetByteArrayAsync($"/api/months/{month}/month.xlsx"));
        return MonthReader.Read([workbook], new()).MonthOrThrow();
    }
}
