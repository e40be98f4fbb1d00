using System.CommandLine;

namespace LocoPlanner.App;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("serve", "Serves the pages and the API until it is stopped.");
        var urls = new Option<string>("--urls") { HelpName = "URL", Description = $"Where to listen; separate several with semicolons. Default: {WebServer.DefaultUrl}." };
        command.Add(urls);
        var databases = new DatabaseOptions(command);
        var workers = new WorkersOption(command, fewest: 0, "How many plans to make at once; 0 leaves them to other processes.");

        command.SetAction(async (parsed, _) =>
        {
            int count = workers.Read(parsed);
            await using var database = await databases.OpenAsync(parsed);
            await WebServer.RunAsync(database, parsed.GetValue(urls), count, terminal);
            return ExitCode.Done;
        });
        return command;
    }
}
