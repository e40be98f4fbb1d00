using System.IO.Compression;
using System.Xml;

namespace LocoPlanner.Files;

/// <summary>Finds the text of an .xlsx workbook that is struck through inside its cell, in whole or in part.</summary>
internal static class StruckRuns
{
    /// <summary>By the number of the shared string, those that have fonts of their own.</summary>
    public static Dictionary<int, RichText> InSharedStrings(ZipArchive archive, bool stylesStrike)
    {
        var texts = new Dictionary<int, RichText>();
        if (archive.GetEntry("xl/sharedStrings.xml") is not { } part || !(stylesStrike || MayBeIn(part)))
        {
            return texts;
        }

        using var xml = XmlSheets.Open(part);
        for (int number = 0; xml.Read(); )
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                if (Read(xml) is { } text)
                {
                    texts[number] = text;
                }

                number++;
            }
        }

        return texts;
    }

    public static bool MayBeIn(ZipArchiveEntry part) => XmlSheets.Mentions(part, "<strike", ":strike");

    /// <summary>Reads the string that starts here. Null unless some of its runs have a font of their own.</summary>
    public static RichText? Read(XmlReader start)
    {
        using var xml = start.ReadSubtree();
        var runs = new List<Run>();
        bool? isStruck = null;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "r":
                    isStruck = null;
                    break;
                case "rPr":
                    isStruck = false;
                    break;
                case "strike":
                    isStruck = xml.GetAttribute("val") is not ("0" or "false");
                    break;
                case "rPh":
                    return Of(runs);
                case "t" when !xml.IsEmptyElement && xml.Read():
                    runs.Add(new Run(xml.Value, isStruck));
                    break;
            }
        }

        return Of(runs);

        static RichText? Of(List<Run> runs) => runs.Exists(run => run.IsStruck is not null) ? new(runs) : null;
    }

    /// <param name="IsStruck">Null where the run has its cell's font.</param>
    public sealed record Run(string Text, bool? IsStruck);

    public sealed record RichText(List<Run> Runs)
    {
        /// <summary>The text that is not struck through.</summary>
        public string Remainder(bool struckCell) =>
            CellText.Clean(string.Concat(Runs.Where(run => !(run.IsStruck ?? struckCell)).Select(run => run.Text)));
    }
}
