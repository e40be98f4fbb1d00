using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace LocoPlanner.App.Tests;

public sealed class ReplanCommandTests : IDisposable
{
    private static readonly string[] Daily =
    [
        "9,A,01 23:30,A,01 23:50",
        "9,A,02 23:30,A,02 23:50",
        "9,A,03 23:30,A,03 23:50",
    ];

    private readonly TinyMonth month = new();

    public void Dispose() => month.Dispose();

    [Theory]
    [InlineData("none", 0, 160)]
    [InlineData("81", 0, 160)]
    [InlineData("79.5", 2, 0)]
    public async Task A_change_is_made_where_it_saves_more_than_its_price(string price, int changed, int km)
    {
        await BaseAsync(Crossing("A", "B"));

        var replan = await ReplanAsync(Crossing("B", "A"), "01T05:00", "--change-km", price);

        Assert.Equal((changed, km), ((int)replan["changes"]["changedOrders"], (int)replan["summary"]["lightKm"]));
        Assert.Equal(changed, (int)replan["changes"]["onOtherLocomotives"]);
        Assert.Equal((1, price), ((int)replan["format"], replan["settings"]["changeKm"]?.ToString() ?? "none"));
    }

    [Fact]
    public async Task A_re_plan_inherits_the_price_and_the_buffer_until_they_are_switched_off()
    {
        string[] orders = Crossing("A", "B");
        await BaseAsync(orders, "--light-buffer", "90");
        month.Write("base.json", (await ReplanAsync(orders, "01T05:00", "--change-km", "40")).ToString());

        var kept = (await ReplanAsync(orders, "01T05:00"))["settings"];
        var off = (await ReplanAsync(orders, "01T05:00", "--change-km", "none", "--light-buffer", "none"))["settings"];

        Assert.Equal((40, 90), ((int)kept["changeKm"], (int)kept["lightBufferMinutes"]));
        Assert.Equal((null, null), (off["changeKm"], off["lightBufferMinutes"]));
    }

    [Fact]
    public async Task The_headline_and_the_workbook_give_both_counts_and_the_workbook_both_settings()
    {
        await BaseAsync(Crossing("A", "B"), "--light-buffer", "90");
        string[] options = [.. From("01T05:00"), "--change-km", "40", "--out", month["replan.xlsx"]];

        var run = await month.RunAsync("plan", Crossing("B", "A"), options);

        using var workbook = new XLWorkbook(month["replan.xlsx"]);
        string[] lines = [.. workbook.Worksheet("Summary").Column(1).CellsUsed().Select(cell => cell.GetString())];
        Assert.Matches("2 orders get a new connection.* 2 trains go to another locomotive", run.Output);
        Assert.Contains("2 orders get a new connection, and 2 trains go to another locomotive.", lines);
        Assert.Contains("In a re-plan, a changed order counts as 40 light km.", lines);
        Assert.Contains("A light run leaves as late as still gives 90 minutes of slack.", lines);
    }

