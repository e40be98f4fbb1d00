namespace LocoPlanner.App.Tests;

public sealed class ServiceCommandTests : IDisposable
{
    private const string Services = "service,minutes,types,every_hours,includes\n";
    private const string Depots = "station,services,types,opens,closes\n";
    private const string History = "loco_id,service,done_at\n";

    private static readonly string[] Orders = ["F1,A,01 06:00,B,01 07:00", "F2,B,03 06:00,A,03 07:00"];

    private readonly TinyMonth month = new();

    public ServiceCommandTests()
    {
        month.Write("month/links.csv", "from,to,minutes,km,electrified\nA,B,60,80,yes\nB,C,30,20,no");
        month.Write("month/types.csv", "type,traction\nLOCO,electric");
        month.Write("month/fleet.csv", "loco_id,type\nL1,LOCO");
        month.Write("month/services.csv", Services + "exam,120,,30,");
        month.Write("month/depots.csv", Depots + "B,,,,");
    }

    public void Dispose() => month.Dispose();

    [Theory]
    [InlineData("services", Services + "exam,120,,30,\nfuel,30,,,", 3, "fuel has no limit")]
    [InlineData("services", "service,minutes\nexam,120", 2, "exam has no limit")]
    [InlineData("services", Services + "exam,120,V99,30,", 2, "V99")]
    [InlineData("services", Services + "exam,120,,30,wash", 2, "wash is not among the services")]
    [InlineData("services", Services + "exam,120,,30,big\nbig,240,,90,exam", 2, "in a circle")]
    [InlineData("depots", Depots + "B,,,,\nQ,,,,", 3, "no station “Q”")]
    [InlineData("depots", Depots + "B,exam|wash,,,", 2, "wash is not among the services")]
    [InlineData("depots", Depots + "B,,,06:00,14:00\nB,exam,,13:00,22:00", 3, "An earlier row also offers exam")]
    [InlineData("history", History + "L9,exam,2026-08-31 10:00", 2, "no locomotive named L9")]
    [InlineData("history", History + "L1,wash,2026-08-31 10:00", 2, "wash is not among the services")]
    [InlineData("history", History + "L1,exam,2026-09-02 10:00", 2, "in the future")]
    [InlineData("fleet", "loco_id,type,home\nL1,LOCO,A", 2, "A has no depot")]
    [InlineData("closed", "station,closed_on\nA,2026-09-02", 2, "A has no depot")]
    [InlineData("fixed", "loco_id,service,station,start\nL1,wash,B,2026-09-02 08:00", 2, "wash is not among")]
    public async Task Bad_input_is_refused_by_file_row_and_cause(string name, string table, int row, string cause)
    {
        month.Write($"month/{name}.csv", table);

        await AssertRefusedAsync($"{name}.csv, row {row}", cause);
    }

    [Fact]
    public async Task A_service_whose_depots_a_type_cannot_reach_is_refused()
    {
        month.Write("month/depots.csv", Depots + "C,,,,");

        await AssertRefusedAsync("services.csv, row 2", "reach");
    }

    [Fact]
    public async Task The_plan_tells_its_visits_and_both_gaps_and_its_files_pass_the_check()
    {
        string[] files = [month["plan.json"], month["roster.csv"], month["roster.xlsx"]];

        var run = await month.RunAsync("plan", Orders, [.. files.SelectMany(file => new[] { "--out", file })]);

        Assert.Matches(
            "1 visit to depots: exam 1.\\s+Gap in locomotives: none, proven.\\s+Gap in light km: none",
            run.Output
        );
        foreach (string file in files)
        {
            Assert.Equal(0, (await month.RunAsync("check", Orders, "--roster", file)).ExitCode);
        }
    }

    [Fact]
    public async Task A_rosters_own_visit_is_judged_as_it_stands()
    {
        const string Roster = "locomotive,order_id,service,from,departure\nL1,F1,,,\nL1,F2,,,\nL1,,exam,B,2026-09-0";

        var inTime = await month.RunAsync("check", Orders, "--roster", month.Write("a.csv", Roster + "2 08:00"));
        var tooEarly = await month.RunAsync("check", Orders, "--roster", month.Write("b.csv", Roster + "1 08:00"));

        Assert.Equal((0, 1), (inTime.ExitCode, tooEarly.ExitCode));
    }

    [Fact]
    public async Task Days_that_leave_out_a_type_leave_out_its_services()
    {
        File.Delete(month["month/fleet.csv"]);
        month.Write("month/services.csv", Services + "exam,120,M62,30,");
        month.Write(
            "month/orders.csv",
            "order_id,from,departure,to,arrival,types\nF1,A,2026-09-01 06:00,B,2026-09-01 07:00,V43\n"
                + "F2,B,2026-09-03 06:00,A,2026-09-03 07:00,M62"
        );

        var run = await Invocation.OfAsync("plan", month["month"], "--to", "2026-09-01");

        Assert.Equal(1, (int)run.Json["summary"]["orders"]);
    }

    [Fact]
    public async Task The_print_options_cut_the_reports_and_leave_the_plan_whole()
    {
        string[] outputs = ["--out", month["plan.json"], "--out", month["roster.csv"]];

        await month.RunAsync("plan", Orders, [.. outputs, "--print-from", "2026-09-03", "--print-locomotive", "l1"]);

        Assert.Contains("F1", File.ReadAllText(month["plan.json"]));
        Assert.DoesNotContain("F1", File.ReadAllText(month["roster.csv"]));
        Assert.Contains("F2", File.ReadAllText(month["roster.csv"]));
    }

    [Theory]
    [InlineData("--print-from", "14/09/2026")]
    [InlineData("--print-to", "9999-12-31")]
    [InlineData("--print-locomotive", "L9")]
    [InlineData("--print-station", "Q")]
    public async Task A_bad_print_option_is_refused_by_name(string option, string value) =>
        await AssertRefusedAsync($"{option}: ", value, option, value);

    private async Task AssertRefusedAsync(string place, string cause, params string[] options)
    {
        var run = await month.RunAsync("plan", Orders, ["--out", month["roster.csv"], .. options]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(run.Error.Split('\n'), line => line.Contains(place) && line.Contains(cause));
        Assert.False(File.Exists(month["roster.csv"]));
    }
}
