namespace LocoPlanner.App.Tests;

/// <summary>The choice of days and tables, and what the commands say about their input.</summary>
public sealed class ReadingCommandTests : IDisposable
{
    private static readonly string[] Orders =
    [
        "F1,A,01 23:59,B,02 03:59",
        "F2,B,02 06:00,A,02 07:00",
        "F3,A,03 23:59,C,04 01:59",
        "F4,C,05 00:00,B,05 01:00",
    ];

    private readonly TinyMonth month = new();

    public ReadingCommandTests() =>
        month.Write("month/more-links.csv", "from,to,minutes,km,electrified,owner\nB,C,30,40,yes,X");

    public void Dispose() => month.Dispose();

    [Theory]
    [InlineData("--from 2026-09-02 --to 2026-09-03", "F2 F3")]
    [InlineData("--from 2026-09-04", "F4")]
    [InlineData("--to 2026-09-01", "F1")]
    public async Task The_chosen_days_keep_the_orders_that_depart_on_them(string options, string kept)
    {
        month.Write("month/connections.csv", "before,after,rule\nF1,F2,forbid");

        var run = await month.RunAsync("plan", Orders, options.Split(' '));

        var legs = run.Json["rosters"].AsArray().SelectMany(roster => roster["legs"].AsArray());
        Assert.Equal(kept.Split(' '), legs.Select(leg => (string)leg["order"]).OfType<string>().Order());
        Assert.DoesNotContain("Warning", run.Error);
    }

    [Theory]
    [InlineData("--from 2026-10-01", "The orders run from 2026-09-01 to 2026-09-05.")]
    [InlineData("--from 2026-09-03 --to 2026-09-02", "The last day, 2026-09-02, is before the first")]
    [InlineData("--to 03/09/2026", "Write a day as 2026-09-14, not “03/09/2026”.")]
    [InlineData("--hidden-rows drop", "must be “use” or “leave-out”")]
    [InlineData("--route IC", "only in a GTFS feed")]
    [InlineData("--table links.csv=track", "The roles are orders, links")]
    public async Task A_choice_that_cannot_be_met_is_refused(string options, string cause)
    {
        var run = await month.RunAsync("plan", Orders, options.Split(' '));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public async Task What_was_understood_is_told()
    {
        var run = await month.RunAsync("plan", Orders, "--to", "2026-09-04");

        Assert.Equal(
            [
                "Read 3 orders from 2026-09-01 to 2026-09-03, 1 a day.",
                "  Types: any type (3).",
                "  Longest: F1, A to B, 4 h 00 min at 20 km/h.",
                "  Fastest: F2, B to A, 1 h 00 min at 80 km/h.",
                "  Slowest: F1, A to B, 4 h 00 min at 20 km/h.",
                "  Left out of orders.csv, row 5. It departs outside the chosen days.",
                "  Columns not used in more-links.csv: owner.",
            ],
            run.Error.TrimEnd().Split(Environment.NewLine)
        );
    }

    [Fact]
    public async Task A_speed_follows_the_links_from_station_to_station() =>
        Assert.Contains("F3, A to C, 2 h 00 min at 60 km/h", (await month.RunAsync("plan", [Orders[2]])).Error);

    [Fact]
    public async Task One_cause_gives_one_message_and_its_table_can_be_left_out()
    {
        var rows = Enumerable.Range(1, 40).Select(row => $"A,S{row},soon{row},10");
        month.Write("month/old.csv", string.Join('\n', ["from,to,minutes,km", .. rows, "A,Z,10,-4"]));

        var refused = await month.RunAsync("plan", Orders);
        var without = await month.RunAsync("plan", Orders, "--table", "old.csv=none");

        Assert.Collection(
            refused.Error.TrimEnd().Split(Environment.NewLine),
            line =>
                Assert.Matches("^old.csv, row 2,.*soon1.* 40 rows have this problem: 2, 3, 4, 5, 6 and 35 more", line),
            line => Assert.StartsWith("old.csv, row 42, column km", line)
        );
        Assert.Equal(4, (int)without.Json["summary"]["orders"]);
    }
}
