using ClosedXML.Excel;

namespace LocoPlanner.Files.Tests;

public class ServiceTableTests
{
    private const string Exam = "service,minutes,every_hours\nexam,120,72";
    private const string AnyDepot = "station,places\nSzob,";

    [Fact]
    public void The_clean_tables_are_read_whole()
    {
        var month = ServicedMonth.Month;

        Assert.Equal(
            [
                "overhaul 300 [V43] 525600min 120000500m [exam] True",
                "exam 120 [] 4350min m [] False",
                "fuel 30 [M62] min 900000m [] False",
            ],
            month.Network.Services.Select(Given.FactsOf)
        );
        Assert.Equal(
            ["Szob [exam|fuel] [] 06:00-22:00 [123456] 2", "GY [] [V43] 22:00-06:00 [] 1"],
            month.Network.Depots.Select(Given.FactsOf)
        );
        Assert.Equal(
            ["L1 exam 2026-09-13 10:00 0", "L2 fuel  410125"],
            month.History.Select(last => $"{last.Locomotive} {last.Service} {last.DoneAt} {last.RunSince.Metres}")
        );
        Assert.Equal(
            new FixedVisit("L1", "exam", "Szob", new(new(2026, 9, 14, 9, 0, 0))) { File = "8.csv", Row = 2 },
            month.FixedVisits.Single()
        );
        Assert.Equal(new DepotClosure("Szob", new(2026, 9, 15)) { File = "9.csv", Row = 2 }, month.Closures.Single());
        Assert.Equal(["GY", null, null], month.Fleet.Select(locomotive => locomotive.Home));
        Assert.Empty(month.Warnings);
    }

    [Fact]
    public void Hungarian_tables_give_the_same_month() =>
        AssertSameMonth(
            "Pályaszám;Sorozat;Honos telephely\nL1;V43;Győr\nL2;M62;\nL3;M62;",
            """
            Vizsga;Időtartam;Sorozat;Ciklus (nap);Ciklus (km);Tartalmazza;Csak honos
            overhaul;5:00;v43;365;120 000,5;EXAM;igen
            exam;120;mind;72:30;;;nem
            fuel;0,5 óra;M62;;900;;
            """,
            """
            Telephely;Vizsgák;Típus;Nyitás;Zárás;Napok;Férőhely
            SZOB;Exam, Fuel;;6;22.00;H-Szo;2
            Győr;;V43;22:00;6:00;;1
            """,
            "Mozdony;Vizsga;Elvégezve;Km azóta\nl1;exam;2026.09.13. 10:00;\nL2;fuel;;410,125 km",
            "Mozdony;Vizsga;Telephely;Kezdés\nL1;exam;Szob;2026.09.14. 9:00",
            "Telephely;Zárva\nSzob;2026.09.15."
        );

    [Fact]
    public void German_tables_give_the_same_month() =>
        AssertSameMonth(
            "Lok;Baureihe;Heimatwerk\nL1;V43;GY\nL2;M62;\nL3;M62;",
            """
            Frist;Dauer (h);Baureihe;Intervall (Std);Intervall (km);Enthält;Nur Heimatwerk
            overhaul;5;V43;365 Tage;120.000,5;exam;ja
            exam;2;alle;3 Tage 30 min;;;
            fuel;0,5;M62;;900;;
            """,
            """
            Werkstatt;Fristen;Baureihen;Öffnungszeiten;Tage;Plätze
            Szob;exam|fuel;;06:00-22:00;Mo-Sa;2
            GY;;V43;22-6 Uhr;;1
            """,
            "Lok;Frist;Erledigt am;Km seitdem\nL1;exam;13.09.2026 10:00;\nL2;fuel;;410,125",
            "Lok;Frist;Werkstatt;Beginn\nL1;exam;Szob;14.09.2026 09:00",
            "Werkstatt;Geschlossen am\nSzob;15.09.2026"
        );

