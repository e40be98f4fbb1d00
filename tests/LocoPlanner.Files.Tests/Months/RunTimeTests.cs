namespace LocoPlanner.Files.Tests;

public class RunTimeTests
{
    private const string Header = "train;date;from;departure;to;arrival";

    [Theory]
    [InlineData("24:30", "26:40", "09-15 00:30", "09-15 02:40")]
    [InlineData("24:30", "02:40", "09-15 00:30", "09-15 02:40")]
    [InlineData("00:40 (+1)", "02:45+1", "09-15 00:40", "09-15 02:45")]
    [InlineData("06:00", "D+1 08:20", "09-14 06:00", "09-15 08:20")]
    [InlineData("06:00", "08:20 másnap", "09-14 06:00", "09-15 08:20")]
    [InlineData("06:00", "08:20 +2 Tage", "09-14 06:00", "09-16 08:20")]
    [InlineData("06:00", "50:20", "09-14 06:00", "09-16 02:20")]
    [InlineData("4h10", "6 óra 25", "09-14 04:10", "09-14 06:25")]
    [InlineData("22.1", "0.45", "09-14 22:10", "09-15 00:45")]
    [InlineData("22:10", "0,45", "09-14 22:10", "09-15 00:45")]
    [InlineData("0.25", "0.5", "09-14 06:00", "09-14 12:00")]
    [InlineData("22:00", "2026-09-15 01:10 +1", "09-14 22:00", "09-15 01:10")]
    [InlineData("2026-09-14 01:15 +1", "2026-09-14 04:50 +1", "09-15 01:15", "09-15 04:50")]
    public void A_time_falls_on_the_day_that_was_meant(
        string departure,
        string arrival,
        string leaves,
        string arrives
    ) =>
        Assert.Equal(
            [$"F1 A {leaves} B {arrives}"],
            Given.Read($"{Header}\nF1;2026-09-14;A;{departure};B;{arrival}").Runs()
        );

    [Theory]
    [InlineData("Tagesversatz", "2")]
    [InlineData("Arrival day", "+2")]
    [InlineData("", "D+2")]
    [InlineData("Arrival +days", "2")]
    [InlineData("+", "2")]
    public void A_column_of_offsets_gives_the_day_of_arrival(string header, string offset) =>
        Assert.Equal(
            ["F1 A 09-14 21:00 B 09-16 03:00"],
            Given.Read($"{Header};{header};km\nF1;2026-09-14;A;21:00;B;03:00;{offset};9").Runs()
        );

    [Fact]
    public void A_header_can_say_that_its_times_are_utc() =>
        Assert.Equal(
            ["F1 A 09-14 04:00+00:00 B 09-14 07:00+01:00"],
            Given.Read("train;from;Departure UTC;to;Ankunft [UTC+1]\nF1;A;2026-09-14 04:00;B;2026-09-14 07:00").Runs()
        );

    [Theory]
    [InlineData("10-25", "10-25")]
    [InlineData("10-18", "10-19")]
    public void An_arrival_in_the_repeated_hour_stays_on_its_day(string day, string arrives) =>
        Assert.Equal(
            [$"F1 A {day} 02:40 B {arrives} 02:15"],
            Given.Read($"{Header}\nF1;2026-{day};A;02:40;B;02:15").Runs()
        );

    [Theory]
    [InlineData("2:15")]
    [InlineData("2h15")]
    [InlineData("135")]
    [InlineData("2,25 h")]
    public void A_duration_stands_for_the_arrival(string duration) =>
        Assert.Equal(
            ["F1 A 09-14 23:00 B 09-15 01:15"],
            Given.Read($"train;from;departure;to;Menetidő\nF1;A;2026-09-14 23:00;B;{duration}").Runs()
        );

    [Theory]
    [InlineData("14:20", "13:25", "mistyped")]
    [InlineData("09:10", "00:00", "not known")]
    [InlineData("14:00", "02:05", "running times")]
    [InlineData("22:00", "00:00", "")]
    [InlineData("21:00", "01:30", "")]
    [InlineData("14:20", "13:25 +1", "")]
    public void An_arrival_on_the_next_day_is_judged_by_other_trains_or_the_links(
        string departure,
        string arrival,
        string guess
    )
    {
        string train = $"{Header}\nF1;2026-09-14;A;{departure};B;{arrival}";

        string byTrain = Given.Read($"{train}\nF2;2026-09-14;B;06:00;A;08:00").Warned();
        string byLinks = Given.Read(train, "from,to,minutes,km\nA,C,40,50\nB,C,40,50").Warned();

        Assert.All([byTrain, byLinks], said => Assert.True(guess == "" ? said == "" : said.Contains(guess), said));
    }
}
