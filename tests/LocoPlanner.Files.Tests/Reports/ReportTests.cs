using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PdfSharp.Pdf.IO;

namespace LocoPlanner.Files.Tests;

public class ReportTests
{
    [Fact]
    public void No_text_becomes_a_formula()
    {
        var report = Given.Report(
            Given.Read(Given.OneOrder.Replace("F1", "=1+1").Replace("Szob", "'s-Hertogenbosch")).MonthOrThrow()
        );

        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, report).Content));

        var rosters = workbook.Worksheet("Rosters");
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(
            ("=1+1", "'s-Hertogenbosch", new DateTime(2026, 9, 14, 4, 10, 0)),
            (rosters.Cell("D2").GetText(), rosters.Cell("G2").GetText(), rosters.Cell("F2").GetDateTime())
        );
        Assert.Equal((1, true), (rosters.SheetView.SplitRow, rosters.AutoFilter.IsEnabled));
        Assert.Contains(",'=1+1,", Given.Written(PlanFormat.Csv, report).Text());
    }

    [Fact]
    public void The_csv_suits_a_hungarian_excel()
    {
        string csv = Given
            .Written(PlanFormat.Csv, Given.Report(Given.Sample) with { Wording = Wording.Hungarian })
            .Text();

        Assert.Equal('\uFEFF', csv[0]);
        Assert.Contains("M62-01;M62;light;;Győr;2026-09-14 08:40;Komárom;2026-09-14 09:12;37,5;\r\n", csv);
    }

    [Fact]
    public void The_pdf_has_a_summary_a_landscape_diagram_and_a_sheet_for_each_locomotive()
    {
        var report = Given.Report(Given.Sample);

        using var pdf = PdfReader.Open(
            new MemoryStream(Given.Written(PlanFormat.Pdf, report).Content),
            PdfDocumentOpenMode.Import
        );

        Assert.Equal("Őszi terv", pdf.Info.Title);
        Assert.Equal(
            [false, true, .. report.Plan.Rosters.Select(_ => false)],
            Enumerable.Range(0, pdf.PageCount).Select(page => pdf.Pages[page].Width > pdf.Pages[page].Height)
        );
    }

    [Fact]
    public void Changes_and_uncovered_orders_reach_every_report()
    {
        var report = Given.Report(Given.Sample);
        var legs = report.Plan.Rosters[0].Legs;
        var changes = new PlanChanges
        {
            Now = legs[0].Departure,
            Locomotives = [new("A", "M62", 0, [legs[0]], []), new("B", "M62", 0, [], [legs[0]])],
        };
        report = report with
        {
            Plan = report.Plan with { Changes = changes, Uncovered = [new("45422", Message.Of($"Too few."))] },
        };

        string[] lines = Given
            .Written("changes.csv", output => PlanFile.WriteChanges(report, output))
            .Text()
            .Split("\r\n");

        Assert.Equal(
            "A,M62,Dropped,Haul,47120@2026-09-14,Pápa,2026-09-14 07:15,Győr,2026-09-14 08:40,Now on B.",
            lines[1]
        );
        Assert.EndsWith("Was on A.", lines[2]);
        Assert.Contains("\"addedLocomotives\": 1", Given.Written(PlanFormat.Json, report).Text());
        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, report).Content));
        Assert.Equal(
            ("Added", "Too few."),
            (workbook.Worksheet("Changes").Cell("C3").GetText(), workbook.Worksheet("Not covered").Cell("F2").GetText())
        );
        Assert.StartsWith("%PDF", Given.Written(PlanFormat.Pdf, report).Text());
    }

    [Fact]
    public void The_use_of_a_fleet_and_its_substitutes_are_reported()
    {
        var month = Given
            .Read(Given.OneOrder.Replace("arrival", "arrival,types") + ",V43|V63", "loco_id,type\nA,V63\nB,V63")
            .MonthOrThrow();
        var report = Given.Report(month);

        var json = JsonNode.Parse(Given.Written(PlanFormat.Json, report).Content);
        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, report).Content));

        Assert.Equal("""[{"order":"F1","booked":"V43","type":"V63"}]""", json["substitutes"].ToJsonString());
        Assert.Equal(2, (int)json["types"].AsArray().Single(use => (string)use["type"] == "V63")["available"]);
        Assert.Equal(["V43", "V63"], workbook.Worksheet("Substitutes").Cells("F2:G2").Select(cell => cell.GetText()));
        Assert.Equal(
            ["V63", "1", "2"],
            workbook
                .Worksheet("Summary")
                .Search("V63")
                .Single()
                .WorksheetRow()
                .Cells(1, 3)
                .Select(cell => cell.GetString())
        );
    }

    [Fact]
    public void A_month_reads_back_from_its_workbook()
    {
        var month = Given.MonthOf([
            .. Given.SampleFiles,
            Given.File("loco_id,type,station,available_from\n007,V43,Szob,2026-09-13 10:00+02:00\n008,M62,,"),
            Given.File("before,after,rule\n45201@2026-09-14,45422,keep"),
        ]);

        var again = Given.MonthOf(Given.Written("m.xlsx", output => MonthWorkbook.Write(month, output)));

        Assert.Equal((2, 1), (again.Fleet.Count, again.Connections.Count));
        Assert.Equal(month.Facts(), again.Facts());
        Assert.Equal(month.Orders.Select(order => order.Notes), again.Orders.Select(order => order.Notes));
    }

    [Fact]
    public void The_template_plans_as_it_stands()
    {
        var month = Given.MonthOf(Given.Written("template.xlsx", output => Template.Write(output)));

        Assert.Empty(month.Warnings);
        Assert.Equal(2, Given.Report(month).Plan.Summary.Locomotives);
    }
}
