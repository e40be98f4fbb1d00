using System.Text.Json.Nodes;

namespace LocoPlanner.App.Tests;

public sealed class ShiftCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_plan_with_a_shift_is_written_checked_and_planned_again()
    {
        string orders = Orders(later: "20");

        var run = await Invocation.OfAsync("plan", orders);

        var leg = run.Json["rosters"].AsArray().Single()["legs"][1];
        Assert.Equal((2, 1), ((int)run.Json["format"], (int)run.Json["summary"]["shifted"]));
        Assert.Equal(("2026-09-01T04:00", 15), ((string)leg["departure"], (int)leg["shiftMinutes"]));
        Assert.Equal("2026-09-01T03:45", (string)run.Json["shiftRequests"][0]["shifts"][0]["ordered"]);

        string plan = folder.Write("plan.json", run.Output);
        var again = await Invocation.OfAsync("plan", orders, "--base", plan, "--now", "2026-09-01T03:50");
        Assert.True(JsonNode.DeepEquals(run.Json["rosters"], again.Json["rosters"]));
        Assert.Equal(0, (await Invocation.OfAsync("check", orders, "--roster", plan)).ExitCode);
        Assert.Equal(1, (await Invocation.OfAsync("check", Orders(later: "10"), "--roster", plan)).ExitCode);
    }

    [Fact]
    public async Task An_order_s_own_limit_comes_before_the_option()
    {
        var run = await Invocation.OfAsync("plan", Orders(later: "0"), "--shift", "60");

        Assert.Equal((1, 2), ((int)run.Json["format"], (int)run.Json["summary"]["locomotives"]));
    }

    [Theory]
    [InlineData("-5")]
    [InlineData("1441")]
    [InlineData("soon")]
    public async Task A_limit_that_is_no_shift_is_refused_with_its_row(string later)
    {
        var run = await Invocation.OfAsync("plan", Orders(later));

        Assert.Equal(2, run.ExitCode);
        Assert.Matches("orders.csv.*3.*later", run.Error);
    }

    private string Orders(string later) =>
        folder.Write(
            "orders.csv",
            $"""
            order_id,from,departure,to,arrival,earlier,later
            F1,A,2026-09-01 01:00,B,2026-09-01 03:00,0,0
            F2,B,2026-09-01 03:45,A,2026-09-01 06:00,,{later}
            """
        );
}
