namespace LocoPlanner.Files.Tests;

public class NetworkTests
{
    private const string Links = "from,to,minutes,km\nGyőr,Szob,100,120";

    [Fact]
    public void Square_tables_of_km_and_minutes_complete_each_other()
    {
        var month = Given
            .Read(
                Given.OneOrder,
                "km;Győr;Szob;Pápa\nGyőr;0;120,5;47\nSzob;;0;-\nPápa;47;;0",
                "perc,Győr,Szob\nGyőr,0,100\nSzob,100,0"
            )
            .MonthOrThrow();

        Assert.Equal(["Győr Szob 100 120500 True", "Győr Pápa 57 47000 True"], month.Facts()[1..]);
        Assert.Contains("no running time for 1 pair", Assert.Single(month.Warnings).ToString());
    }

    [
        Theory,
        InlineData("minutes;km", "1:25;1 234,5", "85 1234500"),
        InlineData("time (h);distance [m]", "1,5;97400", "90 97400"),
        InlineData("minutes;km", "80 min;1.234,5 km", "80 1234500")
    ]
    public void Units_and_separators_are_understood(string headers, string cells, string expected) =>
        Assert.Equal(
            $"Győr Szob {expected} True",
            Given.Read(Given.OneOrder, $"from;to;{headers}\nGyőr;Szob;{cells}").MonthOrThrow().Facts()[1]
        );

    [Fact]
    public void A_network_is_lent_only_to_a_month_that_fits_it()
    {
        var options = new ReadOptions { KnownNetwork = Given.Read(Links.ToUpperInvariant()).Network };

        var reading = Given.Read(options, Given.OneOrder);

        Assert.True(reading.UsesKnownNetwork);
        Assert.Equal("Győr Szob 100 120000 True", reading.Month.Facts()[1]);
        Assert.Empty(
            Given
                .Read(options, Given.OneOrder.Replace("Győr", "Wien").Replace("Szob", "Linz"))
                .MonthOrThrow()
                .Network.Links
        );
    }

    [Theory]
    [InlineData("Győr", "Gyor", "Did you mean “Győr”?")]
    [InlineData("04:10", "04:10:30", "seconds")]
    [InlineData("14 09:00", "24 09:00", "under way for 10 days")]
    [InlineData(
        "09:00",
        "09:00\nF2,Győr,2025-09-14 04:10,Szob,2025-09-14 09:00",
        "F2 departs on 2025-09-14 04:10, far from"
    )]
    public void A_likely_slip_is_a_warning(string right, string wrong, string warning) =>
        Assert.Contains(
            warning,
            Assert.Single(Given.Read(Given.OneOrder.Replace(right, wrong), Links).MonthOrThrow().Warnings).ToString()
        );

    [Fact]
    public void A_connection_must_name_the_day_of_a_repeated_train() =>
        Assert.Contains(
            "as in “45201@2026-09-14”",
            MonthReader
                .Read([.. Given.SampleFiles, Given.File("before,after,rule\n45201,45422,keep")], new ReadOptions())
                .Problems.Single()
                .ToString()
        );
}
