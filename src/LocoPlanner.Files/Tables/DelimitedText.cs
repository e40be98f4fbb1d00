using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads CSV and its kin, with any usual separator and line end.</summary>
internal static class DelimitedText
{
    private const string Separators = "\t;,|";
    private const int SampleBytes = 1 << 15;

    public static RawTable Read(InputFile file, RawTables upload, Findings findings)
    {
        var (encoding, skip) = TextEncoding.Of(file, findings);
        string sample = encoding.GetString(file.Content, skip, Math.Min(SampleBytes, file.Content.Length - skip));
        if (IsMarkup(sample.AsSpan().TrimStart()))
        {
            throw new BadInputException(
                Message.Of(
                    $"This is a web page, XML or JSON, not a table. If Excel opens it, save it from there as .xlsx."
                )
            );
        }

        char separator = SeparatorOf(sample);
        var table = new RawTable(file.Name, null, file.Name, []) { Separator = separator };
        using var text = new RowLimitedReader(
            new MemoryStream(file.Content, skip, file.Content.Length - skip),
            encoding
        );
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            ExceptionMessagesContainRawData = false,

            // A quote inside a cell is only text, but one left open swallows the rows after it.
            BadDataFound = bad =>
            {
                if (bad.Field.AsSpan().TrimEnd().ContainsAny('\r', '\n'))
                {
                    throw text.OpenQuote();
                }
            },
        };
        using var parser = new CsvParser(text, format);
        while (parser.Read())
        {
            string[] cells = new string[Math.Min(parser.Count, InputLimits.MostColumns + 1)];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = CellText.Clean(parser[column]);
            }

            upload.Keep(table, new RawRow(text.Row, cells));
            text.NextRow();
        }

        return table;
    }

    private static bool IsMarkup(ReadOnlySpan<char> start) =>
        start.StartsWith("<?xml")
        || start.StartsWith("<!")
        || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        || start.StartsWith("<table", StringComparison.OrdinalIgnoreCase)
        || start.StartsWith('{')
        || start.StartsWith("[{");

    /// <summary>
    /// The one that the file declares, or that splits a line into the most known headers, or else the commonest.
    /// </summary>
    private static char SeparatorOf(string sample)
    {
        string[] lines = sample.Split(['\r', '\n'], 41, StringSplitOptions.RemoveEmptyEntries);
        if (
            lines.Length > 0
            && lines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared, ..]
            && (Separators + ":~^").Contains(declared)
        )
        {
            return declared;
        }

        lines = lines[..Math.Min(lines.Length, 40)];
        var (best, bestScore) = (',', 0L);
        foreach (char separator in Separators)
        {
            int known = 0,
                count = 0;
            foreach (string line in lines)
            {
                if (line.Contains(separator))
                {
                    known = Math.Max(known, line.Split(separator).Count(cell => Schema.Knows(new Header(cell))));
                    count += CountOutsideQuotes(line, separator);
                }
            }

            long score = count == 0 ? 0 : ((known > 1 ? known : 0L) * SampleBytes) + count;
            (best, bestScore) = score > bestScore ? (separator, score) : (best, bestScore);
        }

        return best;
    }

    private static int CountOutsideQuotes(string line, char separator)
    {
        int count = 0;
        bool quoted = false;
        foreach (char letter in line)
        {
            quoted ^= letter == '"';
            count += !quoted && letter == separator ? 1 : 0;
        }

        return count;
    }

    /// <summary>The parser holds a whole row in memory, so an endless one is stopped on its way in.</summary>
    private sealed class RowLimitedReader(Stream stream, System.Text.Encoding encoding)
        : StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false)
    {
        private const int MostRowLength = 1 << 20;
        private int rowLength;

        public int Row { get; private set; } = 1;

        public void NextRow() => (Row, rowLength) = (Row + 1, 0);

        public BadInputException OpenQuote() =>
            Refusal(Message.Of($"A quotation mark opens in this row and is not closed."));

        public override int Read(char[] buffer, int index, int count)
        {
            int read = base.Read(buffer, index, Math.Min(count, 1 << 16));
            rowLength += read;
            return rowLength <= MostRowLength
                ? read
                : throw Refusal(
                    Message.Of(
                        $"""
                        This row is longer than the limit of {MostRowLength} characters.
                        A quotation mark may be left open.
                        """
                    )
                );
        }

        private BadInputException Refusal(Message cause) => new([new Problem(cause, Row: Row)]);
    }
}
