using System.IO.Compression;
using System.Xml;

namespace LocoPlanner.Files;

/// <summary>
/// Some workbooks count days from 1904. ExcelDataReader notices when Excel says so, but not when LibreOffice does.
/// </summary>
internal static class MacCalendar
{
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>The days by which the library's dates fall short.</summary>
    public static int MissedDays(ZipArchive archive)
    {
        if (archive.GetEntry("xl/workbook.xml") is not { } workbook)
        {
            return 0;
        }

        using var xml = XmlReader.Create(workbook.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") == "true")
            {
                return DaysFrom1900To1904;
            }
        }

        return 0;
    }
}
