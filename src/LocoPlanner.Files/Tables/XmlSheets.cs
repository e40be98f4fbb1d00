using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LocoPlanner.Files;

/// <summary>The way to the sheets inside an .xlsx workbook, for what ExcelDataReader does not tell.</summary>
internal static class XmlSheets
{
    public static IEnumerable<(string Name, ZipArchiveEntry Part)> In(ZipArchive archive)
    {
        if (
            archive.GetEntry("xl/workbook.xml") is not { } workbook
            || archive.GetEntry("xl/_rels/workbook.xml.rels") is not { } relations
        )
        {
            yield break;
        }

        var targets = Elements(relations, "Relationship")
            .ToDictionary(relation => Attribute(relation, "Id"), relation => Attribute(relation, "Target"));
        foreach (var sheet in Elements(workbook, "sheet").DistinctBy(sheet => Attribute(sheet, "id")))
        {
            string target = targets.GetValueOrDefault(Attribute(sheet, "id"), "");
            if (archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}") is { } part)
            {
                yield return (Attribute(sheet, "name"), part);
            }
        }
    }

    public static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });

    /// <summary>Searching the bytes is many times quicker than parsing them.</summary>
    public static bool Mentions(ZipArchiveEntry part, params string[] texts)
    {
        byte[][] marks = Array.ConvertAll(texts, Encoding.UTF8.GetBytes);
        int overlap = marks.Max(mark => mark.Length);
        using var stream = part.Open();
        byte[] block = new byte[1 << 16];
        var fresh = block.AsSpan(overlap);
        while (stream.ReadAtLeast(fresh, fresh.Length, throwOnEndOfStream: false) is var read and > 0)
        {
            if (Array.Exists(marks, mark => block.AsSpan(0, overlap + read).IndexOf(mark) >= 0))
            {
                return true;
            }

            block.AsSpan(read, overlap).CopyTo(block);
        }

        return false;
    }

    /// <summary>The row and column of a reference such as B7, both counted from zero.</summary>
    public static (int Row, int Column) PlaceOf(string reference)
    {
        string letters = string.Concat(reference.TakeWhile(char.IsAsciiLetterUpper).Take(3));
        return (
            int.TryParse(reference.AsSpan(letters.Length), out int row) ? row - 1 : -1,
            letters.Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1
        );
    }

    private static List<XElement> Elements(ZipArchiveEntry entry, string name)
    {
        using var xml = XmlReader.Create(
            entry.Open(),
            new XmlReaderSettings { CloseInput = true, MaxCharactersInDocument = 4_000_000 }
        );
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";
}
