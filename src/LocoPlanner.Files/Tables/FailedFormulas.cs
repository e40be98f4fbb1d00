using System.IO.Compression;
using System.Xml;

namespace LocoPlanner.Files;

/// <summary>
/// Finds the cells of an .xlsx workbook that hold an error such as #N/A, or a formula that was never worked out.
/// </summary>
/// <remarks>
/// ExcelDataReader gives these as empty, and an empty cell has a meaning: any type, one locomotive, electrified.
/// </remarks>
internal static class FailedFormulas
{
    /// <summary>
    /// For each sheet's name, the text of its failed cells by row and column, both counted from zero.
    /// </summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> In(ZipArchive archive)
    {
        var sheets = new Dictionary<string, Dictionary<(int, int), string>>();
        foreach (var (name, part) in XmlSheets.In(archive).Where(sheet => MayHaveAny(sheet.Part)))
        {
            sheets[name] = Find(part);
        }

        return sheets;
    }

    private static bool MayHaveAny(ZipArchiveEntry sheet) => XmlSheets.Mentions(sheet, "t=\"e\"", "</f>", ":f>");

    private static Dictionary<(int, int), string> Find(ZipArchiveEntry sheet)
    {
        var failed = new Dictionary<(int, int), string>();
        using var xml = XmlSheets.Open(sheet);
        ((int, int) Place, string? Type) cell = default;
        while (xml.Read() && failed.Count < InputLimits.MostRows)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "c":
                    cell = (XmlSheets.PlaceOf(xml.GetAttribute("r") ?? ""), xml.GetAttribute("t"));
                    break;
                case "f" when cell.Type != "str":
                    failed[cell.Place] = CellText.NotCalculated;
                    break;
                case "v" when !xml.IsEmptyElement && xml.Read() && xml.Value.Length > 0:
                    failed.Remove(cell.Place);
                    if (cell.Type == "e")
                    {
                        failed[cell.Place] = CellText.IsSpreadsheetError(xml.Value) ? xml.Value : "#N/A";
                    }

                    break;
            }
        }

        return failed;
    }
}
