using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the sheets of an .xlsx, .xlsb or .xls workbook as text that loses nothing.</summary>
internal static class WorkbookSheets
{
    /// <summary>
    /// Every cell of a sheet's rectangle is visited, so one stray value in a far corner must not make it endless.
    /// </summary>
    private const long MostArea = 60_000_000;

    public static List<RawTable> Read(InputFile file, RawTables upload)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var corrections =
                file.Content[0] == 'P'
                    ? Inspect(file, upload)
                    : new Corrections(file.Content, [], [], StruckFonts.InOldWorkbook(file.Content));
            using var reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(corrections.Content),
                new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1250) }
            );
            var sheets = new List<RawTable>();
            long area = 0;
            do
            {
                area += (long)reader.RowCount * Math.Max(8, reader.FieldCount);
                if (area > MostArea)
                {
                    var cause = Message.Of(
                        $"""
                        The sheet “{reader.Name}” reaches to row {reader.RowCount} and column {reader.FieldCount}, which
                        is over the limit. Delete the rows and columns beyond its table.
                        """
                    );
                    throw new BadInputException(cause);
                }

                sheets.Add(ReadSheet(file, reader, corrections, upload));
            } while (reader.NextResult());
            sheets.RemoveAll(sheet => sheet.Rows.Count == 0);
            return sheets.Count == 1 ? [sheets[0] with { Place = file.Name }] : sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new BadInputException(
                Message.Of($"The workbook is protected by a password. Save a copy without one.")
            );
        }
        catch (Exception failure) when (failure is not BadInputException)
        {
            // The library meets a damaged file with exceptions of every kind.
            throw new BadInputException(
                Message.Of(
                    $"""
                    The workbook is damaged, or is not an Excel workbook. Open it in Excel and save it again as .xlsx.
                    """
                )
            );
        }
    }

    /// <summary>The declared sizes can be trusted, as .NET stops unzipping an entry where it is said to end.</summary>
    private static Corrections Inspect(InputFile file, RawTables upload)
    {
        using var archive = new ZipArchive(new MemoryStream(file.Content));
        var tooLarge = Message.Of(
            $"""
            Unzipped, the workbook is larger than the limit of {InputLimits.MostMegabytes} MB.
            Save its tables as CSV.
            """
        );
        foreach (var entry in archive.Entries)
        {
            upload.CountUnzipped(entry.Length, tooLarge);
        }

        static bool IsWorkbookPart(string name) =>
            name.Contains("workbook", StringComparison.OrdinalIgnoreCase)
            && name.StartsWith("xl", StringComparison.OrdinalIgnoreCase);
        if (!archive.Entries.Any(entry => IsWorkbookPart(entry.FullName)))
        {
            throw new BadInputException(
                archive.GetEntry("content.xml") is null
                    ? Message.Of(
                        $"""
                        This is a zip archive or a document, not a workbook.
                        Give the tables themselves, as CSV files or Excel workbooks.
                        """
                    )
                    : Message.Of($"This is an OpenDocument file. Save it as an Excel workbook (.xlsx).")
            );
        }

        return new Corrections(
            BinaryWorkbook.WithFullCells(file.Content, archive),
            FailedFormulas.In(archive),
            StruckCells.In(archive),
            StruckFonts.InBinaryWorkbook(archive)
        );
    }

    private static RawTable ReadSheet(
        InputFile file,
        IExcelDataReader reader,
        Corrections corrections,
        RawTables upload
    )
    {
        var failures = corrections.Failures.GetValueOrDefault(reader.Name ?? "");
        var struckCells = corrections.StruckCells.GetValueOrDefault(reader.Name ?? "");
        bool mayBeStruck = struckCells?.Count > 0 || corrections.StruckFonts.Count > 0;
        string name = CellText.Clean(reader.Name ?? "");
        var table = new RawTable(file.Name, name, $"{file.Name} [{name}]", [])
        {
            IsHidden = reader.VisibleState is not (null or "visible"),
        };
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var carried = new (string Text, int ToRow)[reader.FieldCount];
        string[] cells = new string[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            bool filled = false;
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = struckCells?.GetValueOrDefault((row, column)) is [_, ..] remainder
                    ? remainder
                    : failures?.GetValueOrDefault((row, column)) ?? TextOf(reader, column);
                filled |= cells[column].Length > 0;

                // A cell merged downwards, such as a day's date, holds for each of its rows.
                if (cells[column].Length == 0 && carried[column] is (not null, var last) && row <= last)
                {
                    cells[column] = carried[column].Text;
                }
            }

            foreach (var range in merges[row].Where(range => range.FromColumn < cells.Length))
            {
                carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
            }

            if (filled)
            {
                var kept = new RawRow(row + 1, [.. cells])
                {
                    IsHidden = reader.RowHeight == 0,
                    StruckColumns = mayBeStruck ? StruckColumns(row) : [],
                };
                upload.Keep(table, kept);
            }
        }

        // Nobody hides a whole table with its header: the program that wrote this one gave its rows no height.
        return table.Rows.TrueForAll(row => row.IsHidden)
            ? table with
            {
                Rows = table.Rows.ConvertAll(row => row with { IsHidden = false }),
            }
            : table;

        int[] StruckColumns(int row) =>
            [.. Enumerable.Range(0, cells.Length).Where(column => cells[column].Length > 0 && IsStruck(row, column))];

        bool IsStruck(int row, int column) =>
            struckCells is null
                ? corrections.StruckFonts.Contains(reader.GetCellStyle(column).FontIndex)
                : struckCells.GetValueOrDefault((row, column)) == "";
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => TextOf(reader.GetCellError(column)),
            string text => CellText.Clean(text),
            bool truth => truth ? "TRUE" : "FALSE",
            DateTime time => TextOf(time, FormatOf(reader, column)),
            DateTimeOffset time => StrictTextOf(time.DateTime, FormatOf(reader, column)),
            TimeSpan span => TextOf(span),
            IConvertible number => TextOf(number.ToDouble(CultureInfo.InvariantCulture), FormatOf(reader, column)),
            var other => other.ToString() ?? "",
        };

