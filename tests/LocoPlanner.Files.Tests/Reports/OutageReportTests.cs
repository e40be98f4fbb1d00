using System.Text;
using ClosedXML.Excel;
using PdfSharp.Pdf.IO;

namespace LocoPlanner.Files.Tests;

public class OutageReportTests
{
    private const string Orders = """
        order_id,from,departure,to,arrival,assigned_to
        F1,GY,2026-09-14 04:00,Szob,2026-09-14 09:00,007
        F2,Szob,2026-09-15 12:00,GY,2026-09-15 17:00,
        """;

    private const string Outages = """
        loco_id,from,until,station,reason
        007,2026-09-14 12:00,2026-09-15 00:00,Szob,=1+1
        007,2026-09-15 17:00+02:00,,GY,
        """;

    private static readonly Month Month = Given
        .Read(Orders, Outages, "loco_id,type\n007,LOCO", "station,name\nGY,Győr")
        .MonthOrThrow();

    /// <summary>The outages fall in this plan's gaps.</summary>
    private static readonly PlanReport Report = Given.Report(Month with { Outages = [] }) with { Month = Month };

    [Fact]
    public void Outages_and_assigned_orders_read_back_from_the_months_workbook()
    {
        var again = Given.MonthOf(Given.Written("m.xlsx", output => MonthWorkbook.Write(Month, output)));

        Assert.Equal((2, 1), (again.Outages.Count, again.Assignments.Count));
        Assert.Equal(Month.Facts(), again.Facts());
        Assert.Empty(again.Warnings);
    }

    [Fact]
    public void The_template_has_a_place_for_both()
    {
        var reading = MonthReader.Read([Given.Written("t.xlsx", output => Template.Write(output))], new());

        Assert.Equal(
            ["loco_id", "from", "until", "station", "reason"],
            reading.Tables.Single(table => table.Kind == TableKind.Outages).Fields
        );
        Assert.Contains("assigned_to", reading.Tables.Single(table => table.Kind == TableKind.Orders).Fields);
    }

    [Fact]
    public void The_plans_workbook_lists_both_as_text_and_can_still_be_checked()
    {
        var file = Given.Written(PlanFormat.Xlsx, Report);
        using var workbook = new XLWorkbook(new MemoryStream(file.Content));

        var outages = workbook.Worksheet("Outages");
        Assert.Equal(["007", "=1+1", "Győr"], outages.Cells("A2,E2,D3").Select(cell => cell.GetText()));
        Assert.Equal(new DateTime(2026, 9, 15), outages.Cell("C2").GetDateTime());
        Assert.Equal(
            ["Assigned to", "007"],
            workbook.Worksheet("Orders").Cells("K1:K2").Select(cell => cell.GetText())
        );
        Assert.Equal(["F1", "F2"], RosterFile.Read(file, Month).Entries.Select(entry => entry.Order));
    }

    [Fact]
    public void The_pdf_draws_outages_in_the_diagram_and_on_the_locomotives_sheet()
    {
        Assert.Equal([false, true, true], PagesWithOutageStrokes(Report));
        Assert.Equal(
            [false, false, false],
            PagesWithOutageStrokes(Report with { Month = Month with { Outages = [] } })
        );
    }

    [Fact]
    public void Stations_are_written_around_an_outage_and_not_after_one_with_no_end()
    {
        var clock = new Clock(null);
        List<OutageBand> bands = [.. OutageBand.ByLocomotive(Month, Report.Plan)["007"]];

        var stays = Stay.Between(Report.Plan.Rosters.Single().Legs, bands);

        Assert.Equal(
            ["GY -04", "Szob 09-12", "Szob 00-12", "GY 17-17"],
            stays.Select(stay => $"{stay.Station} {Hour(stay.From)}-{Hour(stay.Until)}")
        );

        string Hour(Moment? moment) => moment is null ? "" : $"{clock.Show(moment.Value).Local:HH}";
    }

    [Fact]
    public void A_fresh_plan_with_no_fleet_shows_no_outage_under_a_name_that_it_made_up()
    {
        var month = Month with { Fleet = [], Assignments = [] };

        Assert.Empty(OutageBand.ByLocomotive(month, Report.Plan));
        Assert.Single(OutageBand.ByLocomotive(month, Report.Plan with { Changes = new() }));
    }

    [Fact]
    public void Stations_that_share_a_name_go_by_their_ids_and_a_roster_may_still_use_the_name()
    {
        var month = Given.Read(Given.OneOrder, "station,name\nGyőr,Border\nSzob,Border\nFC,Ferencváros").MonthOrThrow();
        var names = new StationNames(month.Network);

        var roster = RosterFile.Read(Given.File("locomotive,order_id,from,to\nL1,F1,Border,Border"), month);

        Assert.Equal(("Szob", "Ferencváros", "FC"), (names["Szob"], names["FC"], names.IdOf(" FERENCVÁROS")));
        Assert.Equal(("Győr", "Szob"), (roster.Entries[0].From, roster.Entries[0].To));
    }

    private static IEnumerable<bool> PagesWithOutageStrokes(PlanReport report)
    {
        var colour = Palette.Outage;
        string stroke = FormattableString.Invariant(
            $"{colour.R / 255.0:0.###} {colour.G / 255.0:0.###} {colour.B / 255.0:0.###} RG"
        );
        using var pdf = PdfReader.Open(new MemoryStream(Given.Written(PlanFormat.Pdf, report).Content));
        foreach (var page in pdf.Pages)
        {
            byte[] drawing = page.Contents.CreateSingleContent().Stream.UnfilteredValue;
            yield return Encoding.Latin1.GetString(drawing).Contains(stroke);
        }
    }
}
