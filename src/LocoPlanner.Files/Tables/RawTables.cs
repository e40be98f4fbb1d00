using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Opens the files of one upload, whatever their format, and keeps them within the limits.</summary>
/// <param name="kindOf">
/// Tells by a table's first rows, so that one far too long for its kind is refused before it fills the memory.
/// </param>
internal sealed class RawTables(Findings findings, Func<RawTable, TableKind?>? kindOf = null)
{
    /// <summary>Leaves room for titles and totals, which are not told from data until later.</summary>
    private const int MostOrderRows = InputLimits.MostOrders + (InputLimits.MostOrders / 10);
    private const int MostLinkRows = InputLimits.MostLinks + (InputLimits.MostLinks / 10);

    private long unzippedBytes;
    private long cells;
    private int rows;
    private bool overLimit;

    public List<RawTable> Read(IReadOnlyList<InputFile> files)
    {
        var tables = new List<RawTable>();
        if (files.Count > InputLimits.MostFiles)
        {
            findings.Refuse(
                Message.Of($"There are {files.Count} files, more than the limit of {InputLimits.MostFiles}.")
            );
        }
        else if (files.Sum(file => (long)file.Content.Length) > InputLimits.MostBytes)
        {
            findings.Refuse(InputFile.TooLarge, files.MaxBy(file => file.Content.Length)!.Name);
        }
        else
        {
            var feeds = Feed.In(files);
            var others = files.Where(file => !feeds.Exists(feed => feed.Sources.Contains(file)));
            foreach (var file in others.TakeWhile(_ => !overLimit))
            {
                if (files.Count > 1 && InputFile.IsZip(file.Name))
                {
                    var cause = Message.Of(
                        $"This zip is no GTFS feed, so it is passed over. If it holds tables, unzip it first."
                    );
                    findings.Warn(cause, file.Name);
                    continue;
                }

                tables.AddRange(OrRefusal(file.Name, () => FilledTablesOf(file)));
            }

            tables.InsertRange(0, feeds.Count > 0 ? ReadFeeds(feeds, tables) : []);
        }

        return overLimit ? [] : tables;
    }

    /// <summary>Adds a row to its table unless it is empty.</summary>
    public void Keep(RawTable table, RawRow row)
    {
        int width = Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1;
        if (width == 0)
        {
            return;
        }

        if (width > InputLimits.MostColumns)
        {
            throw OverLimit(
                Message.Of($"Row {row.Number:0} has more than the limit of {InputLimits.MostColumns} columns.")
            );
        }

        // A few empty cells stay, as they show how wide a header is.
        row = row.Cells.Length > width + 8 ? row with { Cells = row.Cells[..(width + 8)] } : row;
        cells += row.Cells.Length;
        if (++rows > InputLimits.MostRows || cells > InputLimits.MostCells)
        {
            throw OverLimit(
                Message.Of(
                    $"""
                    The tables are larger than the limit of {InputLimits.MostRows} rows and {InputLimits.MostCells}
                    cells. A month may have up to {InputLimits.MostOrders} orders.
                    """
                )
            );
        }

        table.Rows.Add(row);
        if (
            table.Rows.Count is MostOrderRows or MostLinkRows
            && kindOf is not null
            && TooLong(kindOf(table with { Rows = table.Rows[..100] }), table.Rows.Count) is { } cause
        )
        {
            throw OverLimit(cause);
        }
    }

    public void CountUnzipped(long bytes, Message tooLarge)
    {
        if (bytes < 0 || bytes > InputLimits.MostBytes - unzippedBytes)
        {
            throw OverLimit(tooLarge);
        }

        unzippedBytes += bytes;
    }

    /// <summary>
    /// A roster has a row for each light run and each locomotive of an order, and is left to the limit on all rows.
    /// </summary>
    private static Message? TooLong(TableKind? kind, int rows) =>
        kind switch
        {
            TableKind.Orders => Message.Of($"There are more orders than the limit of {InputLimits.MostOrders}."),
            TableKind.Links => rows < MostLinkRows
                ? null
                : Message.Of($"There are more links than the limit of {InputLimits.MostLinks}."),
            TableKind.Roster => null,
            _ => Message.Of(
                $"This table has more than {InputLimits.MostOrders} rows, which only a table of links may have."
            ),
        };

    private BadInputException OverLimit(Message cause)
    {
        overLimit = true;
        return new BadInputException(cause);
    }

    private List<RawTable> OrRefusal(string? file, Func<List<RawTable>> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException refusal)
        {
            findings.Refuse(refusal.Problems[0] with { File = refusal.Problems[0].File ?? file });
            return [];
        }
    }

    private List<RawTable> FilledTablesOf(InputFile file) =>
        Open(file).FindAll(table => table.Rows.Count > 0) is { Count: > 0 } filled
            ? filled
            : throw new BadInputException(Message.Of($"The file is empty."));

    private List<RawTable> ReadFeeds(List<Feed> feeds, List<RawTable> others)
    {
        var byKind = others.ToLookup(table => kindOf?.Invoke(table));
        var listed = byKind[TableKind.Stations].SelectMany(table => table.Rows).SelectMany(row => row.Cells);
        var reader = new FeedReader(
            this,
            findings,
            byKind.Contains(TableKind.Links),
            [.. listed.Select(CellText.NameKey)]
        );
        return
        [
            .. feeds
                .TakeWhile(_ => !overLimit)
                .SelectMany(feed => OrRefusal(feed.IsZipped ? feed.Sources[0].Name : null, () => reader.Read(feed))),
        ];
    }

    private List<RawTable> Open(InputFile file) =>
        file.Content switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => WorkbookSheets.Read(file, this),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..]
            or [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
            or [0xFF, 0xD8, 0xFF, ..]
            or [0x1F, 0x8B, ..] => throw new BadInputException(NoTable),
            _ => [DelimitedText.Read(file, this, findings)],
        };

    public static Message NoTable =>
        Message.Of($"This is not a table. Give a CSV file or an Excel workbook (.xlsx or .xls).");
}
