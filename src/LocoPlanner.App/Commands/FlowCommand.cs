using System.CommandLine;

namespace LocoPlanner.App;

internal static class FlowCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A DIMACS file, p max or p min." };
        var algorithm = new Option<string>("--algorithm")
        {
            HelpName = "NAME",
            Description = $"One of {string.Join(", ", PlanSettings.Algorithms)}. Default: the first.",
        };
        var start = new Option<string>("--start")
        {
            HelpName = "NAME",
            Description = "phase-one (the default) or feasibility-mbu.",
        };
        var tieRule = new TieRuleOption();
        var minimize = new Option<bool>("--minimize") { Description = "Finds the least flow instead of the most." };
        var repeat = new Option<int?>("--repeat")
        {
            HelpName = "N",
            Description = "Times N runs after a warm-up, and gives the median.",
        };
        var output = new Option<string>("--out")
        {
            HelpName = "FILE",
            Description = "Writes the JSON here instead of to standard output.",
        };
        var command = new Command(
            "flow",
            "Solves a flow problem, and gives the cut or the potentials that prove the answer."
        )
        {
            file,
            algorithm,
            start,
            tieRule,
            minimize,
            repeat,
            output,
        };

        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var files = new OutputFiles(parsed.GetValue(output) is { } name ? [name] : [], [path]);
            var options = new DimacsOptions
            {
                Algorithm = parsed.GetValue(algorithm),
                Start = parsed.GetValue(start),
                TieRule = parsed.GetValue(tieRule),
                Minimize = parsed.GetValue(minimize),
                Repeat = parsed.GetValue(repeat),
            };
            using var input = Open(path);
            files.WriteOr(terminal.Results, (_, results) => terminal.Warn(Dimacs.Solve(path, input, options, results)));
            return ExitCode.Done;
        });
        return command;
    }

    private static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(Message.Of($"{path} cannot be read: {failure.Message}"));
        }
    }
}
