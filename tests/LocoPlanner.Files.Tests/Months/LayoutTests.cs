namespace LocoPlanner.Files.Tests;

public class LayoutTests
{
    private const string Header = "train;from;departure;to;arrival";

    [Theory]
    [InlineData($"{Header};date\nF1;A;04:00;B;06:00;2026-09-14\nF2;A;08:00;B;10:00;\nF3;A;04:00;C;06:00;2026-09-15")]
    [InlineData(
        $"2026. szeptember 14., hétfő\n{Header}\nF1;A;04:00;B;06:00\nF2;A;08:00;B;10:00\n"
            + "Datum:;15.09.2026\nF3;A;04:00;C;06:00"
    )]
    [InlineData(
        $"{Header};date\nF1;A;04:00;B;06:00;2026-09-14\nF2;〃;08:00;u.a.;10:00;''\nF3;dito;04:00;C;06:00;2026-09-15"
    )]
    public void What_is_written_once_holds_for_the_rows_below(string table) =>
        Assert.Equal(
            ["F1 A 09-14 04:00 B 09-14 06:00", "F2 A 09-14 08:00 B 09-14 10:00", "F3 A 09-15 04:00 C 09-15 06:00"],
            Given.Read(table).Runs()
        );

    [Fact]
    public void A_forgotten_date_is_refused() =>
        Assert.Contains(
            "row 4",
            Given
                .Read(
                    $"{Header};date\nF1;A;04:00;B;06:00;2026-09-14\nF2;A;05:00;B;07:00;2026-09-14\nF3;A;06:00;B;08:00;"
                )
                .Refusal()
        );

    [Fact]
    public void Orders_with_no_id_are_named_by_stations_and_time() =>
        Assert.Equal(
            ["A-B 04:00", "A-B 04:00 (2)"],
            Given.Read("from;departure;to;arrival\nA;2026-09-14 04:00;B;06:00\nA;2026-09-14 04:00;B;07:00").Ids()
        );

    [Fact]
    public void Stops_become_one_order_for_each_train_and_type() =>
        Assert.Equal(
            [
                "F1 A 09-14 22:00 C 09-15 23:00",
                "F2@2026-09-14/1 A 09-14 04:00 B 09-14 05:00",
                "F2@2026-09-14/2 B 09-14 05:30 C 09-14 07:00",
            ],
            Given
                .Read(
                    """
                    Zug;Datum;Bahnhof;an;ab;Baureihe
                    F1;14.09.2026;A;;22:00;185
                    ;;B;23:50;00:10;
                    ;;C;23:00;;
                    F2;14.09.2026;A;;04:00;185
                    F2;14.09.2026;B;05:00;05:30;232
                    F2;14.09.2026;C;07:00;;
                    """
                )
                .Runs()
        );

    [Theory]
    [InlineData("B;2026-09-14 06:00", true)]
    [InlineData("B;2026-09-14 05:59", false)]
    [InlineData("D;2026-09-14 06:00", false)]
    public void One_number_twice_is_two_sections_only_if_they_connect(string start, bool connects)
    {
        var reading = Given.Read($"{Header}\nF1;{start};C;09:00\nF1;A;2026-09-14 04:00;B;06:00");

        Assert.Equal(
            connects ? ["F1@2026-09-14/2", "F1@2026-09-14/1"] : null,
            reading.Month?.Orders.Select(order => order.Id)
        );
    }

    [Theory]
    [InlineData("from;to;km\nGyőr;Szob;100", 120)]
    [InlineData("from;to;minutes;km\nGyőr;Szob;k.A.;100", 120)]
    [InlineData("from;to;distance;km/h\nGyőr;Szob;100;80", 75)]
    [InlineData("from;to;minutes;distance;km/h\nGyőr;Szob;90;100;80", 90)]
    public void A_link_has_its_own_time_or_one_from_its_km(string links, int minutes)
    {
        var link = Assert.Single(Given.Read(Given.OneOrder, links).MonthOrThrow().Network.Links);

        Assert.Equal((minutes, 100m), (link.Minutes, link.Length.Km));
    }

    [Fact]
    public void Square_tables_may_stand_under_the_orders()
    {
        var reading = Given.Read(
            $"{Given.OneOrder}\n\nkm,Győr,Szob\nGyőr,0,100\nSzob,100,0\n\nminutes,Győr,Szob\nGyőr,,95\nSzob,95,"
        );

        var link = Assert.Single(reading.MonthOrThrow().Network.Links);
        Assert.Equal((95, 100m), (link.Minutes, link.Length.Km));
    }
}
