using System.CommandLine;
using System.Text.RegularExpressions;

namespace LocoPlanner.App;

/// <summary>--data and --database: which database a command works on.</summary>
internal sealed partial class DatabaseOptions
{
    /// <summary>Keeps a password off the command line, where other users of the machine could read it.</summary>
    private const string Variable = "LOCOPLANNER_DATABASE";

    private readonly Option<string> data = new("--data")
    {
        HelpName = "DIR",
        Description = "The folder of the private database.",
    };
    private readonly Option<string> external = new("--database")
    {
        HelpName = "CONNECTION",
        Description =
            "An external PostgreSQL, as postgres://USER@HOST/NAME, host=... dbname=... or Host=...;Database=... "
            + $"Also read from {Variable}.",
    };

    public DatabaseOptions(Command command)
    {
        command.Add(data);
        command.Add(external);
    }

    /// <summary>For a line that repeats an argument, which may be a misplaced or unquoted connection string.</summary>
    public static string WithoutPassword(string line) => Password().Replace(line, "***");

    public bool NamesServer(ParseResult parsed) => Connection(parsed) is not null;

    public Task<Database> OpenAsync(ParseResult parsed, Opening opening = Opening.CreateOrUpgrade) =>
        (parsed.GetValue(data), Connection(parsed)) switch
        {
            ("", _) or (_, "") => throw new BadInputException(
                Message.Of($"The data folder or the connection string is empty.")
            ),
            ({ } folder, _) when Password().IsMatch(folder) => throw new BadInputException(
                Message.Of($"Give a connection string with --database, not with --data.")
            ),
            (_, { } connection) => Database.OpenExternalAsync(connection, opening),
            (var folder, null) => Database.OpenPrivateAsync(folder ?? DataFolder.Default, opening),
        };

    [GeneratedRegex(@"(?<=(password|pwd)\s*=).+?(?='\.$|$)|(?<=://).+(?=@)", RegexOptions.IgnoreCase)]
    private static partial Regex Password();

    private string? Connection(ParseResult parsed) =>
        parsed.GetValue(external)
        ?? (parsed.GetValue(data) is null ? Environment.GetEnvironmentVariable(Variable) : null);
}