    [Theory]
    [InlineData("opens,closes", "06:00,24:00", "06:00-00:00 []")]
    [InlineData("opens,closes", "0600,", "06:00-00:00 []")]
    [InlineData("opens,closes", "6:00 AM,10:30 PM", "06:00-22:30 []")]
    [InlineData("opening hours", "0-24", "00:00-00:00 []")]
    [InlineData("opening hours", "nonstop", "00:00-00:00 []")]
    [InlineData("days", "67", "00:00-00:00 [60]")]
    [InlineData("days", "1|3", "00:00-00:00 [13]")]
    [InlineData("days", "Do", "00:00-00:00 [4]")]
    [InlineData("days", "Mon-Wed", "00:00-00:00 [123]")]
    public void Opening_times_are_read_as_people_write_them(string headers, string cells, string expected)
    {
        var month = Read(Exam, $"station,{headers}\nSzob,{cells}").MonthOrThrow();

        Assert.Equal($"Szob [] [] {expected} ", Given.FactsOf(month.Network.Depots.Single()));
    }

    [Theory]
    [InlineData("service,minutes,every_km\nexam,120,\"20,000\"")]
    [InlineData("service;minutes;every_km\nexam;120;20.000")]
    public void A_limit_with_a_thousands_separator_is_not_read_as_a_few_km(string table) =>
        Assert.Equal(20_000, Read(table, AnyDepot).MonthOrThrow().Network.Services.Single().EveryDistance?.Km);

    [Fact]
    public void Times_and_durations_may_be_a_sheets_own()
    {
        var file = Given.Written("w.xlsx", output =>
        {
            using var workbook = new XLWorkbook();
            workbook
                .AddWorksheet()
                .FirstCell()
                .InsertData(
                    new object[][]
                    {
                        ["service", "minutes", "every_hours"],
                        ["exam", TimeSpan.FromMinutes(90), TimeSpan.FromHours(72)],
                    }
                );
            workbook
                .AddWorksheet()
                .FirstCell()
                .InsertData(
                    new object[][]
                    {
                        ["station", "opens", "closes", "days"],
                        ["Szob", TimeSpan.FromHours(6), TimeSpan.FromHours(24), 12345],
                    }
                );
            workbook.SaveAs(output);
        });

        var network = Given.MonthOf(Given.File(ServicedMonth.Orders), file).Network;

        Assert.Equal("exam 90 [] 4320min m [] False", Given.FactsOf(network.Services.Single()));
        Assert.Equal("Szob [] [] 06:00-00:00 [12345] ", Given.FactsOf(network.Depots.Single()));
    }

    [Theory]
    [InlineData("station,opens\nSzob,6.5", "opens", "is not a time of day")]
    [InlineData("station,opens\nSzob,24:00", "opens", "is not a time of day")]
    [InlineData("station,closes\nSzob,25:00", "closes", "is not a time of day")]
    [InlineData("station,days\nSzob,128", "days", "names no days")]
    [InlineData("station,places\nSzob,1.5", "places", "whole number")]
    [InlineData("station,places\nSzop,1", "station", "Did you mean “Szob”")]
    [InlineData("service,minutes,every_hours\nfuel,soon,1", "minutes", "is not a number")]
    [InlineData("service,minutes,every_hours\nfuel,30,-3", "every_hours", "must be from 1 minute")]
    [InlineData("service,minutes,every_hours\nfuel,30,900 km", "every_hours", "is not a number")]
    [InlineData("service,minutes,every_km,home_only\nfuel,30,900,maybe", "home_only", "“yes” or “no”")]
    [InlineData("loco_id,service,km_since\nL1,exam,-5", "km_since", "must be from 0")]
    [InlineData("loco_id,service,station,start\nL1,exam,Szob,2026-09-14", "start", "no time of day")]
    [InlineData("station,closed_on\nSzob,2026-09-14 08:00", "closed_on", "whole day")]
    public void A_bad_cell_is_refused_by_file_row_and_column(string table, string column, string cause)
    {
        var problem = Assert.Single(Read(table, Exam, AnyDepot, ServicedMonth.Fleet).Problems);

        Assert.Equal(("4.csv", 2, column), (problem.File, problem.Row, problem.Column));
        Assert.Contains(cause, problem.Cause.ToString());
    }

