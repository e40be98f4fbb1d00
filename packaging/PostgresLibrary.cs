using System.IO.Enumeration;

namespace LocoPlanner.Packaging;

/// <summary>An entry of postgres-libraries.txt: PostgreSQL itself, or something that comes with it.</summary>
internal sealed class PostgresLibrary(Dictionary<string, string> fields)
{
    public const string List = "packaging/postgres-libraries.txt";

    public string Name => fields["Name"];

    public string Copyright => fields["Copyright"];

    public string Source => fields["Source"];

    /// <summary>An SPDX expression. What is in the public domain has none.</summary>
    public string? Licence => fields.GetValueOrDefault("Licence");

    public string? Note => fields.GetValueOrDefault("Note");

    /// <summary>The entries that an archive's files belong to.</summary>
    /// <exception cref="InvalidOperationException">A program or library belongs to none.</exception>
    public static List<PostgresLibrary> In(IEnumerable<string> files, string list)
    {
        var entries = list.ReplaceLineEndings("\n").Split("\n\n").Where(entry => entry[0] != '#').Select(Read).ToList();
        var binaries = files.Where(IsBinary).ToList();
        var unnamed = binaries.FindAll(file => !entries.Exists(entry => entry.Owns(file)));
        return unnamed.Count == 0
            ? entries.FindAll(entry => binaries.Exists(entry.Owns))
            : throw new InvalidOperationException($"Add these to {List}: {string.Join(", ", unnamed)}.");
    }

    /// <summary>All but PostgreSQL's data, and its kit for building extensions.</summary>
    private static bool IsBinary(string file) =>
        file.Split('/') is ["native", not "share", _, ..] and var steps
        && !steps.Intersect(["pgxs", "pkgconfig"]).Any();

    /// <summary>An indented line goes on from the one above.</summary>
    private static PostgresLibrary Read(string entry)
    {
        string[] lines = entry.Replace("\n  ", " ").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return new(lines.Select(line => line.Split(": ", 2)).ToDictionary(field => field[0], field => field[1]));
    }

    private bool Owns(string file) =>
        fields["Files"].Split(' ').Any(name => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(file)));
}
