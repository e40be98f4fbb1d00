using System.Text.Json.Nodes;
using ClosedXML.Excel;
using static LocoPlanner.Files.Tests.ServicedMonth;

namespace LocoPlanner.Files.Tests;

public class VisitReportTests
{
    [Fact]
    public void A_plan_with_visits_is_format_2_and_reads_back()
    {
        var file = Given.Written(PlanFormat.Json, Report);
        var json = JsonNode.Parse(file.Content);

        Assert.Equal((2, 2), ((int)json["format"], (int)json["summary"]["visits"]));
        Assert.Equal(
            Report.Plan.Rosters.SelectMany(roster => roster.Legs),
            PlanFile.ReadJson(file).Rosters.SelectMany(roster => roster.Legs)
        );
    }

    [Fact]
    public void Any_other_plan_stays_format_1()
    {
        var json = JsonNode.Parse(Given.Written(PlanFormat.Json, Given.Report(Given.Sample)).Content);

        Assert.Equal((1, null), ((int)json["format"], json["summary"]["visits"]));
    }

    [Theory]
    [InlineData(PlanFormat.Json, "en")]
    [InlineData(PlanFormat.Csv, "en")]
    [InlineData(PlanFormat.Csv, "hu")]
    [InlineData(PlanFormat.Xlsx, "en")]
    [InlineData(PlanFormat.Xlsx, "hu")]
    public void Our_own_files_give_their_visits_to_be_checked(PlanFormat format, string language)
    {
        var report = Report with { Wording = language == "hu" ? Wording.Hungarian : Wording.English };

        var roster = RosterFile.Read(Given.Written(format, report), Report.Month);

        Assert.Equal(["F1", "F2", "F3"], roster.Entries.Select(entry => entry.Order));
        Assert.Equal(
            ["L1 exam Szob 09:00 11:00", "L2 fuel Szob 10:45 11:15"],
            roster.Visits.Select(visit =>
                $"{visit.Locomotive} {visit.Service} {visit.Station} "
                + $"{visit.Start.Local:HH':'mm} {visit.End?.Local:HH':'mm}"
            )
        );
    }

    [Fact]
    public void A_hand_made_visit_needs_a_place_and_a_start_but_no_end()
    {
        const string Table = "locomotive,order_id,service,from,departure\nL1,F1,,,\nl1,,EXAM,Győr,2026-09-14 23:00";

        var visit = RosterFile.Read(Given.File(Table), Report.Month).Visits.Single();
        var refusal = Assert.Throws<BadInputException>(() =>
            RosterFile.Read(Given.File("locomotive,order_id,service\nL1,F1,\nL1,,exam"), Report.Month)
        );

        Assert.Equal(new GivenVisit("L1", "exam", "GY", new(new(2026, 9, 14, 23, 0, 0)), null), visit);
        Assert.Equal(3, refusal.Problems.Single().Row);
    }

    [Fact]
    public void The_workbook_lists_the_visits_and_has_a_grid_of_days()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Given.Written(PlanFormat.Xlsx, Report).Content));

        Assert.Equal(["Szob", "L2", "M62", "fuel", "F3", "", "2", "2"], Texts(workbook.Worksheet("Visits"), "C3:J3"));
        Assert.Equal(
            ["L1", "04:00  F1  Győr → Szob\n09:00  exam  Szob", "22:00  F2  Szob → Győr", "(Győr)"],
            Texts(workbook.Worksheet("By day"), "A3:D3")
        );
        Assert.StartsWith("Tue 15", workbook.Worksheet("By day").Cell("C2").GetText());

        static IEnumerable<string> Texts(IXLWorksheet sheet, string range) =>
            sheet.Range(range).Cells().Select(cell => cell.GetString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_visit_that_ends_as_another_begins_frees_its_place()
    {
        var use = DepotUse.In(Report.Month, Report.Plan)[0];
        var nine = use.Visits[0].Leg.Departure;

        Assert.Equal(
            [0, 1, 2, 1, 0],
            Enumerable.Range(-1, 5).Select(hour => use.Peak(nine + (60 * hour), nine + (60 * hour) + 60))
        );
    }

    [Fact]
    public void The_depots_sheet_says_who_comes_when_and_how_full_it_is()
    {
        string sheet = Poppler.Pages(Report).Single(page => page.Contains("Depot: 2 visits"));

        Assert.Contains("2 places · 06:00–22:00 · Mon, Tue, Wed, Thu, Fri, Sat", sheet);
        Assert.Matches("Mon 14 Sept? 1 2 1 2\n", sheet);
        Assert.Matches("Tue 15 Sept? Closed", sheet);
        Assert.Matches("14 Sept? 09:00 11:00 L1 V43 exam F1 F2 1 2", sheet);
    }

    [Fact]
    public void In_black_and_white_a_visit_is_a_solid_bar_and_a_train_is_not()
    {
        // On the first row of L1's days, F1 ends and the visit begins at 09:00.
        const int Nine = 272;
        var report = Part(locomotive: "L1");

        Assert.InRange(Poppler.Ink(report, 1, Nine + 3, 123, 30, 1), 110, 120);
        Assert.InRange(Poppler.Ink(report, 1, Nine - 33, 123, 30, 1), 0, 10);
        Assert.Contains("E exam", Poppler.Pages(report)[0]);
    }

    [Fact]
    public void A_moved_visit_is_one_line_of_the_list_for_the_depots()
    {
        var now = Report.Plan.Rosters[0].Legs[1];
        var was = Leg.Visit("exam", "GY", now.Departure - 600, now.Arrival - 600);
        var changes = new PlanChanges
        {
            Locomotives = [new("L1", "V43", 0, [was], [now])],
            Visits = [new("L1", "exam", was, now)],
        };
        var report = Report with { Plan = ServicedMonth.Plan with { Changes = changes } };

        string[] lines = Given
            .Written("changes.csv", output => PlanFile.WriteChanges(report, output))
            .Text()
            .Split("\r\n");
        var json = JsonNode.Parse(Given.Written(PlanFormat.Json, report).Content)["changes"]["visits"][0];

        Assert.Equal(
            [
                "L1,V43,Moved,Service,exam,Szob,2026-09-14 09:00,Szob,2026-09-14 11:00,"
                    + "Was booked at Győr for 2026-09-13 23:00.",
                "",
            ],
            lines[1..]
        );
        Assert.Equal(("GY", "Szob"), ((string)json["before"]["from"], (string)json["after"]["from"]));
    }
}
