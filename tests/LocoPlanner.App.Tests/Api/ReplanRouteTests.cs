using System.Net;

namespace LocoPlanner.App.Tests;

[Collection<SharedServer>]
public class ReplanRouteTests(PersonalServer server)
{
    private const string LateA1 =
        """{ "revision": 1, "changes": [{ "order": "A1", "kind": "delay", "minutes": 240, "arrivalOnly": true }] }""";

    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task A_delay_is_re_planned_and_the_first_plan_can_be_published_again()
    {
        var (month, first) = await PlannedAsync();
        await client.PostAsync($"/api/runs/{first}/publish", null).JsonAsync();
        await client.PostJsonAsync($"/api/months/{month}/changes", LateA1).JsonAsync(HttpStatusCode.Created);

        string second = (string)
            (
                await client
                    .PostJsonAsync($"/api/runs/{first}/replan", """{ "now": "2026-09-01T05:30" }""")
                    .JsonAsync(HttpStatusCode.Accepted)
            )["id"];
        Assert.Equal(3, (int)(await client.EndOfAsync(second))["summary"]["locomotives"]);
        Assert.Contains("A3", await client.GetStringAsync($"/api/runs/{second}/changes.csv"));

        await client.PostJsonAsync($"/api/runs/{second}/publish", $$"""{ "replaces": "{{first}}" }""").JsonAsync();
        await client
            .PostJsonAsync($"/api/runs/{second}/publish", $$"""{ "replaces": "{{first}}" }""")
            .JsonAsync(HttpStatusCode.Conflict);
        await client.PostAsync($"/api/runs/{first}/publish", null).JsonAsync();
        var state = await client.GetAsync($"/api/months/{month}").JsonAsync();
        Assert.Equal((2, first), ((int)state["revision"], (string)state["publishedRun"]));
    }

