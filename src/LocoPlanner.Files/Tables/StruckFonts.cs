using System.IO.Compression;
using OpenMcdf;

namespace LocoPlanner.Files;

/// <summary>Finds the fonts of an .xlsb or .xls workbook that strike their text through.</summary>
/// <remarks>ExcelDataReader gives the number of a cell's font, but nothing about the font.</remarks>
internal static class StruckFonts
{
    /// <summary>In both binary formats a font begins with two bytes of height and then its flags.</summary>
    private const int StrikeFlag = 0x08;

    public static HashSet<int> InBinaryWorkbook(ZipArchive archive)
    {
        const int Font = 43;
        var records = archive.GetEntry("xl/styles.bin") is { } styles ? BinaryWorkbook.Records(styles) : [];
        var fonts = records.Where(record => record.Kind == Font);
        return Numbers([.. fonts.Select(font => (font.Body.Span[2] & StrikeFlag) != 0)]);
    }

    public static HashSet<int> InOldWorkbook(byte[] content)
    {
        try
        {
            using var storage = RootStorage.Open(new MemoryStream(content));
            bool found = storage.TryOpenStream("Workbook", out var book) || storage.TryOpenStream("Book", out book);
            return found ? Numbers(InRecords(book!)) : [];
        }
        catch (Exception failure) when (failure is FormatException or IOException)
        {
            // ExcelDataReader forgives more faults in the container, and refuses the file if it is really damaged.
            return [];
        }
    }

    private static HashSet<int> Numbers(List<bool> fonts) =>
        [.. Enumerable.Range(0, fonts.Count).Where(font => fonts[font])];

    private static List<bool> InRecords(Stream book)
    {
        const int Font = 0x31;
        const int Password = 0x2F;
        const int FirstCellFormat = 0xE0;
        const int End = 0x0A;
        var fonts = new List<bool>();
        using var records = new BinaryReader(book);
        while (records.ReadUInt16() is var kind and not (FirstCellFormat or End or Password))
        {
            byte[] body = records.ReadBytes(records.ReadUInt16());
            if (kind == Font)
            {
                fonts.Add((body[2] & StrikeFlag) != 0);
            }
        }

        return fonts;
    }
}
