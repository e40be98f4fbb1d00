using System.Text.Json.Nodes;

namespace LocoPlanner.App.Tests;

public sealed class MonthCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string[] month;

    public MonthCommandTests() =>
        month = [folder.Write("orders.csv", ApiCalls.Orders), folder.Write("links.csv", ApiCalls.Links)];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task With_no_out_the_plan_is_all_that_goes_to_standard_output()
    {
        var run = await Invocation.OfAsync(["plan", .. month, "--window", "2"]);

        Assert.Equal(
            (3, 2),
            ((int)run.Json["summary"]["locomotives"], (int)run.Json["summary"]["locomotivesWithoutWindow"])
        );
        Assert.Contains("window costs 1 locomotive", run.Error);
    }

    [Fact]
    public async Task Each_out_takes_its_format_from_its_extension()
    {
        (string Name, string Begins)[] files =
        [
            ("p.json", "{"),
            ("p.csv", "locomotive"),
            ("p.xlsx", "PK"),
            ("p.PDF", "%PDF"),
        ];
        var run = await Invocation.OfAsync([
            "plan",
            .. month,
            .. files.SelectMany(file => new[] { "--out", folder[file.Name] }),
        ]);

        Assert.Equal((0, "3 orders, 2 locomotives (proven minimum), 30.0 light km"), (run.ExitCode, run.Output.Trim()));
        Assert.All(files, file => Assert.StartsWith(file.Begins, File.ReadAllText(folder[file.Name])));
    }

    [Fact]
    public async Task A_hungarian_workbook_passes_the_check()
    {
        await Invocation.OfAsync(["plan", .. month, "--language", "hu", "--out", folder["p.xlsx"]]);

        using var workbook = new ClosedXML.Excel.XLWorkbook(folder["p.xlsx"]);
        Assert.Equal("Mozdony", workbook.Worksheet("Mozdonyfordulók").Cell("A1").GetText());
        Assert.Equal(0, (await Invocation.OfAsync(["check", .. month, "--roster", folder["p.xlsx"]])).ExitCode);
    }

    [Theory]
    [InlineData("--language de", "hu")]
    [InlineData("--turnaround soon", "soon")]
    [InlineData("--turnaround -5", "turnaround")]
    [InlineData("--window 1.5", "whole number")]
    [InlineData("--time-zone Nowhere", "Nowhere")]
    [InlineData("--algorithm magic", "magic")]
    [InlineData("--algorithm dual-mbu --start greedy", "start")]
    [InlineData("--column from", "FIELD=HEADER")]
    [InlineData("--locomotives 1", "2")]
    [InlineData("--now 2026-09-01T00:00", "--base")]
    [InlineData("--frobnicate", "--frobnicate")]
    [InlineData("absent.csv", "absent.csv")]
    [InlineData("--out plan.txt", "plan.txt")]
    [InlineData("--out no/such/folder.json", "folder.json")]
    public async Task Bad_usage_exits_2_and_writes_nothing(string arguments, string named)
    {
        var run = await Invocation.OfAsync(["plan", .. month, "--out", folder["p.json"], .. arguments.Split(' ')]);

        Assert.Equal((2, "", false), (run.ExitCode, run.Output, File.Exists(folder["p.json"])));
        Assert.Contains(named, run.Error);
    }

    [Fact]
    public async Task An_input_is_never_overwritten()
    {
        Assert.Equal(2, (await Invocation.OfAsync(["plan", .. month, "--out", month[0]])).ExitCode);
        Assert.Equal(2, (await Invocation.OfAsync("plan", folder.Path, "--out", month[0])).ExitCode);
        Assert.Equal(ApiCalls.Orders, File.ReadAllText(month[0]));
    }

    [Fact]
    public async Task A_roster_written_into_the_months_folder_can_be_written_again()
    {
        for (int time = 0; time < 2; time++)
        {
            Assert.Equal(0, (await Invocation.OfAsync("plan", folder.Path, "--out", folder["roster.csv"])).ExitCode);
        }
    }

    [Fact]
    public async Task A_choice_of_column_may_stand_before_the_inputs()
    {
        folder.Write("orders.csv", ApiCalls.Orders.Replace("order_id,from", "ref,whence"));

        Assert.Equal(
            3,
            (int)
                (await Invocation.OfAsync(["plan", "--column", "order_id=ref", "from=whence", .. month])).Json[
                    "summary"
                ]["orders"]
        );
        Assert.Equal(
            3,
            (int)
                (
                    await Invocation.OfAsync(["plan", .. month, "--column", "order_id=ref", "--column", "from=whence"])
                ).Json["summary"]["orders"]
        );
    }

    [Fact]
    public async Task A_spare_locomotive_saves_the_light_run()
    {
        var summary = (await Invocation.OfAsync(["plan", .. month, "--locomotives", "3"])).Json["summary"];
        Assert.Equal((3, 0m), ((int)summary["locomotives"], (decimal)summary["lightKm"]));
    }

    [Fact]
    public async Task A_re_plan_keeps_the_base_plans_rules_and_names()
    {
        await Invocation.OfAsync(["plan", .. month, "--turnaround", "30", "--out", folder["base.json"]]);
        folder.Write("orders.csv", ApiCalls.Orders.Replace("09:30", "09:45"));

        var plan = (
            await Invocation.OfAsync(["plan", .. month, "--base", folder["base.json"], "--now", "2026-09-01 05:30"])
        ).Json;

        Assert.Equal(30, (int)plan["settings"]["turnaroundMinutes"]);
        Assert.Equal(["V43-01 A1  A3", "V43-02 A2"], plan["rosters"].AsArray().Select(Work));
        Assert.NotNull(plan["changes"]);

        static string Work(JsonNode roster) =>
            $"{roster["locomotive"]} {string.Join(' ', roster["legs"].AsArray().Select(leg => (string)leg["order"]))}";
    }

    [Theory]
    [InlineData("p.json")]
    [InlineData("p.csv")]
    [InlineData("p.xlsx")]
    public async Task Our_own_roster_passes_the_check_until_the_rules_change(string file)
    {
        await Invocation.OfAsync(["plan", .. month, "--turnaround", "30", "--out", folder[file]]);

        Assert.Equal(
            0,
            (await Invocation.OfAsync(["check", .. month, "--turnaround", "30", "--roster", folder[file]])).ExitCode
        );
        var stricter = await Invocation.OfAsync(["check", .. month, "--turnaround", "31", "--roster", folder[file]]);
        Assert.Equal(1, stricter.ExitCode);
        Assert.Contains("A3", stricter.Output);
    }

    [Fact]
    public async Task A_whole_plan_without_its_light_runs_fails_the_check()
    {
        var plan = (await Invocation.OfAsync(["plan", .. month])).Json;
        Assert.Equal(
            1,
            plan["rosters"]
                .AsArray()
                .Sum(roster => roster["legs"].AsArray().RemoveAll(leg => (string)leg["kind"] == "light"))
        );

        Assert.Equal(
            1,
            (
                await Invocation.OfAsync(["check", .. month, "--roster", folder.Write("p.json", plan.ToJsonString())])
            ).ExitCode
        );
    }

    [Fact]
    public async Task A_wasteful_roster_is_legal_and_measured_against_the_optimum()
    {
        var run = await Invocation.OfAsync([
            "check",
            .. month,
            "--roster",
            folder.Write("mine.csv", "locomotive,order_id\nX,A1\nY,A2\nZ,A3"),
        ]);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("+1 in locomotives and -30.0 light km", run.Output);
    }

    [Fact]
    public async Task Compare_runs_the_papers_twelve_trials()
    {
        var trials = (await Invocation.OfAsync(["compare", .. month])).Json.AsArray();

        Assert.Equal(
            12,
            trials.Select(trial => ((string)trial["algorithm"], (string)trial["start"])).Distinct().Count()
        );
        Assert.All(trials, trial => Assert.Equal(2, (int)trial["locomotives"]));
    }

    [Fact]
    public async Task Flow_answers_a_file_or_names_its_bad_line()
    {
        const string Network = "p max 3 2\nn 1 s\nn 3 t\na 1 2 2 5\na 2 3 4\n";
        Assert.Equal(
            4,
            (int)
                (await Invocation.OfAsync("flow", folder.Write("n.max", Network), "--algorithm", "dual-mbu")).Json[
                    "value"
                ]
        );
        Assert.Equal(2, (int)(await Invocation.OfAsync("flow", folder["n.max"], "--minimize")).Json["value"]);

        var refused = await Invocation.OfAsync(
            "flow",
            folder.Write("bad.max", Network.Replace("2 3 4", "2 9 4")),
            "--out",
            folder["f.json"]
        );
        Assert.Equal((2, false), (refused.ExitCode, File.Exists(folder["f.json"])));
        Assert.Contains("bad.max, line 5", refused.Error);
    }

    [Fact]
    public async Task The_published_trains_need_only_three_choices_of_column()
    {
        var summary = (
            await Invocation.OfAsync(
                "plan",
                Checkout.ReferenceData("db-cargo/as-published/trains.csv"),
                Checkout.ReferenceData("db-cargo/booked/links.csv"),
                "--column",
                "order_id=train_id",
                "--column",
                "to=arrival_id",
                "--column",
                "types=loco_req"
            )
        ).Json["summary"];

        Assert.Equal((59, 80_717.7m), ((int)summary["locomotives"], (decimal)summary["lightKm"]));
    }
}
