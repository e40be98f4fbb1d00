using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Parses the files of a feed as they are asked for.</summary>
/// <param name="zip">The name of the zip that they came in, if any.</param>
internal sealed class FeedTables(List<InputFile> files, string? zip, Findings findings)
{
    /// <summary>The feed's own rows are held to the limits apart from the orders that are made of them.</summary>
    private readonly RawTables limits = new(findings);

    /// <summary>How messages name a file that the feed has.</summary>
    public string FileOf(string name) => files.First(file => FeedFiles.NameOf(file.Name) == name).Name;

    /// <exception cref="BadInputException">The file or one of the columns is missing.</exception>
    public FeedTable Require(string name, params string[] columns) =>
        Find(name, columns)
        ?? throw new BadInputException([new Problem(Message.Of($"The GTFS feed has no {name}, or it is empty."), zip)]);

    /// <exception cref="BadInputException">One of the columns is missing.</exception>
    public FeedTable? Find(string name, params string[] columns)
    {
        if (files.Find(file => FeedFiles.NameOf(file.Name) == name) is not { } file)
        {
            return null;
        }

        try
        {
            var source = DelimitedText.Read(file, limits, findings);
            var table = source.Rows.Count > 1 ? new FeedTable(source, findings) : null;
            return table is not null && Array.Find(columns, column => table.Column(column) < 0) is { } missing
                ? throw new BadInputException(Message.Of($"This file of a GTFS feed needs the column {missing}."))
                : table;
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([refusal.Problems[0] with { File = file.Name }]);
        }
    }
}
