using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace LocoPlanner.Files;

/// <summary>Finds the cells of an .xlsx workbook that are struck through.</summary>
/// <remarks>ExcelDataReader does not give the font of a cell in this format.</remarks>
internal static class StruckCells
{
    /// <summary>By the sheet's name. The sheets are not opened unless some style strikes through.</summary>
    public static Dictionary<string, HashSet<(int Row, int Column)>> In(ZipArchive archive)
    {
        var styles = archive.GetEntry("xl/styles.xml") is { } part ? StruckStyles(part) : [];
        var sheets = new Dictionary<string, HashSet<(int, int)>>();
        foreach (var (name, sheet) in styles.Count > 0 ? XmlSheets.In(archive) : [])
        {
            sheets[name] = Find(sheet, styles);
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

    private static HashSet<(int, int)> Find(ZipArchiveEntry sheet, HashSet<int> styles)
    {
        var struck = new HashSet<(int, int)>();
        var (row, column) = (-1, -1);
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
                    if (!xml.IsEmptyElement && styles.Contains(Number(xml, "s") ?? 0))
                    {
                        struck.Add((row, column));
                    }

                    break;
            }
        }

        return struck;
    }

    private static int? Number(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out int number) ? number : null;
}
