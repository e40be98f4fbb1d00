using System.CommandLine;

namespace LocoPlanner.App;

internal static class PlanCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("plan", "Plans a month. With no --out, the plan goes to standard output as JSON.");
        var input = new MonthOptions(command);
        var algorithm = new Option<string>("--algorithm") { HelpName = "NAME", Description = $"What finds the fleet size: {string.Join(", ", PlanSettings.Algorithms)}. Default: the first." };
        var start = new Option<string>("--start") { HelpName = "NAME", Description = $"How it finds its first flow: {string.Join(", ", PlanSettings.Starts)}. Default: the first." };
        var timeLimit = new Option<int?>("--time-limit") { HelpName = "SECONDS", Description = "How long the search for a choice of types may take. Default: 30." };
        var locomotives = new Option<int?>("--locomotives") { HelpName = "N", Description = "The least light running with at most N locomotives, instead of the fewest." };
        var outputs = new Option<string[]>("--out") { HelpName = "FILE", Description = "A .json, .csv, .xlsx or .pdf file to write. May be repeated." };
        Array.ForEach<Option>([algorithm, start, timeLimit, locomotives, outputs], command.Add);

        command.SetAction(parsed =>
        {
            string[] paths = parsed.GetValue(outputs) ?? [];
            Array.ForEach(paths, path => FormatOf(path));
            var files = new OutputFiles(paths, input.Paths(parsed));
            var defaults = new PlanSettings();
            var settings = input.Settings(parsed, defaults) with
            {
                Algorithm = parsed.GetValue(algorithm) ?? defaults.Algorithm,
                Start = parsed.GetValue(start),
                TimeLimitSeconds = parsed.GetValue(timeLimit) ?? defaults.TimeLimitSeconds,
                Locomotives = parsed.GetValue(locomotives),
            };
            settings.Validate();

            var month = input.Read(parsed);
            Plan plan;
            using (var progress = new ProgressLine(terminal))
            {
                plan = Planner.Plan(month, settings, progress);
            }

            Deliver(terminal, new PlanReport(TitleOf(input.Paths(parsed)[0]), month, plan, Wording.English), files);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Deliver(Terminal terminal, PlanReport report, OutputFiles files)
    {
        terminal.Warn(report.Plan.Warnings);
        files.WriteOr(terminal.Results, (path, output) => PlanFile.Write(path is null ? PlanFormat.Json : FormatOf(path), report, output));
        if (!files.IsEmpty)
        {
            terminal.Print(Headline.Of(report.Plan.Summary).ToString());
        }
    }

    private static PlanFormat FormatOf(string path) =>
        PlanFile.FormatOf(path) ?? throw new BadInputException(Message.Of($"{path} must end in .json, .csv, .xlsx or .pdf."));

    private static string TitleOf(string input) => Directory.Exists(input) ? new DirectoryInfo(input).Name : Path.GetFileNameWithoutExtension(input);
}
