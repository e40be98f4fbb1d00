using System.IO.Compression;
using System.Text;

namespace LocoPlanner.Files.Tests;

/// <summary>Strict and binary workbooks, put together part by part.</summary>
public class WorkbookFormatTests
{
    private const string Strict = "http://purl.oclc.org/ooxml";
    private const string Usual = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Theory]
    [InlineData("2026-09-14T05:00:00", 22, "2026-09-14 05:00")]
    [InlineData("2026-09-14T04:09:59.99999981", 22, "2026-09-14 04:10")]
    [InlineData("2026-09-14T05:00:00Z", 22, "2026-09-14 05:00")]
    [InlineData("2026-09-14", 14, "2026-09-14")]
    [InlineData("04:10:00", 20, "04:10")]
    [InlineData("04:09:59.99999999999840275", 20, "04:10")]
    [InlineData("1899-12-31T04:10:00", 20, "04:10")]
    [InlineData("PT26H10M0.000S", 46, "26:10")]
    public void A_strict_workbook_has_its_times_as_text(string stored, int format, string read)
    {
        const string Sheet = "<sheet name='S' sheetId='1' r:id='1'/>";
        string row = $"<row><c s='1' t='d'><v>{stored}</v></c></row>";
        string space = $"xmlns='{Strict}/spreadsheetml/main' xmlns:r='{Strict}/officeDocument/relationships'";
        var file = Zipped(
            ("xl/workbook.xml", Xml($"<workbook {space}><sheets>{Sheet}</sheets></workbook>")),
            ("xl/_rels/workbook.xml.rels", Relations($"{Strict}/officeDocument/relationships", "xml")),
            (
                "xl/styles.xml",
                Xml($"<styleSheet {space}><cellXfs><xf/><xf numFmtId='{format}'/></cellXfs></styleSheet>")
            ),
            ("xl/worksheets/sheet1.xml", Xml($"<worksheet {space}><sheetData>{row}</sheetData></worksheet>"))
        );

        Assert.Equal([read], Assert.Single(RowsOf(file)).Cells);
    }

    [Fact]
    public void A_binary_workbook_gives_its_full_and_short_cells_and_its_marks()
    {
        byte[] plain = new byte[16];
        var file = Zipped(
            ("xl/workbook.bin", Record(156, [.. Int(0), .. Int(1), .. Text("1"), .. Text("S")])),
            ("xl/_rels/workbook.bin.rels", Relations(Usual, "bin")),
            (
                "xl/styles.bin",
                [
                    .. Record(43, [220, 0, 0, 0]),
                    .. Record(43, [220, 0, 8, 0]),
                    .. Record(617, Int(2)),
                    .. Record(47, plain),
                    .. Record(47, [0, 0, 0, 0, 1, .. plain[5..]]),
                    .. Record(618, []),
                ]
            ),
            (
                "xl/worksheets/sheet1.bin",
                [
                    .. Record(145, []),
                    .. Row(0, hidden: false),
                    .. Record(6, [.. Int(1), .. Int(0), .. Text("Győr")]),
                    .. Record(16, [.. Int(0), .. BitConverter.GetBytes(41.5)]),
                    .. Record(14, [.. Int(0), 0x2A]),
                    .. Row(1, hidden: true),
                    .. Record(17, [.. Int(1), .. Text("Szob")]),
                    .. Record(146, []),
                ]
            )
        );

        var rows = RowsOf(file);

        Assert.Equal(["|Győr|41.5|#N/A", "Szob|||"], rows.Select(row => string.Join('|', row.Cells)));
        Assert.Equal([(false, false), (true, true)], rows.Select(row => (row.IsStruck, row.IsHidden)));
    }

    [Fact]
    public void An_OpenDocument_file_is_refused_as_what_it_is()
    {
        var reading = MonthReader.Read([Zipped(("content.xml", Xml("<document/>")))], new ReadOptions());

        Assert.Contains("OpenDocument", Assert.Single(reading.Problems).ToString());
    }

    private static List<RawRow> RowsOf(InputFile file) =>
        Assert.Single(new RawTables(new Findings()).Read([file])).Rows;

    private static InputFile Zipped(params (string Name, byte[] Content)[] parts) => Given.Written("m", output =>
        {
            using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (name, content) in parts)
            {
                using var part = archive.CreateEntry(name).Open();
                part.Write(content);
            }
        });

    private static byte[] Relations(string kinds, string extension) =>
        Xml(
            $"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
              <Relationship Id='1' Type='{kinds}/worksheet' Target='worksheets/sheet1.{extension}'/>
              <Relationship Id='2' Type='{kinds}/styles' Target='styles.{extension}'/>
            </Relationships>
            """
        );

    private static byte[] Xml(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Int(int number) => BitConverter.GetBytes(number);

    private static byte[] Text(string text) => [.. Int(text.Length), .. Encoding.Unicode.GetBytes(text)];

    private static byte[] Row(int index, bool hidden) =>
        Record(0, [.. Int(index), .. Int(0), 64, 1, 0, (byte)(hidden ? 0x10 : 0), 0, .. Int(0)]);

    private static byte[] Record(int kind, byte[] body)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        writer.Write7BitEncodedInt(kind);
        writer.Write7BitEncodedInt(body.Length);
        writer.Write(body);
        return content.ToArray();
    }
}
