using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace LocoPlanner.Files;

/// <summary>Finds the cells of an .xlsx workbook that are struck through.</summary>
/// <remarks>ExcelDataReader does not give the font of a cell in this format.</remarks>
internal static class StruckCells
{
    /// <summary>
    /// By the sheet's name, what is left of each such cell: nothing, or the V63 beside a struck V43.
    /// A sheet is not parsed unless something may strike through.
    /// </summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> In(ZipArchive archive)
    {
        var styles = archive.GetEntry("xl/styles.xml") is { } part ? StruckStyles(part) : [];
        var shared = StruckRuns.InSharedStrings(archive, styles.Count > 0);
        var sheets = new Dictionary<string, Dictionary<(int, int), string>>();
        foreach (var (name, sheet) in XmlSheets.In(archive))
        {
            if (styles.Count + shared.Count > 0 || StruckRuns.MayBeIn(sheet))
            {
                sheets[name] = Find(sheet, styles, shared);
            }
        }

        return sheets;
    }

    private static HashSet<int> StruckStyles(ZipArchiveEntry part)
    {
        var fonts = new List<bool>();
        var struck = new HashSet<int>();
        string section = "";
        int style = 0;
        using var xml = XmlSheets.Open(part);
        while (xml.Read())
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            switch (section, xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case ("fonts", "font"):
                    fonts.Add(false);
                    break;
                case ("fonts", "strike") when fonts.Count > 0:
                    fonts[^1] = xml.GetAttribute("val") is not ("0" or "false");
                    break;
                case ("cellXfs", "xf"):
                    if (fonts.ElementAtOrDefault(Number(xml, "fontId") ?? 0))
                    {
                        struck.Add(style);
                    }

                    style++;
                    break;
            }
        }

        return struck;
    }

    private static Dictionary<(int, int), string> Find(
        ZipArchiveEntry sheet,
        HashSet<int> styles,
        Dictionary<int, StruckRuns.RichText> shared
    )
    {
        var struck = new Dictionary<(int, int), string>();
        var (row, column) = (-1, -1);
        var (isStruck, isShared) = (false, false);
        using var xml = XmlSheets.Open(sheet);
        while (xml.Read())
        {
            // A row or a cell that does not state its place follows the one before it.
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    (row, column) = ((Number(xml, "r") - 1) ?? (row + 1), -1);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? XmlSheets.PlaceOf(place).Column : column + 1;
                    isShared = xml.GetAttribute("t") == "s";
                    isStruck = !xml.IsEmptyElement && styles.Contains(Number(xml, "s") ?? 0);
                    if (isStruck)
                    {
                        struck[(row, column)] = "";
                    }

                    break;
                case "is":
                    Note(StruckRuns.Read(xml));
                    break;
                case "v" when isShared && !xml.IsEmptyElement && xml.Read() && int.TryParse(xml.Value, out int number):
                    Note(shared.GetValueOrDefault(number));
                    break;
            }
        }

        return struck;

        void Note(StruckRuns.RichText? text)
        {
            if (text is not null && (isStruck || text.Runs.Exists(run => run.IsStruck == true)))
            {
                struck[(row, column)] = text.Remainder(isStruck);
            }
        }
    }

    private static int? Number(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out int number) ? number : null;
}
