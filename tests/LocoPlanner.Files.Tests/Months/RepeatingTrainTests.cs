namespace LocoPlanner.Files.Tests;

/// <summary>7 September 2026 is a Monday.</summary>
public class RepeatingTrainTests
{
    private const string Header = "train;from;departure;to;arrival";
    private const string Train = "F1;A;23:00;B;01:00";

    [Theory]
    [InlineData("135", "7 9 11")]
    [InlineData("1-3, 7", "7 8 9 13")]
    [InlineData("1-3-5--", "7 9 11")]
    [InlineData("0000011", "12 13")]
    [InlineData("MTWT...", "7 8 9 10")]
    [InlineData("Fri-Mon", "7 11 12 13")]
    [InlineData("MoMiFr", "7 9 11")]
    [InlineData("H, Sze, Szo", "7 9 12")]
    [InlineData("keddtől csütörtökig", "8 9 10")]
    [InlineData("täglich außer Sa, So", "7 8 9 10 11")]
    [InlineData("werktags", "7 8 9 10 11 12")]
    [InlineData("hétvégén", "12 13")]
    [InlineData("every day", "7 8 9 10 11 12 13")]
    [InlineData("2026-09-08, 2026-09-10", "8 10")]
    public void A_train_gives_an_order_for_each_running_day(string days, string dates) =>
        Assert.Equal(dates, DaysOf($"{Header};running days;valid from;valid to\n{Train};{days};2026-09-07;2026-09-13"));

    [Theory]
    [InlineData(";Gültigkeit;außer", ";07.09.-11.09.2026;08.09., 10.09.", "7 9 11")]
    [InlineData(
        ";days;start date;end date;except;also",
        ";1-5;2026-09-07;2026-09-11;2026-09-08 - 2026-09-10;2026-09-13",
        "7 11 13"
    )]
    [InlineData(";érvényesség;kivéve", ";2026.09.07-09.10;09.08.", "7 9 10")]
    [InlineData(";date;napok;érvényesség vége", ";2026-09-09;13;2026-09-16", "9 14 16")]
    [InlineData(";valid from;valid to;S;M;T;W;T;F;S", ";2026-09-07;2026-09-13;x;;;;1;0;", "10 13")]
    [InlineData(";date;running days", ";2026-09-09;135", "9")]
    public void Validity_and_exceptions_bound_the_days(string headers, string cells, string dates) =>
        Assert.Equal(dates, DaysOf($"{Header}{headers}\n{Train}{cells}"));

    [Fact]
    public void Each_run_is_dated_and_arrives_after_its_own_departure() =>
        Assert.Equal(
            ["F1@2026-09-07 A 09-07 23:00 B 09-08 01:00", "F1@2026-09-09 A 09-09 23:00 B 09-10 01:00"],
            Given.Read($"Valid from 2026-09-07 to 2026-09-13\n{Header};Verkehrstag\n{Train};Mo, Mi").Runs()
        );

    [Fact]
    public void Runs_that_are_listed_already_are_not_repeated() =>
        Assert.Equal(
            "7 9",
            DaysOf($"{Header};date;days;valid to\n{Train};2026-09-07;135;2026-09-30\n{Train};2026-09-09;135;2026-09-30")
        );

    [Theory]
    [InlineData("H-Sz;2026-09-07;2026-09-13", "cannot be read as running days")]
    [InlineData(";2026-09-07;2026-09-13", "must not be empty")]
    [InlineData("135;2026-09-07;", "needs its first and last day")]
    [InlineData("135;2026-09-07;2026-09-01", "before its first")]
    [InlineData("135;2026-09-07;2099-12-31", "more than the limit")]
    public void A_calendar_that_is_unclear_is_refused(string cells, string cause) =>
        Assert.Contains(cause, Given.Read($"{Header};running days;valid from;valid to\n{Train};{cells}").Refusal());

    [Theory]
    [InlineData("", "", 1)]
    [InlineData(";valid from;valid to", ";2020-01-01;2099-12-31", 5)]
    public void The_chosen_days_bound_a_train_with_no_real_end(string headers, string cells, int mondays)
    {
        var week = new DayRange(new DateOnly(2026, 9, 7), new DateOnly(2026, 9, 13));

        var reading = Given.Read(
            new ReadOptions { Selection = new(week, []) },
            $"{Header};running days{headers}\n{Train};Mon{cells}"
        );

        Assert.Equal(mondays, reading.Ids().Length);
        Assert.Equal(7, Assert.Single(week.Keep(reading.Month).Orders).Departure.Local.Day);
    }

    [Fact]
    public void The_limit_on_orders_holds_after_expansion()
    {
        var rows = Enumerable.Range(0, 5000).Select(train => $"{train}{Train};daily;2026-01-01;2027-12-31");

        string refusal = Given.Read($"{Header};running days;valid from;valid to\n{string.Join('\n', rows)}").Refusal();

        Assert.Contains("more orders than the limit of 200,000", refusal);
    }

    private static string DaysOf(string table) =>
        string.Join(' ', Given.Read(table).MonthOrThrow().Orders.Select(order => order.Departure.Local.Day));
}