    [Theory]
    [InlineData("--change-km", "10", "--base")]
    [InlineData("--light-buffer", "soon", "soon")]
    [InlineData("--light-buffer", "-5", "between 0 and")]
    public async Task A_bad_option_is_refused(string option, string value, string named)
    {
        var run = await month.RunAsync("plan", Daily, option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(named, run.Error);
    }

    [Theory, InlineData("none", 160), InlineData("120", 0)]
    public async Task A_light_run_that_waits_is_not_made_for_a_cancelled_order(string buffer, int km)
    {
        await BaseAsync(["F1,A,01 06:00,A,01 07:00", "F2,B,01 20:00,B,01 21:00"], "--light-buffer", buffer);

        var replan = await ReplanAsync(["F1,A,01 06:00,A,01 07:00", "F3,A,01 22:00,A,01 23:00"], "01T11:00");

        Assert.Equal(km, (int)replan["summary"]["lightKm"]);
    }

    [Theory]
    [InlineData("02 00:20", "02 23:30")]
    [InlineData("02 00:20", "03 00:40")]
    [InlineData("03 04:00", "02 23:30")]
    public async Task A_daily_train_keeps_its_id_in_the_next_ones_day(string first, string second)
    {
        string[] delayed = [$"9,A,{first},A,{first[..^1]}5", $"9,A,{second},A,{second[..^1]}5", Daily[2]];
        await BaseAsync(Daily);

        var replan = await ReplanAsync(delayed, "01T22:00");

        var departures = LegsOf(replan).ToDictionary(leg => (string)leg["order"], leg => (string)leg["departure"]);
        Assert.Equal($"2026-09-{first.Replace(' ', 'T')}", departures["9@2026-09-01"]);
        Assert.Equal($"2026-09-{second.Replace(' ', 'T')}", departures["9@2026-09-02"]);
        Assert.Empty(replan["changes"]["new"].AsArray());
        Assert.Equal(0, (await month.RunAsync("check", delayed, "--roster", month["replan.csv"])).ExitCode);

        // With no base plan, two round trips on one day are sections of one route.
        Assert.Matches(@"9@2026-09-0\d/2", (await month.RunAsync("plan", delayed)).Output);
    }

    [Fact]
    public async Task A_train_can_slip_into_the_day_of_a_new_order_with_its_number()
    {
        await BaseAsync([Daily[0]]);

        var replan = await ReplanAsync(["9,A,02 00:20,A,02 00:40", Daily[1]], "01T22:00");

        Assert.Equal(["9", "9@2026-09-02"], LegsOf(replan).Select(leg => (string)leg["order"]));
    }

    [Theory, InlineData(1), InlineData(3)]
    public async Task A_row_that_is_there_twice_is_still_refused(int days)
    {
        await BaseAsync(Daily[..days]);

        var run = await month.RunAsync("plan", [.. Daily[..days], Daily[0]], From("01T22:00"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"row {days + 2}, column order_id: Order 9 is there twice on 2026-09-01", run.Error);
    }

    [Theory]
    [InlineData("F1,A,01 08:30,A,01 09:30", "can no longer be kept")]
    [InlineData("F9,A,01 06:00,A,01 07:00", "There is no order F1")]
    public async Task A_kept_connection_that_events_have_overtaken_is_a_warning(string first, string warning)
    {
        month.Write("month/connections.csv", "before,after,rule\nF1,F2,keep");
        await BaseAsync(["F1,A,01 06:00,A,01 07:00", "F2,A,01 09:00,A,01 10:00"]);

        var replan = await ReplanAsync([first, "F2,A,01 09:00,A,01 10:00"], "01T05:00");

        Assert.Contains(replan["warnings"].AsArray(), each => ((string)each).Contains(warning));
    }

    [Fact]
    public async Task A_train_that_is_held_at_its_origin_keeps_its_locomotive()
    {
        month.Write("month/fleet.csv", "loco_id,type,station\nL1,LOCO,A");
        await BaseAsync(["F1,A,01 04:00,B,01 05:00", "F2,A,01 18:00,A,01 19:00"]);

        var replan = await ReplanAsync(["F1,A,01 10:00,B,01 11:00", "F2,A,01 18:00,A,01 19:00"], "01T07:00");

        Assert.Equal(["F1", null, "F2"], LegsOf(replan).Select(leg => (string)leg["order"]));
    }

    [Theory]
    [InlineData("tow-detour", "12:37", 3, 355)]
    [InlineData("double-not-least", "10:10", 1, 60)]
    [InlineData("choice-not-least", "14:08", 2, 83)]
    public async Task A_reference_case_gives_its_known_optimum(string name, string now, int changed, int km)
    {
        string folder = Checkout.ReferenceData($"replanning/{name}");
        string[] basis = ["--base", $"{folder}/base.json", "--now", $"2026-09-01T{now}"];

        var replan = (await Invocation.OfAsync(["plan", $"{folder}/after", .. basis])).Json;

        Assert.Equal((changed, km), ((int)replan["changes"]["changedOrders"], (int)replan["summary"]["lightKm"]));
    }

    /// <summary>One locomotive ends at A and one at B, and each has a later order at the given station.</summary>
    private static string[] Crossing(string first, string second) =>
        [
            "P1,A,01 06:00,A,01 07:00",
            "P2,B,01 06:00,B,01 07:00",
            $"Q1,{first},01 16:00,{first},01 17:00",
            $"Q2,{second},01 16:00,{second},01 17:00",
        ];

    private static IEnumerable<JsonNode> LegsOf(JsonNode plan) =>
        plan["rosters"].AsArray().SelectMany(roster => roster["legs"].AsArray());

    private string[] From(string now) => ["--base", month["base.json"], "--now", $"2026-09-{now}"];

    private async Task BaseAsync(string[] orders, params string[] options) =>
        month.Write("base.json", (await month.RunAsync("plan", orders, options)).Json.ToString());

    /// <summary>Every re-plan must also pass <c>check</c>.</summary>
    private async Task<JsonNode> ReplanAsync(string[] orders, string now, params string[] options)
    {
        string[] outputs = ["--out", month["replan.json"], "--out", month["replan.csv"]];
        var run = await month.RunAsync("plan", orders, [.. From(now), .. options, .. outputs]);
        Assert.True(run.ExitCode == 0, run.Error);
        var check = await month.RunAsync("check", orders, "--roster", month["replan.json"]);
        Assert.True(check.ExitCode == 0, check.Output + check.Error);
        return JsonNode.Parse(File.ReadAllText(month["replan.json"]));
    }
}
