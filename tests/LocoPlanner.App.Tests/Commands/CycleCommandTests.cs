namespace LocoPlanner.App.Tests;

public sealed class CycleCommandTests : IDisposable
{
    private static readonly string[] LongTrain = ["F1,A,01 06:00,B,02 12:00"];

    private readonly TinyMonth month = new();

    public void Dispose() => month.Dispose();

    [Fact]
    public async Task A_cycle_is_written_in_every_format_checked_and_laid_over_a_month()
    {
        string[] outputs = ["--out", month["c.pdf"], "--out", month["c.xlsx"], "--out", month["c.csv"]];
        Assert.Equal(0, (await month.RunAsync("plan", LongTrain, ["--cycle", "1", .. outputs])).ExitCode);
        var cycle = await month.RunAsync("plan", LongTrain, "--cycle", "1");
        string path = month.Write("cycle.json", cycle.Output);
        string broken = month.Write("broken.json", cycle.Output.Replace("\"next\": \"LOCO-02", "\"next\": \"LOCO-01"));
        string[] days = ["G1,A,03 06:00,B,04 12:00", "G2,A,04 06:00,B,05 12:00", "G3,A,05 06:00,B,06 12:00"];

        var passed = await month.RunAsync("check", LongTrain, "--roster", path);
        var failed = await month.RunAsync("check", LongTrain, "--roster", broken);
        var laid = (await month.RunAsync("plan", days, "--base", path)).Json;

        Assert.Equal((2, 1), ((int)cycle.Json["format"], (int)cycle.Json["settings"]["cycleDays"]));
        Assert.Equal((0, 1), (passed.ExitCode, failed.ExitCode));
        Assert.Contains("LOCO-01 is the next of 2 rosters", failed.Output);
        Assert.Equal((1, 2), ((int)laid["format"], (int)laid["summary"]["locomotives"]));
        Assert.Equal(0, (int)laid["changes"]["changedOrders"]);
    }

    [Fact]
    public async Task Knock_on_is_in_the_summary_by_the_mean_delay_given()
    {
        string[] orders = ["F1,A,01 06:00,B,01 07:00", "F2,B,01 08:30,A,01 09:30"];

        var plan = (await month.RunAsync("plan", orders, "--mean-delay", "30", "--robust", "2.5")).Json;

        Assert.Equal(11, (int)plan["summary"]["knockOnMinutes"]);
        Assert.Equal(2.5m, (decimal)plan["settings"]["robustPercent"]);
    }

    [Theory]
    [InlineData("plan", "--robust=-1", "between 0 and 1,000 percent")]
    [InlineData("plan", "--robust=much", "must be a percentage")]
    [InlineData("plan", "--mean-delay=0", "mean delay must be")]
    [InlineData("plan", "--cycle=7", "No rosters can close the cycle")]
    [InlineData("compare", "--cycle=7", "cannot be compared on a cycle")]
    public async Task What_cannot_be_done_is_refused(string command, string option, string cause)
    {
        var refused = await month.RunAsync(command, LongTrain, option);

        Assert.Equal((2, ""), (refused.ExitCode, refused.Output));
        Assert.Contains(cause, refused.Error);
    }
}
