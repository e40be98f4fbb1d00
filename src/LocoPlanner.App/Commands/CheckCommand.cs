using System.CommandLine;

namespace LocoPlanner.App;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "check",
            "Judges a roster by the rules, and says how far it is from the optimum. Exits 1 if it breaks a rule."
        );
        var input = new MonthOptions(command);
        var roster = new Option<string>("--roster")
        {
            HelpName = "FILE",
            Required = true,
            Description = "A plan as JSON, or a table of locomotive, order_id and optionally type.",
        };
        var timeLimit = new Option<int?>("--time-limit")
        {
            HelpName = "SECONDS",
            Description = "How long to search for the best choice of types. Default: 5.",
        };
        Array.ForEach<Option>([roster, timeLimit], command.Add);

        command.SetAction(parsed =>
        {
            var month = input.Read(parsed);
            var file = MonthOptions.OneFile(parsed.GetRequiredValue(roster));
            var entries = RosterFile.Read(file, month, input.Choices(parsed));
            var verdict = RosterJudge.Judge(
                month,
                input.Settings(parsed, new PlanSettings { TimeLimitSeconds = parsed.GetValue(timeLimit) ?? 5 }),
                entries
            );
            terminal.Warn(month.Warnings);
            var violations = verdict.Violations.Select(violation => violation.Cause);
            foreach (var line in violations.Concat(VerdictText.Of(verdict)))
            {
                terminal.Print(line.ToString());
            }

            return verdict.IsLegal ? ExitCode.Done : ExitCode.Violations;
        });
        return command;
    }
}
