using System.CommandLine;

namespace LocoPlanner.App;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Violations = 1;
    public const int BadInput = 2;
}

internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Locomotive rosters with the fewest locomotives and the least light running, proven. "
                + "With no command it serves, and with no arguments it also opens the browser."
        )
        {
            ServeCommand.Create(terminal, isBare: args is []),
            WorkerCommand.Create(terminal),
            BackupCommands.Backup(terminal),
            BackupCommands.Restore(terminal),
            PlanCommand.Create(terminal),
            CheckCommand.Create(terminal),
            CompareCommand.Create(terminal),
            FlowCommand.Create(terminal),
            AccountCommands.User(terminal),
            AccountCommands.Token(terminal),
        };
        bool namesNoCommand =
            args is []
            || (args[0].StartsWith("--", StringComparison.Ordinal) && args[0] is not ("--help" or "--version"));

        // A file name may begin with @, which must not be read as a file of more arguments.
        var parsed = root.Parse(
            namesNoCommand ? ["serve", .. args] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
        {
            var errors = parsed.Errors.Select(error => DatabaseOptions.WithoutPassword(error.Message));
            return Refuse(terminal, [.. errors, "Add --help to see what the command takes."]);
        }

        if (!Accents.AreKnown)
        {
            terminal.Tell(
                "Warning: .NET runs without its language data, so one name in two Unicode forms counts as two, and "
                    + "Hungarian has English dates and numbers. "
                    + "Install ICU and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT."
            );
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (BadInputException refusal)
        {
            return Refuse(terminal, [.. ProblemGroup.Of(refusal.Problems).Select(group => $"{group.ToMessage()}")]);
        }
        catch (DatabaseException refusal)
        {
            return Refuse(terminal, [refusal.Message]);
        }
        catch (Exception failure) when (failure is System.Data.Common.DbException || Database.IsOutage(failure))
        {
            return Refuse(terminal, [$"The database failed: {failure.Message}"]);
        }
    }

    private static int Refuse(Terminal terminal, string[] lines)
    {
        Array.ForEach(lines, terminal.Tell);
        return ExitCode.BadInput;
    }
}
