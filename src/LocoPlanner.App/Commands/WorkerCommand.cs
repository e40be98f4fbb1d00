using System.CommandLine;

namespace LocoPlanner.App;

internal static class WorkerCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "worker",
            "Makes the plans that any server on the same database has queued, until it is stopped."
        );
        var databases = new DatabaseOptions(command);
        var workers = new WorkersOption(command, fewest: 1, "How many plans to make at once.");
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description = "Where to answer /health. Default: nowhere.",
        };
        command.Add(urls);

        command.SetAction(
            async (parsed, _) =>
            {
                int count = workers.Read(parsed);

                // A new private database would be one that no server queues anything in.
                await using var database = await databases.OpenAsync(
                    parsed,
                    databases.NamesServer(parsed) ? Opening.CreateOrUpgrade : Opening.Existing
                );
                await WorkerHost.RunAsync(database, parsed.GetValue(urls), count, terminal);
                return ExitCode.Done;
            }
        );
        return command;
    }
}
