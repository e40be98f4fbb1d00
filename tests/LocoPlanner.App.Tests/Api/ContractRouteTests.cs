using System.Net;
using System.Text.Json.Nodes;

namespace LocoPlanner.App.Tests;

[Collection<SharedServer>]
public class ContractRouteTests(PersonalServer server)
{
    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task An_uploaded_month_is_listed_planned_and_downloaded()
    {
        string month = await client.AddMonthAsync("Listed");
        var listed = (await client.GetAsync("/api/months").JsonAsync())
            .AsArray()
            .Single(entry => (string)entry["id"] == month);
        Assert.Equal(("Listed", 3), ((string)listed["name"], (int)listed["orders"]));

        string run = await client.StartRunAsync(month);
        var state = await client.EndOfAsync(run);
        Assert.Equal(
            ("done", 2, 30m),
            ((string)state["status"], (int)state["summary"]["locomotives"], (decimal)state["summary"]["lightKm"])
        );

        var plan = await client.GetAsync($"/api/runs/{run}/plan.json").JsonAsync();
        Assert.True(JsonNode.DeepEquals(state["summary"], plan["summary"]));
        Assert.Equal(
            ["haul", "light", "haul"],
            plan["rosters"][0]["legs"].AsArray().Select(leg => (string)leg["kind"])
        );
        Assert.Contains("A3", await client.GetStringAsync($"/api/runs/{run}/roster.csv"));
    }

    [Fact]
    public async Task Settings_are_each_optional_and_a_null_window_is_none()
    {
        string run = await client.StartRunAsync(
            await client.AddMonthAsync(),
            """{ "turnaroundMinutes": 30, "windowHours": null }"""
        );
        Assert.Equal(0m, (decimal)(await client.EndOfAsync(run))["summary"]["lightKm"]);

        var settings = (await client.GetAsync($"/api/runs/{run}/plan.json").JsonAsync())["settings"];
        Assert.Equal(
            (30, null, 0),
            ((int)settings["turnaroundMinutes"], (int?)settings["windowHours"], (int)settings["tow"])
        );
    }

    [Theory]
    [InlineData("""{ "turnaroundMinutes": -1 }""", "turnaround")]
    [InlineData("""{ "tow": "many" }""", "tow")]
    [InlineData("""{ "timeZone": "Mars/Olympus" }""", "Mars/Olympus")]
    [InlineData("""{ "algorithm": "magic" }""", "magic")]
    [InlineData("{ ", "JSON")]
    public async Task Bad_settings_are_refused_at_once(string settings, string named)
    {
        var problem = await client
            .PostJsonAsync($"/api/months/{await client.AddMonthAsync()}/runs", settings)
            .JsonAsync(HttpStatusCode.UnprocessableEntity);
        Assert.Contains(named, (string)problem["errors"][0]["message"]);
    }

    [Fact]
    public async Task A_bad_month_is_refused_whole_with_every_problem_in_its_place()
    {
        string orders = ApiCalls
            .Orders.Replace("2026-09-01 04:00", "dawn")
            .Replace("2026-09-01 12:00", "2026-09-01 09:00");
        var problem = await client
            .UploadAsync("Refused", ("orders.csv", orders), ("links.csv", ApiCalls.Links.Replace("80", "-80")))
            .JsonAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Equal(
            [("links.csv", 2, "km"), ("orders.csv", 2, "departure"), ("orders.csv", 4, "arrival")],
            problem["errors"]
                .AsArray()
                .Select(error => ((string)error["file"], (int)error["row"], (string)error["column"]))
                .Order()
        );
        Assert.DoesNotContain("Refused", await client.GetStringAsync("/api/months"));
    }

    [Fact]
    public async Task A_request_that_is_no_form_is_refused_in_words()
    {
        var problem = await client.PostJsonAsync("/api/months", "{}").JsonAsync(HttpStatusCode.UnprocessableEntity);
        Assert.Contains("multipart", (string)problem["detail"]);
    }

    [Fact]
    public async Task What_does_not_exist_is_not_found()
    {
        var nothing = Guid.NewGuid();
        foreach (
            string address in new[]
            {
                $"/api/runs/{nothing}",
                $"/api/runs/{nothing}/plan.json",
                "/api/runs/7",
                $"/runs/{nothing}",
                $"/months/{nothing}",
            }
        )
        {
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(address)).StatusCode);
        }

        Assert.Contains(
            "nothing at this address",
            await (await client.GetAsync("/no-such-page")).Content.ReadAsStringAsync()
        );
        await client.PostJsonAsync($"/api/months/{nothing}/runs", "{}").JsonAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Cancelling_a_finished_run_leaves_it_done()
    {
        string run = await client.StartRunAsync(await client.AddMonthAsync());
        await client.EndOfAsync(run);
        Assert.Equal("done", (string)(await client.PostAsync($"/api/runs/{run}/cancel", null).JsonAsync())["status"]);
    }

    [Fact]
    public async Task A_months_name_stays_text_in_pages_and_headers()
    {
        string run = await client.StartRunAsync(await client.AddMonthAsync("<b>Győr</b>\"; x=/..\\"));
        await client.EndOfAsync(run);

        Assert.DoesNotContain("<b>Gy", await client.GetStringAsync("/"));
        var download = await client.GetAsync($"/api/runs/{run}/roster.csv");
        Assert.Matches(
            @"^-b-Győr--b--; x=-\.\.- \(.*\) roster\.csv$",
            download.Content.Headers.ContentDisposition.FileNameStar
        );
    }
}
