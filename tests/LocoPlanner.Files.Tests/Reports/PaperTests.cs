using ClosedXML.Excel;
using static LocoPlanner.Files.Tests.ServicedMonth;

namespace LocoPlanner.Files.Tests;

public class PaperTests
{
    private const string Stamp = "R&D autumn · revision 14 · issued 14 Sept? 2026 06:10 · draft";

    [Fact]
    public void Every_page_says_which_issue_it_is()
    {
        PlanReport[] reports = [Report, Part(locomotive: "L1"), Part(station: "Szob"), Part(from: "2027-01-01")];

        Assert.All(reports.SelectMany(Poppler.Pages), page => Assert.Matches($"(?s)DRAFT.*{Stamp}", page));
    }

    [Fact]
    public void A_long_name_does_not_push_the_issue_off_the_page()
    {
        var report = Report with
        {
            Title = new string('W', 120),
            Issue = Report.Issue with { Standing = Standing.Superseded },
        };

        Assert.All(Poppler.Pages(report), page => Assert.Contains("06:10 · superseded", page));
    }

    [Fact]
    public void Every_sheet_says_it_on_the_screen_and_in_print()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, Report).Content));

        Assert.All(workbook.Worksheets, sheet =>
        {
            Assert.Matches(
                "(?s)R&D autumn.*revision 14.*06:10 · draft",
                string.Join(' ', sheet.Rows(1, 3).CellsUsed().Select(cell => cell.GetString()))
            );
            Assert.Matches(Stamp.Replace("&", "&&"), sheet.PageSetup.Header.GetText(XLHFOccurrence.OddPages));
        });
    }

    [Theory]
    [InlineData("", "", "l2", "", "F3 fuel")]
    [InlineData("", "", "L2|L1", "", "F1 exam F2 F3 fuel")]
    [InlineData("", "", "L3", "", "")]
    [InlineData("2026-09-15", "", "", "", "F2")]
    [InlineData("", "2026-09-14", "L1", "", "F1 exam")]
    [InlineData("2026-09-16", "2026-09-16", "", "", "")]
    [InlineData("2026-09-16", "2026-09-16", "", "győr", "F2")]
    [InlineData("", "", "", "GY|Pápa", "F1 F2 F3")]
    public void A_report_holds_only_what_was_asked_for(
        string from,
        string to,
        string locomotive,
        string station,
        string work
    )
    {
        var report = Part(from, to, locomotive, station);

        var rows = Given.Written(PlanFormat.Csv, report).Text().Split("\r\n")[1..^1].Select(row => row.Split(','));
        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, report).Content));

        Assert.Equal(work, string.Join(' ', rows.Select(cells => cells[3] + cells[10])));
        Assert.Equal(
            work.Split(' ').Where(name => name.StartsWith('F')),
            workbook.Worksheet("Orders").Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText()).Order()
        );
        Assert.NotEmpty(Poppler.Pages(report));
    }

    [Fact]
    public void One_locomotive_is_one_page_with_nothing_of_the_others()
    {
        string page = Assert.Single(Poppler.Pages(Part(locomotive: "L1")));

        Assert.Contains("F2 22:00 Szob 03:00 +1 Győr", page);
        Assert.DoesNotMatch("L2|F3|fuel", page);
    }

    [Fact]
    public void A_shifted_train_has_its_ordered_time_in_the_diagram_and_on_its_sheet()
    {
        var month = Given.MonthOf(
            Given.File(
                """
                order_id,from,departure,to,arrival,later
                A,Tata,2026-09-14 01:00,Kál,2026-09-14 03:00,0
                B,Kál,2026-09-14 03:45,Tata,2026-09-14 06:00,30
                """
            )
        );

        string[] pages = Poppler.Pages(Given.Report(month));

        Assert.Contains("(03:45)", Assert.Single(pages, page => page.Contains("Ordered time of a shifted train")));
        Assert.Contains("B (03:45) 04:00 Kál", pages[^1]);
    }

    [Fact]
    public void A_cycles_utilisation_is_a_share_of_its_period()
    {
        var month = Given.MonthOf(
            Given.File("order_id,from,departure,to,arrival\nA,Tata,2026-09-14 01:00,Tata,2026-09-14 07:00")
        );

        Assert.Contains("25.0%", Poppler.Pages(Given.Report(month, new() { CycleDays = 1 }))[0]);
    }

    [Fact]
    public void A_station_lists_who_stands_there_as_the_days_begin()
    {
        string page = Poppler.Pages(Part("2026-09-15", "2026-09-15", station: "Szob"))[^1];

        Assert.Contains("00:00 Stands L1 22:00 F2", page);
        Assert.Contains("00:00 Stands L2", page);
        Assert.Contains("22:00 Departs L1 F2 Győr", page);
        Assert.DoesNotContain("F1", page);
    }

    [Theory]
    [InlineData("ї", "ı")]
    [InlineData("š", "s")]
    public void A_letter_made_of_other_letters_is_printed_whole(string letter, string plain)
    {
        Assert.True(TitleInk(letter) > TitleInk(plain) + 20, $"{letter} has no more ink than {plain}.");

        static int TitleInk(string title) => Poppler.Ink(Report with { Title = title }, 1, 30, 30, 40, 34);
    }

    [Fact]
    public void A_letter_that_the_font_lacks_is_warned_of_on_its_page_and_to_the_caller()
    {
        var report = Report with { Title = "東 line" };

        var warning = Assert.Single(PlanFile.WriteAndWarn(PlanFormat.Pdf, report, Stream.Null));

        Assert.EndsWith("printed as “?”: U+6771.", warning.ToString());
        Assert.Matches(@"(?s)\? line.*U\+6771", Poppler.Pages(report)[0]);
        Assert.Empty(PlanFile.WriteAndWarn(PlanFormat.Pdf, Report with { Title = "Київ š" }, Stream.Null));
    }
}
