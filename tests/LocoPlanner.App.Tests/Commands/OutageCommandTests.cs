namespace LocoPlanner.App.Tests;

public sealed class OutageCommandTests : IDisposable
{
    /// <summary>
    /// L2 can work all three, as it is at the workshop in C from 06:00 to 07:30 and turns round by 09:00.
    /// </summary>
    private const string Orders = """
        order_id,from,departure,to,arrival,assigned_to
        F1,B,2026-09-01 00:00,B,2026-09-01 02:00,
        F2,B,2026-09-01 04:00,A,2026-09-01 05:00,
        F3,A,2026-09-01 09:00,A,2026-09-01 11:00,L2
        """;

    private const string Outages = """
        loco_id,from,until,station,reason
        L2,2026-09-01 06:00,2026-09-01 07:30,C,inspection
        L2,2026-09-01 12:00,,,sold
        """;

    private readonly ScratchFolder folder = new();
    private readonly string[] month;

    public OutageCommandTests() =>
        month = [
            folder.Write("orders.csv", Orders),
            folder.Write("links.csv", "from,to,minutes,km\nA,B,60,50\nA,C,20,10"),
            folder.Write("fleet.csv", "loco_id,type,station\nL1,LOCO,B\nL2,LOCO,B"),
            folder.Write("outages.csv", Outages),
        ];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_assigned_locomotive_goes_to_its_outage_and_back_and_no_other_is_needed()
    {
        var run = await Invocation.OfAsync(["plan", .. month]);

        var roster = run.Json["rosters"].AsArray().Single();
        var legs = roster["legs"].AsArray();
        var work = legs.Select(leg => (string)leg["order"] ?? $"{leg["kind"]} {leg["from"]}-{leg["to"]}");
        Assert.Equal(("L2", 20m), ((string)roster["locomotive"], (decimal)run.Json["summary"]["lightKm"]));
        Assert.Equal(["F1", "F2", "light A-C", "light C-A", "F3"], work);
        Assert.InRange((string)legs[2]["arrival"], "2026-09-01T05:20", "2026-09-01T06:00");
        Assert.InRange((string)legs[3]["departure"], "2026-09-01T07:30", "2026-09-01T07:40");
        Assert.Equal(0, (await CheckAsync("plan.json", run.Output)).ExitCode);
    }

    [Fact]
    public async Task A_roster_that_works_through_an_outage_breaks_a_rule()
    {
        const string Roster = "locomotive,order_id\nL1,F1\nL1,F2\nL2,F3";
        var before = await CheckAsync("roster.csv", Roster);

        folder.Write("outages.csv", "loco_id,from,until\nL1,2026-09-01 04:30,2026-09-01 04:45");
        var after = await CheckAsync("roster.csv", Roster);

        Assert.Equal((0, 1), (before.ExitCode, after.ExitCode));
        Assert.Contains("L1", after.Output);
    }

    private Task<Invocation> CheckAsync(string name, string roster) =>
        Invocation.OfAsync(["check", .. month, "--roster", folder.Write(name, roster)]);
}
