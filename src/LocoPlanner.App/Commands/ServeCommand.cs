using System.CommandLine;
using System.Net;

namespace LocoPlanner.App;

internal static class ServeCommand
{
    /// <param name="isBare">The program was started with no arguments at all.</param>
    public static Command Create(Terminal terminal, bool isBare)
    {
        var command = new Command("serve", "Serves the pages and the API until it is stopped.");
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description = $"Where to listen; separate several with semicolons. Default: {WebServer.DefaultUrl}.",
        };
        var proxies = new Option<string[]>("--proxy")
        {
            HelpName = "ADDRESS",
            Description =
                "A proxy on another machine whose X-Forwarded headers are believed, as 10.0.0.5 or 10.0.0.0/24.",
        };
        var prefix = new Option<string>("--path-prefix")
        {
            HelpName = "PATH",
            Description = "The path under which a proxy shows the pages and the API, such as /loco.",
        };
        command.Add(urls);
        command.Add(prefix);
        command.Add(proxies);
        var databases = new DatabaseOptions(command);
        var workers = new WorkersOption(
            command,
            fewest: 0,
            "How many plans to make at once; 0 leaves them to other processes."
        );

        command.SetAction(
            async (parsed, _) =>
            {
                var options = new ServerOptions(
                    parsed.GetValue(urls),
                    PathPrefix.Read(parsed.GetValue(prefix)),
                    Array.ConvertAll(parsed.GetValue(proxies) ?? [], NetworkOf),
                    workers.Read(parsed)
                );
                using var single =
                    isBare && !databases.NamesServer(parsed) ? new SingleServer(DataFolder.Default) : null;
                if (single is not null && await single.FindOtherAsync() is { } running)
                {
                    terminal.Print($"LocoPlanner is ready at {running} (it was already running).");
                    Desktop.Show(running, terminal);
                    return ExitCode.Done;
                }

                await using var database = await databases.OpenAsync(parsed);
                await WebServer.RunAsync(database, options, terminal, isBare ? Show : null);
                return ExitCode.Done;

                void Show(string address)
                {
                    single?.Announce(address);
                    Desktop.Show(address, terminal);
                }
            }
        );
        return command;
    }

    private static IPNetwork NetworkOf(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new(address, address.GetAddressBytes().Length * 8)
        : throw new BadInputException(
            Message.Of($"Give a proxy as an IP address or a range, such as 10.0.0.0/24, not “{text}”.")
        );
}