    [Theory]
    [InlineData("service,minutes\nexam,120", TableKind.Services)]
    [InlineData("name,duration,every_km\nexam,120,900", TableKind.Services)]
    [InlineData("station,types\nSzob,V43", TableKind.Depots)]
    [InlineData("depot\nSzob", TableKind.Depots)]
    [InlineData("station,name,services\nSzob,Szob,exam", TableKind.Depots)]
    [InlineData("loco_id,service\nL1,exam", TableKind.History)]
    [InlineData("loco_id,type,service,done_at\nL1,V43,exam,2026-09-01", TableKind.History)]
    [InlineData(
        "loco_id,service,station,start,end\nL1,exam,Szob,2026-09-14 09:00,2026-09-14 11:00",
        TableKind.FixedVisits
    )]
    [InlineData("station\nSzob", TableKind.Stations)]
    [InlineData("station,name,type\nSzob,Szob,yard", TableKind.Stations)]
    [InlineData("station,lat,lon,opens,closes\nSzob,47,18,06:00,22:00", TableKind.Stations)]
    [InlineData("loco_id,type,depot,last service\nL1,V43,Szob,2026-09-01", TableKind.Fleet)]
    [InlineData("loco_id,type,maintenance\nL1,V43,own", TableKind.Fleet)]
    [InlineData(
        "loco_id,from,until,station,maintenance\nL1,2026-09-14 09:00,2026-09-14 11:00,Szob,exam",
        TableKind.Outages
    )]
    [InlineData("loco_id,start,station\nL1,2026-09-14 09:00,Szob", TableKind.Outages)]
    [InlineData("service,from,departure,to,minutes\nX,GY,2026-09-14 04:00,Szob,300", TableKind.Orders)]
    [InlineData("from,to,km,service\nGY,Szob,150,freight", TableKind.Links)]
    [InlineData("type,traction,service\nV43,electric,freight", TableKind.Types)]
    [InlineData("locomotive,order_id,service\nL1,F1,", TableKind.Roster)]
    public void A_table_is_not_mistaken_for_another(string table, TableKind kind) =>
        Assert.Equal(kind, Given.Read(ServicedMonth.Orders, table).Tables[1].Kind);

    [Fact]
    public void Beside_services_a_bare_list_of_stations_is_their_depots() =>
        Assert.Equal(
            ["Szob", "GY"],
            Read(Exam, "station\nSzob\nGY").MonthOrThrow().Network.Depots.Select(depot => depot.Station)
        );

    [Fact]
    public void A_depot_with_nothing_but_its_station_is_no_heading() =>
        Assert.Equal(
            2,
            Read(Exam, "station,services,opens,places\nSzob,,,\nGY,exam,06:00,1").MonthOrThrow().Network.Depots.Count
        );

    [Fact]
    public void Leaving_out_the_orders_types_keeps_those_of_the_services()
    {
        string[] tables = [ServicedMonth.Orders, ServicedMonth.Fleet, ServicedMonth.Services, "station,places\nGY,1"];

        var month = Given.Read(Given.Columns("types="), tables).MonthOrThrow();

        Assert.Equal(["M62"], month.Network.Services[^1].Types);
    }

    [Fact]
    public void All_of_it_reads_back_from_the_months_workbook()
    {
        var again = Given.MonthOf(Given.Written("m.xlsx", output => MonthWorkbook.Write(ServicedMonth.Month, output)));

        Assert.Equal(ServicedMonth.Month.Facts(), again.Facts());
        Assert.Empty(again.Warnings);
    }

    [Fact]
    public void The_sample_month_and_the_template_have_services()
    {
        var sample = Given.MonthOf(SampleMonth.FilesWithServices());
        var template = MonthReader.Read([Given.Written("t.xlsx", output => Template.Write(output))], new());

        Assert.Equal((3, 8), (sample.Network.Services.Count, sample.Network.Depots.Count));
        Assert.Equal(sample.Fleet.Select(each => each.Id), sample.History.Select(last => last.Locomotive).Distinct());
        Assert.Empty(sample.Warnings);
        Assert.Equal((2, 2), (template.Network.Services.Count, template.Network.Depots.Count));
        Assert.Contains(template.Tables, table => table.Kind == TableKind.History);
    }

    private static MonthReading Read(params string[] tables) => Given.Read([.. ServicedMonth.Track, .. tables]);

    private static void AssertSameMonth(params string[] tables) =>
        Assert.Equal(ServicedMonth.Month.Facts(), Read(tables).MonthOrThrow().Facts());
}
