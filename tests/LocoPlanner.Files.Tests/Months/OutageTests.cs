using ClosedXML.Excel;

namespace LocoPlanner.Files.Tests;

public class OutageTests
{
    private const string Fleet = "loco_id,type\nL1,V43\nL2,V43";
    private const string Header = "loco_id,from,until,station,reason\n";

    [Theory]
    [InlineData(Header + "L1,2026-09-14 10:00,2026-09-15 18:00,Szob,wheels")]
    [InlineData("Locomotive,Start,End,Place,Cause\nl1,14/09/2026 10:00,15/09/2026 18:00,SZOB,wheels")]
    [InlineData("Loco,Type,From,To,Workshop,Remarks\nL1,V43,2026-09-14 10:00,2026-09-15 18:00,Szob,wheels")]
    [InlineData("Kiesések\n\nPályaszám;Mettől;Meddig;Helyszín;Ok\nL 1;2026.09.14. 10:00;2026.09.15. 18:00;Szob;wheels")]
    [InlineData("Mozdony;Típus;Mikortól;Meddig;Állomás;Indok\nL1;V43;2026.09.14 10:00;2026.09.15 18:00;Szob;wheels")]
    [InlineData("Lok;von;bis;Ort;Grund\nL1;14.09.2026 10:00;15.09.2026 18:00;Szob;wheels")]
    [InlineData("Tfz;Auftrag;ab;bis;Werkstatt;Grund\nL1;W-7;14.09.2026 10:00;15.09.2026 18:00;Szob;wheels")]
    [InlineData(
        "loco,start date,start time,end date,end time,place,why\nL1,2026-09-14,10:00,2026-09-15,18:00,Szob,wheels"
    )]
    public void Outages_are_read_as_people_head_them(string table)
    {
        var month = Given.Read(Given.OneOrder, Fleet, table).MonthOrThrow();

        var outage = Assert.Single(month.Outages);
        Assert.Equal(
            ("L1 2026-09-14 10:00 2026-09-15 18:00 Szob", "wheels", "3.csv"),
            (Text(outage), outage.Reason, outage.File)
        );
        Assert.Equal((1, 2, 0), (month.Orders.Count, month.Fleet.Count, month.Network.Links.Count));
        Assert.Empty(month.Warnings);
    }

    [Fact]
    public void A_locomotive_may_have_several_and_a_repeated_row_counts_once()
    {
        const string Rows = """
            L1,2026-09-14 10:00,2026-09-14 12:00,Szob,
            L1,2026-09-14 12:00,2026-09-14 20:00,Győr,
            L1,2026-09-14 13:00,2026-09-14 22:00,-,
            L1,2026-09-20 00:00,,,
            L1,2026-09-20 00:00,,,
            """;

        var outages = Given.Read(Given.OneOrder, Fleet, Header + Rows).MonthOrThrow().Outages;

        Assert.Equal([2, 3, 4, 5], outages.Select(outage => outage.Row));
        Assert.Equal(["Szob", "Győr", null, null], outages.Select(outage => outage.Station));
        Assert.Null(outages[^1].Until);
    }

    [Theory]
    [InlineData("loco_id,from\nL1,2026-09-14", "L1 2026-09-14 00:00", "")]
    [InlineData("Lok;Datum;von;bis\nL1;14.09.2026;22:00;04:00", "L1 2026-09-14 22:00 2026-09-15 04:00", "")]
    [InlineData("Lok;von;bis\nL1;14.09.2026;14.09.2026", "L1 2026-09-14 00:00 2026-09-15 00:00", "end of that day")]
    [InlineData("Mozdony;Dátumtól;Dátumig\nL1;2026.09.14;2026.09.15", "L1 2026-09-14 00:00 2026-09-16 00:00", "end of")]
    [InlineData("loco,start date,end date\nL1,2026-09-14,2026-09-16", "L1 2026-09-14 00:00 2026-09-17 00:00", "end of")]
    [InlineData(
        "loco,from,end date,end time\nL1,2026-09-14,2026-09-16,",
        "L1 2026-09-14 00:00 2026-09-17 00:00",
        "end of"
    )]
    [InlineData(
        "loco_id,from,back on\nL1,2026-09-14,2026-09-16",
        "L1 2026-09-14 00:00",
        "--column until=HEADER: back on"
    )]
    public void A_time_that_is_written_in_part_is_completed_with_a_warning_where_it_could_be_meant_otherwise(
        string table,
        string expected,
        string warning
    )
    {
        var month = Given.Read(Given.OneOrder, Fleet, table).MonthOrThrow();

        Assert.Equal(expected, Text(Assert.Single(month.Outages)));
        Assert.Equal(warning == "" ? 0 : 1, month.Warnings.Count);
        Assert.All(month.Warnings, given => Assert.Contains(warning, given.ToString()));
    }

    [Theory]
    [InlineData("L9,2026-09-15 10:00,,,", "loco_id", "no locomotive named L9")]
    [InlineData("L2,2026-09-15 10:00,,Gyor,", "station", "no station “Gyor”. Is it mistyped? Did you mean “Győr”?")]
    [InlineData("L2,2026-09-15 10:00,2026-09-15 10:00,,", "until", "must end after it begins")]
    [InlineData("L2,2026-09-15 10:00,when mended,,", "until", "cannot be read")]
    [InlineData("L2,,2026-09-15 10:00,,", "from", "must not be empty")]
    [InlineData("L1,2026-09-15 10:00,,Győr,", "station", "its outage at Szob from 2026-09-14 10:00 has not ended")]
    [InlineData("L1,2026-09-14 10:00,,Szob,", "from", "another outage from 2026-09-14 10:00")]
    public void A_faulty_outage_is_refused_by_file_row_and_column(string row, string column, string cause)
    {
        const string Sound = "L1,2026-09-14 10:00,2026-09-16 10:00,Szob,\nL1,2026-09-14 11:00,2026-09-14 12:00,Szob,\n";

        var problem = Assert.Single(Given.Read(Given.OneOrder, Fleet, Header + Sound + row).Problems);

        Assert.Equal(("3.csv", 4, column), (problem.File, problem.Row, problem.Column));
        Assert.Contains(cause, problem.Cause.ToString());
    }

