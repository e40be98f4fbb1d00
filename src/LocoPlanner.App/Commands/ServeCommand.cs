using System.CommandLine;

namespace LocoPlanner.App;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("serve", "Serves the pages and the API until it is stopped.");
        var urls = new Option<string>("--urls") { HelpName = "URL", Description = $"Where to listen; separate several with semicolons. Default: {WebServer.DefaultUrl}." };
        var workers = new Option<int?>("--workers") { HelpName = "N", Description = "How many plans to make at once; 0 leaves them to other processes. Default: one for each core." };
        command.Add(urls);
        var databases = new DatabaseOptions(command);
        command.Add(workers);

        command.SetAction(async (parsed, _) =>
        {
            int count = parsed.GetValue(workers) ?? Math.Clamp(Environment.ProcessorCount, 2, 8);
            if (count is < 0 or > 16)
            {
                throw new BadInputException(Message.Of($"The number of workers must be between 0 and 16, not {count}."));
            }

            await using var database = await databases.OpenAsync(parsed);
            await WebServer.RunAsync(database, parsed.GetValue(urls), count, terminal);
            return ExitCode.Done;
        });
        return command;
    }
}
