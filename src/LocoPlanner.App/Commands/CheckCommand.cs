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
            var file = MonthOptions.OneFile(parsed.GetRequiredValue(roster));
            var claims = RosterFile.ReadClaims(file, input.Choices(parsed));
            var month = input.Read(parsed, terminal, claims.Orders, claims.IsReplan);
            var check = new RosterCheck(RosterFile.Read(file, month, input.Choices(parsed)), claims);
            var usual = new PlanSettings { TimeLimitSeconds = parsed.GetValue(timeLimit) ?? 5 };
            var settings = input.Settings(parsed, check.OwnRules(usual));
            var verdict = check.Judge(month, settings);

            terminal.Warn([.. month.Warnings, .. verdict.Warnings]);
            var violations = verdict.Violations.Select(violation => violation.Cause);
            Message[] lines =
            [
                .. violations,
                .. VerdictText.Of(verdict),
                .. check.RulesNote(settings, Wording.English),
            ];
            foreach (var line in lines)
            {
                terminal.Print(line.ToString());
            }

            return verdict.IsLegal ? ExitCode.Done : ExitCode.Violations;
        });
        return command;
    }
}