#pragma warning disable CA1305 // This overload gives the format as it is stored, whatever the culture.
    private static string FormatOf(IExcelDataReader reader, int column) => reader.GetNumberFormatString(column) ?? "";
#pragma warning restore CA1305

    private static string TextOf(CellError? error) =>
        error switch
        {
            null => "",
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.VALUE => "#VALUE!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            _ => "#N/A",
        };

    /// <summary>A format such as 00000 is how a station code keeps its leading zeros.</summary>
    private static string TextOf(double number, string format) =>
        number.ToString(
            format is { Length: > 1 and < 20 } && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number)
                ? format
                : "G15",
            CultureInfo.InvariantCulture
        );

    private static string TextOf(DateTime time, string format)
    {
        // Days are stored as fractions, so 04:10 may come back as 04:09:59.999.
        time = new DateTime(
            (time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond
        );
        return time switch
        {
            // A time with no date falls on the first days of one of Excel's two calendars.
            { Year: 1899 } => TextOf(time.TimeOfDay),
            { Year: 1900, DayOfYear: < 10 } => TextOf(time - new DateTime(1899, 12, 31)),
            { Year: 1904, DayOfYear: < 10 } => TextOf(time - new DateTime(1904, 1, 1)),
            { TimeOfDay.Ticks: 0 } when !format.Contains('h', StringComparison.OrdinalIgnoreCase) => time.ToString(
                "yyyy-MM-dd",
                CultureInfo.InvariantCulture
            ),
            _ => time.ToString(
                time.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
        };
    }

    /// <summary>A strict workbook may store a time with no date, and the library then supplies today's.</summary>
    private static string StrictTextOf(DateTime time, string format)
    {
        bool showsNoDate = format.Contains(':') && !format.AsSpan().ContainsAny("dDyY");
        bool isToday = (time.Date - DateTime.Today).Duration() <= TimeSpan.FromDays(1);
        return showsNoDate && isToday ? TextOf(time.TimeOfDay) : TextOf(time, format);
    }

    private static string TextOf(TimeSpan span)
    {
        long seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        string clock = string.Create(
            CultureInfo.InvariantCulture,
            $"{(span.Ticks < 0 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}"
        );
        return seconds % 60 == 0 ? clock : string.Create(CultureInfo.InvariantCulture, $"{clock}:{seconds % 60:00}");
    }

    /// <summary>What the library overlooks in a workbook.</summary>
    private sealed record Corrections(
        byte[] Content,
        Dictionary<string, Dictionary<(int, int), string>> Failures,
        Dictionary<string, Dictionary<(int, int), string>> StruckCells,
        HashSet<int> StruckFonts
    );
}
