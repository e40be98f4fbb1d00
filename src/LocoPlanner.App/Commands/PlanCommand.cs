using System.CommandLine;
using System.Globalization;

namespace LocoPlanner.App;

internal static class PlanCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("plan", "Plans a month. With no --out, the plan goes to standard output as JSON.");
        var input = new MonthOptions(command);
        var algorithm = new Option<string>("--algorithm")
        {
            HelpName = "NAME",
            Description =
                $"What finds the fleet size: {string.Join(", ", PlanSettings.Algorithms)}. Default: the first.",
        };
        var start = new Option<string>("--start")
        {
            HelpName = "NAME",
            Description = $"How it finds its first flow: {string.Join(", ", PlanSettings.Starts)}. Default: the first.",
        };
        var tieRule = new TieRuleOption();
        var timeLimit = new Option<int?>("--time-limit")
        {
            HelpName = "SECONDS",
            Description = "How long the command may take where it searches. Default: 30.",
        };
        var locomotives = new Option<int?>("--locomotives")
        {
            HelpName = "N",
            Description = "The least light running with at most N locomotives, instead of the fewest.",
        };
        var robust = new Option<string>("--robust")
        {
            HelpName = "PERCENT",
            Description = "The least knock-on of delays, for at most this much more light running.",
        };
        var basePlan = new Option<string>("--base")
        {
            HelpName = "PLAN.json",
            Description =
                "Re-plans with few changes from this plan, whose rules hold unless others are given. "
                + "A cycle is laid over the month, and needs no --now.",
        };
        var now = new Option<string>("--now")
        {
            HelpName = "TIME",
            Description = "With --base: what has departed before this time stays as it is.",
        };
        var changeKm = new Option<string>("--change-km")
        {
            HelpName = "KM|none",
            Description = "With --base: the light km that one changed order is worth. Default: fewest changes first.",
        };
        var lightBuffer = new Option<string>("--light-buffer")
        {
            HelpName = "MINUTES|none",
            Description = "A light run leaves as late as still gives this much slack. Default: it leaves at once.",
        };
        var outputs = new Option<string[]>("--out")
        {
            HelpName = "FILE",
            Description = "A .json, .csv, .xlsx or .pdf file to write. May be repeated.",
        };
        var language = new Option<string>("--language")
        {
            Description = "The language of the workbook and the PDF, and the separators of the CSV file. Default: en.",
        }.AcceptOnlyFromAmong("en", "hu");
        Array.ForEach<Option>(
            [
                algorithm,
                start,
                tieRule,
                timeLimit,
                locomotives,
                robust,
                basePlan,
                now,
                changeKm,
                lightBuffer,
                outputs,
                language,
            ],
            command.Add
        );
        var print = new PrintOptions(command);

        command.SetAction(parsed =>
        {
            var clock = new CommandClock(TimeProvider.System);
            string[] paths = parsed.GetValue(outputs) ?? [];
            var scope = print.Scope(parsed, Array.ConvertAll(paths, FormatOf));
            var files = new OutputFiles(paths, input.Paths(parsed));
            var rules = input.Settings(parsed, new PlanSettings());
            var basis = ReadBasis(parsed.GetValue(basePlan), parsed.GetValue(now), rules.TimeZone);
            if (basis is null && parsed.GetValue(changeKm) is not null)
            {
                throw new BadInputException(Message.Of($"--change-km is for a re-plan, so it needs --base and --now."));
            }

            if (basis is not null && parsed.GetValue(robust) is not null)
            {
                throw new BadInputException(
                    Message.Of($"--robust cannot be combined with --base, as a re-plan changes as little as it can.")
                );
            }

            var inherited = basis is null ? rules : basis.Value.Plan.Settings with { CycleDays = null };
            var settings = input.Settings(parsed, inherited) with
            {
                ChangeKm = parsed.GetValue(changeKm) is { } km ? ParseChangeKm(km) : inherited.ChangeKm,
                LightBufferMinutes = parsed.GetValue(lightBuffer) is { } minutes
                    ? ParseLightBuffer(minutes)
                    : inherited.LightBufferMinutes,
                RobustPercent = parsed.GetValue(robust) is { } percent ? ParsePercent(percent) : null,
                Algorithm = parsed.GetValue(algorithm) ?? rules.Algorithm,
                Start = parsed.GetValue(start),
                TieRule = parsed.GetValue(tieRule),
                TimeLimitSeconds = parsed.GetValue(timeLimit) ?? rules.TimeLimitSeconds,
                SearchRounds = null,
                Locomotives = parsed.GetValue(locomotives),
            };
            settings.Validate();

            bool isUnderWay = basis is { Plan.Settings.CycleDays: null };
            var known = isUnderWay ? KnownOrder.In(basis!.Value.Plan) : [];
            var month = input.Read(parsed, terminal, known, isUnderWay, settings.TimeZone);
            FrequentCollection.AfterReading();
            scope = scope.In(month, plan: null, PrintOptions.Prefix);
            int reports = paths.Count(path => FormatOf(path) is PlanFormat.Xlsx or PlanFormat.Pdf);
            int seconds = clock.BeginPlanning(settings.TimeLimitSeconds, month.Orders.Count, reports);
            var inTime = settings with { TimeLimitSeconds = seconds };
            Plan plan;
            using (var progress = new ProgressLine(terminal))
            {
                plan = basis is var (earlier, from)
                    ? Planner.Replan(month, inTime, earlier, from ?? Planner.BeforeAnything(month), progress)
                    : Planner.Plan(month, inTime, progress);
            }

            plan = plan with { Settings = plan.Settings with { TimeLimitSeconds = settings.TimeLimitSeconds } };
            clock.EndPlanning();
            var wording = parsed.GetValue(language) == "hu" ? Wording.Hungarian : Wording.English;
            var report = new PlanReport(TitleOf(input.Paths(parsed)[0]), month, plan, wording)
            {
                Issue = new(Revision: null, DateTimeOffset.UtcNow, Standing: null),
                KeepsToCycle = basis is not null && !isUnderWay,
                Scope = scope.In(month, plan, PrintOptions.Prefix),
            };
            Deliver(terminal, report, files);
            terminal.Warn(clock.Warnings());
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A cycle needs no time, as it is laid over the whole month.</summary>
    private static (Plan Plan, WallTime? Now)? ReadBasis(string? path, string? now, string? timeZone)
    {
        var plan = path is null ? null : PlanFile.ReadJson(MonthOptions.OneFile(path), timeZone);
        return (plan, now) switch
        {
            (null, null) => null,
            (not null, not null) => (plan, TimeText.Parse(now)),
            ({ Settings.CycleDays: not null }, null) => (plan, null),
            _ => throw new BadInputException(Message.Of($"A re-plan needs both --base and --now.")),
        };
    }

    private static decimal? ParseChangeKm(string text) =>
        MonthOptions.IsNone(text) ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal km) ? km
        : throw new BadInputException(Message.Of($"--change-km must be a number of km, or none, not “{text}”."));

    private static decimal ParsePercent(string text) =>
        decimal.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal percent)
            ? percent
            : throw new BadInputException(Message.Of($"--robust must be a percentage, such as 2, not “{text}”."));

    private static int? ParseLightBuffer(string text) =>
        MonthOptions.IsNone(text) ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int minutes) ? minutes
        : throw new BadInputException(
            Message.Of($"--light-buffer must be a whole number of minutes, or none, not “{text}”.")
        );

    private static void Deliver(Terminal terminal, PlanReport report, OutputFiles files)
    {
        terminal.Warn(report.Plan.Warnings);
        files.WriteOr(terminal.Results, (path, output) =>
            terminal.Warn(PlanFile.WriteAndWarn(path is null ? PlanFormat.Json : FormatOf(path), report, output))
        );
        if (!files.IsEmpty)
        {
            foreach (var line in PlanAccount.Of(report.Plan))
            {
                terminal.Print(line.ToString());
            }
        }
    }

    private static PlanFormat FormatOf(string path) =>
        PlanFile.FormatOf(path)
        ?? throw new BadInputException(Message.Of($"{path} must end in .json, .csv, .xlsx or .pdf."));

    private static string TitleOf(string input) =>
        Directory.Exists(input) ? new DirectoryInfo(input).Name : Path.GetFileNameWithoutExtension(input);
}