    [Fact]
    public async Task Of_many_planners_on_one_revision_exactly_one_succeeds()
    {
        string month = await client.AddMonthAsync();
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => client.PostJsonAsync($"/api/months/{month}/changes", LateA1))
        );

        Assert.Equal(
            [HttpStatusCode.Created, .. Enumerable.Repeat(HttpStatusCode.Conflict, 5)],
            answers.Select(answer => answer.StatusCode).Order()
        );
        Assert.Equal(2, (await client.GetAsync($"/api/months/{month}/revisions").JsonAsync()).AsArray().Count);
    }

    [Theory]
    [InlineData("""{ "kind": "cancel", "order": "A9" }""", "A9")]
    [InlineData("""{ "kind": "explode", "order": "A1" }""", "explode")]
    [InlineData("""{ "kind": "delay", "order": "A1", "minuets": 5 }""", "minuets")]
    [InlineData("""{ "kind": "delay", "order": "A1" }""", "minutes")]
    [InlineData("""{ "kind": "delay", "order": "A1", "minutes": 2000000000 }""", "at most")]
    [InlineData("""{ "kind": "edit", "order": "A1", "arrival": "2026-09-01T03:00" }""", "not after the departure")]
    [InlineData("""{ "kind": "edit", "order": "A1", "arrival": "teatime" }""", "teatime")]
    [InlineData("""{ "kind": "edit", "order": "A1", "to": "Al\u0000pha" }""", "control")]
    [InlineData("""{ "kind": "connection", "before": "A1", "after": "A2", "rule": "keep" }""", "A2")]
    [InlineData("null", "empty")]
    public async Task One_bad_change_stops_them_all(string change, string named)
    {
        string month = await client.AddMonthAsync();
        var problem = await client
            .PostJsonAsync(
                $"/api/months/{month}/changes",
                $$"""{ "revision": 1, "changes": [{ "kind": "cancel", "order": "A3" }, {{change}}] }"""
            )
            .JsonAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Contains(named, (string)problem["detail"]);
        Assert.Equal(3, (int)(await client.GetAsync($"/api/months/{month}").JsonAsync())["orders"]);
    }

    [Fact]
    public async Task A_quote_warns_of_names_that_the_month_has_never_seen()
    {
        string run = await client.StartRunAsync(await client.AddMonthAsync());
        await client.EndOfAsync(run);

        var quote = await client
            .PostJsonAsync(
                $"/api/runs/{run}/quote",
                """
                { "order": "N", "from": "alpha", "departure": "2026-09-02T10:00",
                  "to": "Betta", "arrival": "2026-09-02T12:00", "types": ["v43", "V34"] }
                """
            )
            .JsonAsync();

        Assert.Collection(
            quote["warnings"].AsArray(),
            warning => Assert.Contains("Betta", (string)warning),
            warning => Assert.Contains("V34", (string)warning)
        );
    }

    [Fact]
    public async Task An_earlier_network_still_serves_after_another_has_been_uploaded()
    {
        await client.AddMonthAsync();
        await client
            .UploadAsync(
                "Elsewhere",
                ("o.csv", ApiCalls.Orders.Replace("a,", "ax,")),
                ("l.csv", ApiCalls.Links.Replace("a,", "ax,"))
            )
            .JsonAsync(HttpStatusCode.Created);

        var month = await client
            .UploadAsync("Orders alone", ("orders.csv", ApiCalls.Orders))
            .JsonAsync(HttpStatusCode.Created);

        Assert.Contains("network from last time", (string)Assert.Single(month["warnings"].AsArray()));
    }

    [Fact]
    public async Task A_changed_file_is_previewed_and_then_stored_with_the_months_own_network()
    {
        string month = await client.AddMonthAsync();
        var changed = ("orders.csv", ApiCalls.Orders.Replace("A2", "B2").Replace("12:00", "12:30"));

        var preview = await client
            .PostAsync($"/api/months/{month}/revisions?preview=true", ApiCalls.Form("", changed))
            .JsonAsync();
        Assert.Equal(
            (1, "B2", "A2", "A3"),
            (
                (int)preview["revision"],
                (string)preview["added"][0],
                (string)preview["cancelled"][0],
                (string)preview["edited"][0]["order"]
            )
        );
        Assert.Empty(preview["others"].AsArray());

        var form = ApiCalls.Form("", changed);
        form.Add(new StringContent("1"), "revision");
        Assert.Equal(
            2,
            (int)
                (await client.PostAsync($"/api/months/{month}/revisions", form).JsonAsync(HttpStatusCode.Created))[
                    "revision"
                ]
        );
        Assert.Equal(30m, (decimal)(await client.EndOfAsync(await client.StartRunAsync(month)))["summary"]["lightKm"]);
    }

    [Theory]
    [InlineData("add", 4)]
    [InlineData("replace", 1)]
    public async Task A_file_that_lacks_the_months_orders_must_say_whether_it_adds(string mode, int orders)
    {
        string month = await client.AddMonthAsync();
        string extra = "order_id,from,departure,to,arrival\nX1,Beta,2026-09-02 04:00,Alpha,2026-09-02 06:00";
        string address = $"/api/months/{month}/revisions";

        var problem = await client.PostAsync(address, Form("")).JsonAsync(HttpStatusCode.UnprocessableEntity);
        Assert.Contains("lacks 3 of the month's 3 orders", (string)problem["errors"][0]["message"]);

        await client.PostAsync(address, Form(mode)).JsonAsync(HttpStatusCode.Created);
        Assert.Equal(orders, (int)(await client.GetAsync($"/api/months/{month}").JsonAsync())["orders"]);

        MultipartFormDataContent Form(string answer)
        {
            var form = ApiCalls.Form("", ("extra.csv", extra));
            form.Add(new StringContent("1"), "revision");
            form.Add(new StringContent(answer), "mode");
            return form;
        }
    }

    [Fact]
    public async Task A_fleet_alone_makes_a_revision_with_the_same_orders()
    {
        string month = await client.AddMonthAsync();
        var form = ApiCalls.Form("", ("fleet.csv", "loco_id,type\nL1,v43"));
        form.Add(new StringContent("1"), "revision");

        var changed = await client.PostAsync($"/api/months/{month}/revisions", form).JsonAsync(HttpStatusCode.Created);

        Assert.Equal("L1, a V43, joins the fleet.", (string)Assert.Single(changed["others"].AsArray()));
        Assert.Empty(changed["cancelled"].AsArray());
    }

    [Fact]
    public async Task A_quote_stores_nothing()
    {
        var (month, run) = await PlannedAsync();
        var quote = await client
            .PostJsonAsync(
                $"/api/runs/{run}/quote",
                """
                { "order": "Q", "from": "Beta", "departure": "2026-09-01T11:30",
                  "to": "Alpha", "arrival": "2026-09-01T13:00" }
                """
            )
            .JsonAsync();

        Assert.Equal(
            (true, 0, 30m),
            ((bool)quote["possible"], (int)quote["addedLocomotives"], (decimal)quote["addedLightKm"])
        );
        Assert.Equal(0, (int)quote["onOtherLocomotives"]);
        Assert.Equal(1, (int)(await client.GetAsync($"/api/months/{month}").JsonAsync())["revision"]);
    }

    [Fact]
    public async Task An_experiment_runs_in_the_background_and_is_downloaded()
    {
        string run = (string)
            (
                await client
                    .PostAsync($"/api/months/{await client.AddMonthAsync()}/experiments", null)
                    .JsonAsync(HttpStatusCode.Accepted)
            )["id"];

        Assert.Equal("done", (string)(await client.EndOfAsync(run))["status"]);
        Assert.Equal(12, (await client.GetAsync($"/api/runs/{run}/trials.json").JsonAsync()).AsArray().Count);
    }

    [Theory]
    [InlineData("", 100, 180)]
    [InlineData(""", "changeKm": 25 """, 25, 180)]
    [InlineData(""", "changeKm": null, "lightBufferMinutes": null """, null, null)]
    public async Task A_re_plan_inherits_what_its_request_leaves_out(string members, int? km, int? minutes)
    {
        const string Settings = """{ "changeKm": 100, "lightBufferMinutes": 180 }""";
        string first = await client.DoneAsync(await client.StartRunAsync(await client.AddMonthAsync(), Settings));

        string second = await client
            .PostJsonAsync($"/api/runs/{first}/replan", $$"""{ "now": "2026-09-01T03:00"{{members}} }""")
            .IdAsync(HttpStatusCode.Accepted);

        var plan = await client.GetAsync($"/api/runs/{await client.DoneAsync(second)}/plan.json").JsonAsync();
        Assert.Equal((km, minutes), ((int?)plan["settings"]["changeKm"], (int?)plan["settings"]["lightBufferMinutes"]));
    }

    [Fact]
    public async Task A_changed_file_can_delay_a_daily_train_past_midnight()
    {
        const string Daily = """
            order_id,from,departure,to,arrival
            9,Alpha,2026-09-01 23:30,Beta,2026-09-02 02:00
            9,Alpha,2026-09-02 23:30,Beta,2026-09-03 02:00
            """;
        string month = await client.AddMonthAsync("Daily", Daily);
        var changed = ApiCalls.Form("", ("orders.csv", Daily.Replace("09-01 23:30", "09-02 00:15")));

        var preview = await client.PostAsync($"/api/months/{month}/revisions?preview=true", changed).JsonAsync();

        Assert.Equal("9@2026-09-01", (string)Assert.Single(preview["edited"].AsArray())["order"]);
        Assert.Empty(preview["added"].AsArray());
    }

    [Fact]
    public async Task A_connection_can_be_kept_in_place_of_one_that_a_delay_has_broken()
    {
        var (month, first) = await PlannedAsync();
        const string Changes = """
            { "revision": 1, "changes": [
              { "kind": "connection", "before": "A1", "after": "A3", "rule": "keep" },
              { "kind": "delay", "order": "A1", "minutes": 240, "arrivalOnly": true },
              { "kind": "add", "order": "A4", "from": "Beta", "departure": "2026-09-01T15:00",
                "to": "Alpha", "arrival": "2026-09-01T17:00" },
              { "kind": "connection", "before": "A1", "after": "A4", "rule": "keep" } ] }
            """;
        await client.PostJsonAsync($"/api/months/{month}/changes", Changes).JsonAsync(HttpStatusCode.Created);

        var end = await client.EndOfAsync(await client.StartReplanAsync(first, "2026-09-01T05:30"));

        Assert.Equal("done", (string)end["status"]);
    }

    private async Task<(string Month, string Run)> PlannedAsync()
    {
        string month = await client.AddMonthAsync(),
            run = await client.StartRunAsync(month);
        await client.EndOfAsync(run);
        return (month, run);
    }
}
