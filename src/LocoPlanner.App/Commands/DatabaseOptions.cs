using System.CommandLine;

namespace LocoPlanner.App;

/// <summary>--data and --database: which database a command works on.</summary>
internal sealed class DatabaseOptions
{
    /// <summary>Keeps a password off the command line, where other users of the machine could read it.</summary>
    private const string Variable = "LOCOPLANNER_DATABASE";

    private readonly Option<string> data = new("--data") { HelpName = "DIR", Description = "The folder of the private database." };
    private readonly Option<string> external = new("--database") { HelpName = "CONNECTION", Description = $"An external PostgreSQL, as Host=...;Database=...;Username=...;Password=... Also read from {Variable}." };

    public DatabaseOptions(Command command)
    {
        command.Add(data);
        command.Add(external);
    }

    public async Task<Database> OpenAsync(ParseResult parsed)
    {
        string? folder = parsed.GetValue(data);
        string? connection = parsed.GetValue(external) ?? (folder is null ? Environment.GetEnvironmentVariable(Variable) : null);
        if (folder is "" || connection is "")
        {
            throw new BadInputException(Message.Of($"The data folder or the connection string is empty."));
        }

        return await (connection is null ? Database.OpenPrivateAsync(folder ?? DataFolder.Default) : Database.OpenExternalAsync(connection));
    }
}
