using System.Data.Common;
using System.Text.RegularExpressions;
using Setting = (string Key, string Value);

namespace LocoPlanner.Storage;

/// <summary>Splits a connection string into its settings: a URL, libpq's key=value, or Npgsql's Key=Value;.</summary>
internal static partial class ConnectionText
{
    /// <summary>In the order written.</summary>
    /// <exception cref="DatabaseException">It has none of the three forms.</exception>
    public static List<Setting> Split(string text) =>
        Url().Match(text.Trim()) is { Success: true } url ? OfUrl(url)
        : !text.Contains(';') || LibpqStart().IsMatch(text) ? OfLibpq(text)
        : OfNpgsql(text);

    /// <param name="cause">Never a value, as a misplaced password may be in any of them.</param>
    public static DatabaseException Unreadable(string cause) => new($"The connection string cannot be read. {cause}");

    public static DatabaseException Malformed() =>
        Unreadable(
            "It looks like postgres://planner:...@db/locoplanner, or host=db dbname=locoplanner user=planner, "
                + "or Host=db;Database=locoplanner;Username=planner. Quote a value that has a space or a semicolon."
        );

    private static List<Setting> OfUrl(Match url)
    {
        // A / or ? in a password ends the server's part early, and the password's rest would pass for a name.
        if (url.Groups["database"].Value.Contains('@') || url.Groups["query"].Value.Contains('@'))
        {
            throw Unreadable("In a URL's names and password, write @ as %40, / as %2F and ? as %3F.");
        }

        var servers = Array.ConvertAll(url.Groups["servers"].Value.Split(','), server => Server().Match(server));
        if (!servers.All(server => server.Success))
        {
            throw Malformed();
        }

        List<Setting> settings =
        [
            ("user", url.Groups["user"].Value),
            ("password", url.Groups["password"].Value),
            ("host", string.Join(',', servers.Select(server => server.Groups["host"].Value))),
            ("port", string.Join(',', servers.Select(server => server.Groups["port"].Value))),
            ("dbname", url.Groups["database"].Value),
        ];
        foreach (string parameter in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            settings.Add(parameter.Split('=', 2) is [var key, var value] ? (key, value) : throw Malformed());
        }

        return settings.ConvertAll(part => (Uri.UnescapeDataString(part.Key), Uri.UnescapeDataString(part.Value)));
    }

    private static List<Setting> OfLibpq(string text)
    {
        var pairs = LibpqPair().Matches(text);
        if (pairs.Sum(pair => pair.Length) != text.Length)
        {
            throw Malformed();
        }

        return [.. pairs.Select(pair => (pair.Groups["key"].Value, Unescaped(pair.Groups["value"].Value)))];

        static string Unescaped(string value) => Escape().Replace(value, "$1");
    }

    private static List<Setting> OfNpgsql(string text)
    {
        try
        {
            var pairs = new DbConnectionStringBuilder { ConnectionString = text };
            return [.. pairs.Keys.Cast<string>().Select(key => (key, (string)pairs[key]))];
        }
        catch (ArgumentException)
        {
            throw Malformed();
        }
    }

    [GeneratedRegex(
        """
            ^postgres(ql)?://
            ((?<user>[^:/?]*) (:(?<password>[^/?]*))? @)?
            (?<servers>[^/?]*) (/(?<database>[^?]*))? (\?(?<query>.*))?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Url();

    [GeneratedRegex(@"^(\[(?<host>[^\]]*)\]|(?<host>[^:]*))(:(?<port>[^:]*))?$")]
    private static partial Regex Server();

    /// <summary>Two settings with only space between them.</summary>
    [GeneratedRegex(@"^\s*[a-z_]+\s*=\s*('(\\.|[^'\\])*'|[^\s;]+)\s+[a-z_]+\s*=")]
    private static partial Regex LibpqStart();

    [GeneratedRegex(@"\G\s*(?<key>\w+)\s*=\s*('(?<value>(\\.|[^'\\])*)'|(?!')(?<value>(\\.|[^\s\\])*))\s*")]
    private static partial Regex LibpqPair();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