    [Theory]
    [InlineData("loco_id,type,station,available_from,reason\nL1,V43,Szob,2026-09-13 10:00,leased", TableKind.Fleet)]
    [InlineData("Mozdony;Típus;Mikortól;Megjegyzés\nL1;V43;2026.09.13. 10:00;bérelt", TableKind.Fleet)]
    [InlineData("loco_id,type,out of service from,until\nL1,V43,2026-09-15 10:00,\nL2,V43,,", TableKind.Fleet)]
    [InlineData("locomotive,order_id,from,to\nL1,F1,Győr,Szob", TableKind.Roster)]
    [InlineData("locomotive,train,start,end\nL1,F1,2026-09-14 04:10,2026-09-14 09:00", TableKind.Roster)]
    [InlineData("from,to,minutes,km,loco,reason\nGyőr,Szob,90,120,L1,measured", TableKind.Links)]
    [InlineData(Given.OrderHeader + ",loco,reason\nF2,A,2026-09-14 04:10,B,2026-09-14 09:00,L1,", TableKind.Orders)]
    [InlineData("loco_id,from,station\nL1,2026-09-15 10:00,Szob", TableKind.Outages)]
    [InlineData("loco_id,from,until\nL1,soon,later", TableKind.Outages)]
    public void Outages_and_the_other_tables_are_not_taken_for_each_other(string table, TableKind kind) =>
        Assert.Equal(kind, Given.Read(Given.OneOrder, table).Tables[1].Kind);

    [Theory]
    [InlineData("loco_id,type,out of service from\nL1,V43,2026-09-15 10:00\nL2,V43,", "a table of their own")]
    [InlineData("loco_id,type,from,to\nL1,V43,2026-09-01 00:00,2026-09-30 00:00", "If it is the fleet")]
    public void A_table_that_could_be_fleet_or_outages_says_how_it_was_read(string table, string warning) =>
        Assert.Contains(Given.Read(Given.OneOrder, table).MonthOrThrow().Warnings, given =>
            given.ToString().Contains(warning)
        );

    [Fact]
    public void A_day_with_neither_of_its_times_is_not_taken_for_an_outage_with_no_end()
    {
        const string Table = "Lok;Datum;gesperrt von;gesperrt bis\nL1;14.09.2026;10:00;12:00\nL2;15.09.2026;;";

        var problem = Assert.Single(Given.Read(Given.OneOrder, Fleet, Table).Problems);

        Assert.Equal((3, "gesperrt von"), (problem.Row, problem.Column));
    }

    [Fact]
    public void A_start_under_an_unknown_header_is_asked_for()
    {
        const string Table = "loco_id,stopped,until\nL1,2026-09-14 10:00,2026-09-15 18:00";

        var question = Assert.Single(Given.Read(Given.OneOrder, Fleet, Table).ColumnQuestions);
        var answered = Given.Read(Given.Columns($"{question.Field}=stopped"), Given.OneOrder, Fleet, Table);

        Assert.Equal("outages.from", question.Field);
        Assert.Equal("L1 2026-09-14 10:00 2026-09-15 18:00", Text(answered.MonthOrThrow().Outages.Single()));
    }

    [Fact]
    public void A_station_may_be_given_by_its_name_and_lie_on_the_network_from_last_time()
    {
        var known = Given
            .Read(Given.OneOrder, "from,to,minutes,km\nGyőr,Szob,90,120\nSzob,FC,50,60", "station,name\nFC,Ferencváros")
            .Network;

        var reading = Given.Read(
            new ReadOptions { KnownNetwork = known },
            Given.OneOrder,
            Header + "X,2026-09-15,,ferencváros,"
        );

        Assert.Equal("FC", reading.MonthOrThrow().Outages.Single().Station);
    }

    [Fact]
    public void A_sheet_may_hold_the_outages_under_the_fleet_with_dates_as_excel_keeps_them()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Loks");
        object[][] fleet =
        [
            ["Lok", "Baureihe"],
            ["L1", "V43"],
        ];
        object[][] outages =
        [
            ["Lok", "von", "bis"],
            ["L1", new DateTime(2026, 9, 14), new DateTime(2026, 9, 16)],
        ];
        sheet.Cell("A1").InsertData(fleet);
        sheet.Cell("A4").InsertData(outages);
        sheet.Range("B5:C5").Style.NumberFormat.Format = "dd.mm.yyyy";

        var month = Given.MonthOf(Given.File(Given.OneOrder), Given.Written("m.xlsx", workbook.SaveAs));

        var outage = month.Outages.Single();
        Assert.Equal(("L1 2026-09-14 00:00 2026-09-17 00:00", "m.xlsx", 5), (Text(outage), outage.File, outage.Row));
        Assert.Single(month.Fleet);
    }

    private static string Text(Outage outage) =>
        $"{outage.Locomotive} {outage.From} {outage.Until} {outage.Station}".Trim();
}
