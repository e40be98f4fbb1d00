using System.CommandLine;

namespace LocoPlanner.App;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "compare",
            "Counts and times the algorithms on a month. With no --algorithm it runs the paper's experiment."
        );
        var input = new MonthOptions(command);
        var algorithms = new Option<string[]>("--algorithm")
        {
            HelpName = "NAME",
            Description = $"May be repeated: {string.Join(", ", PlanSettings.Algorithms)}.",
        };
        var starts = new Option<string[]>("--start")
        {
            HelpName = "NAME",
            Description = $"May be repeated: {string.Join(", ", PlanSettings.Starts)}.",
        };
        var tieRule = new TieRuleOption();
        var repeat = new Option<int?>("--repeat")
        {
            HelpName = "N",
            Description = "Times N runs after a warm-up, and gives the median.",
        };
        var output = new Option<string>("--out")
        {
            HelpName = "FILE",
            Description = "A .json or .csv file to write instead of standard output.",
        };
        Array.ForEach<Option>([algorithms, starts, tieRule, repeat, output], command.Add);

        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(output);
            var format = path is null ? null : PlanFile.FormatOf(path);
            if (format is PlanFormat.Xlsx or PlanFormat.Pdf)
            {
                throw new BadInputException(Message.Of($"{path} must end in .json or .csv."));
            }

            var files = new OutputFiles(path is null ? [] : [path], input.Paths(parsed));
            var settings = input.Settings(parsed, new PlanSettings { TieRule = parsed.GetValue(tieRule) });
            var month = input.Read(parsed, terminal);
            var trials = Experiment.Trials(
                month,
                settings,
                parsed.GetValue(algorithms) ?? [],
                parsed.GetValue(starts) ?? []
            );
            terminal.Warn([.. month.Warnings, .. Experiment.Warnings(month)]);

            var results = new List<TrialResult>();
            foreach (var trial in trials)
            {
                var result = Experiment.Run(month, settings, trial, parsed.GetValue(repeat));
                results.Add(result);
                string name = $"{results.Count}/{trials.Count} {trial.Type} {trial.Algorithm} {trial.Start}";
                terminal.Tell(
                    FormattableString.Invariant($"{name}: {result.Pivots} pivots, {result.Milliseconds:0.0} ms")
                );
            }

            files.WriteOr(terminal.Results, (_, stream) =>
                TrialDownload.Write(results, format ?? PlanFormat.Json, stream, culture: null)
            );
            return ExitCode.Done;
        });
        return command;
    }
}
