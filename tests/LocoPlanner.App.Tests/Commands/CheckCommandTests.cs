namespace LocoPlanner.App.Tests;

public sealed class CheckCommandTests : IDisposable
{
    /// <summary>F1 and F2 overlap. F3 can follow either after a turnaround of 30 minutes.</summary>
    private static readonly string[] Orders =
    [
        "F1,A,01 06:00,A,01 07:00",
        "F2,A,01 06:30,A,01 07:00",
        "F3,A,01 07:30,A,01 08:00",
        "F4,B,01 12:00,B,01 13:00",
    ];

    private readonly TinyMonth month = new();

    public void Dispose() => month.Dispose();

    [Theory]
    [InlineData("roster.csv", "en")]
    [InlineData("roster.csv", "hu")]
    [InlineData("roster.xlsx", "en")]
    [InlineData("roster.xlsx", "hu")]
    public async Task Our_own_roster_for_a_fleet_that_is_too_small_passes(string file, string language)
    {
        month.Write("month/fleet.csv", "loco_id,type\nL1,LOCO");
        await month.RunAsync("plan", Orders, "--out", month[file], "--language", language);

        var check = await CheckAsync(month[file]);

        Assert.Equal(0, check.ExitCode);
        Assert.Contains("It leaves 2 orders uncovered, against 2", check.Output);
        Assert.Equal(file == "roster.csv", check.Error.Contains("leaves out 2 orders"));
    }

    [Fact]
    public async Task An_order_that_the_fleet_could_haul_must_not_be_missing()
    {
        month.Write("month/fleet.csv", "loco_id,type\nL1,LOCO");

        var check = await CheckAsync(month.Write("roster.csv", "locomotive,order_id\nL1,F1"));

        Assert.Equal(1, check.ExitCode);
        Assert.Contains("No locomotive hauls F4.", check.Output);
    }

    [Fact]
    public async Task With_any_number_in_tow_one_train_carries_more_than_a_limit_could_allow()
    {
        string[] orders =
        [
            .. Enumerable.Range(1, 120).Select(number => $"A{number},A,01 06:00,A,01 07:00"),
            "SLOW,A,01 09:00,B,01 10:00",
            .. Enumerable.Range(1, 120).Select(number => $"B{number},B,01 12:00,B,01 13:00"),
        ];
        month.Write("month/links.csv", "from,to,km,minutes\nA,B,100,600");

        await month.RunAsync("plan", orders, "--tow", "any", "--out", month["plan.json"]);
        var own = await month.RunAsync("check", orders, "--roster", month["plan.json"]);
        var limited = await month.RunAsync("check", orders, "--roster", month["plan.json"], "--tow", "100");
        var wrong = await month.RunAsync("plan", orders, "--tow", "many");

        Assert.Contains("\"tow\": null", File.ReadAllText(month["plan.json"]));
        Assert.Equal((0, 1), (own.ExitCode, limited.ExitCode));
        Assert.Contains("any number in tow", own.Output);
        Assert.Contains("SLOW has 119 in tow, and 100 may be.", limited.Output);
        Assert.Contains("a whole number, or any, not “many”", wrong.Error);
    }

    [Fact]
    public async Task A_plan_is_judged_by_its_own_settings_unless_others_are_given()
    {
        await month.RunAsync("plan", Orders, "--turnaround", "30", "--out", month["plan.json"]);

        var own = await CheckAsync(month["plan.json"]);
        var given = await CheckAsync(month["plan.json"], "--turnaround", "45");

        Assert.Equal((0, 1), (own.ExitCode, given.ExitCode));
        Assert.Contains("by its own settings: Turnaround 30 min", own.Output);
        Assert.Contains("given (Turnaround 45 min · window 72 h), not by its own (Turnaround 30", given.Output);
    }

    [Theory]
    [InlineData("orders", 5)]
    [InlineData("locomotives", 2)]
    [InlineData("lightKm", 79)]
    [InlineData("uncovered", 1)]
    [InlineData("lowerBound", 4)]
    public async Task A_false_figure_in_the_summary_is_named(string figure, int value)
    {
        var plan = (await month.RunAsync("plan", Orders)).Json;
        plan["summary"][figure] = value;

        var check = await CheckAsync(month.Write("plan.json", plan.ToString()));

        Assert.Equal(1, check.ExitCode);
        Assert.Contains($"The summary gives {figure} as {value}, but", check.Output);
        Assert.Contains("has 1 violation.", check.Output);
    }

    [Fact]
    public async Task A_rule_that_was_broken_before_a_re_plans_now_is_a_warning()
    {
        await month.RunAsync("plan", Orders, "--turnaround", "30", "--out", month["base.json"]);
        string[] basis = ["--base", month["base.json"], "--now", "2026-09-01T09:00", "--turnaround", "60"];
        await month.RunAsync("plan", Orders, [.. basis, "--out", month["plan.json"]]);

        var check = await CheckAsync(month["plan.json"]);

        Assert.Equal(0, check.ExitCode);
        Assert.Contains("A rule was broken before 2026-09-01 09:00", check.Error);
    }

    [Fact]
    public async Task An_order_that_is_given_twice_names_both_locomotives()
    {
        var check = await CheckAsync(month.Write("roster.csv", "locomotive,order_id\nX,F1\nY,F2\nZ,F3\nX,F4\nY,F4"));

        Assert.Contains("F4 is given to X, Y", check.Output);
    }

    [Fact]
    public async Task A_station_that_no_wire_reaches_is_named_as_the_cause()
    {
        month.Write("month/links.csv", "from,to,minutes,km,electrified\nA,B,60,80,no");
        month.Write("month/types.csv", "type,traction\nLOCO,electric");

        var check = await CheckAsync(month.Write("roster.csv", "locomotive,order_id\nX,F1\nY,F2\nZ,F3\nX,F4"));

        Assert.Contains("electrified", check.Output);
    }

    private Task<Invocation> CheckAsync(string roster, params string[] rules) =>
        month.RunAsync("check", Orders, ["--roster", roster, .. rules]);
}
