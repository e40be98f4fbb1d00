using ClosedXML.Excel;

namespace LocoPlanner.Files.Tests;

/// <summary>Rows that a workbook strikes through or hides.</summary>
public class MarkedRowTests
{
    [Fact]
    public void A_row_is_struck_through_when_most_of_its_cells_are()
    {
        var rows = RowsOf(sheet =>
        {
            sheet.Row(2).Style.Font.Strikethrough = true;
            sheet.Range("A3:D3").Style.Font.Strikethrough = true;
            sheet.Cell("C4").Style.Font.Strikethrough = true;
            sheet.Row(5).Style.Font.Bold = true;
        });

        Assert.Equal([2, 3], rows.Where(row => row.IsStruck).Select(row => row.Number));
        Assert.Equal([2], rows[3].StruckColumns);
        Assert.DoesNotContain(rows, row => row.IsHidden);
    }

    [Fact]
    public void Text_that_is_struck_through_inside_its_cell_counts_too()
    {
        var rows = RowsOf(sheet =>
        {
            foreach (var cell in sheet.Range("A2:E2").Cells())
            {
                cell.GetRichText().SetStrikethrough();
            }

            sheet.Cell("C3").GetRichText().SetStrikethrough().AddText(" new").SetStrikethrough(false);
        });

        Assert.Equal([2], rows.Where(row => row.StruckColumns.Length > 0).Select(row => row.Number));
        Assert.True(rows[1].IsStruck);
        Assert.Equal("new", rows[2][2]);
    }

    [Theory]
    [InlineData(false, "F1 F2")]
    [InlineData(true, "F1")]
    public void Hidden_rows_are_left_out_only_by_choice(bool leavesOut, string ids)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        string[] lines = [.. Given.OneOrder.Split('\n'), "F2,Szob,2026-09-14 12:00,Győr,2026-09-14 17:00"];
        sheet.FirstCell().InsertData(lines.Select(line => line.Split(',')));
        sheet.Row(3).Hide();

        var reading = MonthReader.Read(
            [Given.Written("m.xlsx", workbook.SaveAs)],
            new ReadOptions { LeavesOutHiddenRows = leavesOut }
        );

        Assert.Equal(ids.Split(' '), reading.Ids());
        Assert.Contains("hidden or filtered out", reading.Warned());
    }

    [Fact]
    public void A_part_of_a_row_keeps_its_own_struck_cells()
    {
        var row = RowsOf(sheet => sheet.Range("D2:E2").Style.Font.Strikethrough = true)[1];

        Assert.False(row.Part(0, 2).IsStruck);
        Assert.Equal([0, 1], row.Part(3, int.MaxValue).StruckColumns);
    }

    [Fact]
    public void Hidden_and_filtered_rows_are_marked()
    {
        var hidden = RowsOf(sheet => sheet.Row(4).Hide());
        var filtered = RowsOf(sheet => sheet.RangeUsed().SetAutoFilter().Column(1).AddFilter("A2").AddFilter("A4"));

        Assert.Equal([4], hidden.Where(row => row.IsHidden).Select(row => row.Number));
        Assert.Equal([3, 5], filtered.Where(row => row.IsHidden).Select(row => row.Number));
    }

    [Fact]
    public void An_old_workbook_marks_its_rows_too()
    {
        string path = Checkout.PathOf("tests/LocoPlanner.Files.Tests/Tables/marked-rows.xls");

        var rows = Read(InputFile.FromPaths([path])[0]);

        Assert.Equal([3], rows.Where(row => row.IsStruck).Select(row => row.Number));
        Assert.Equal([4], rows.Where(row => row.IsHidden).Select(row => row.Number));
    }

    private static List<RawRow> RowsOf(Action<IXLWorksheet> mark)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        foreach (var cell in sheet.Range("A1:E5").Cells())
        {
            cell.Value = cell.Address.ToString();
        }

        mark(sheet);
        return Read(Given.Written("m.xlsx", workbook.SaveAs));
    }

    private static List<RawRow> Read(InputFile file) => new RawTables(new Findings()).Read([file])[0].Rows;
}
