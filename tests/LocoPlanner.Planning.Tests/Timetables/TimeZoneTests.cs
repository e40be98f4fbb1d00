namespace LocoPlanner.Planning.Tests;

public class TimeZoneTests
{
    private static readonly PlanSettings Budapest = new() { TimeZone = "Europe/Budapest" };

    [Theory]
    [InlineData("2026-03-29", "01:30", "03:15", 1, 2)]
    [InlineData("2026-10-25", "01:45", "03:00", 2, 1)]
    public void A_turnaround_across_a_clock_change_has_its_true_length(
        string day,
        string arrival,
        string departure,
        int asItStands,
        int inZone
    )
    {
        var month = Of(Train("F1", day, "00:10", arrival), Train("F2", day, departure, "06:00"));
        var settings = new PlanSettings { TurnaroundMinutes = 90 };

        Assert.Equal(asItStands, Planner.Plan(month, settings).Summary.Locomotives);
        Assert.Equal(inZone, Planner.Plan(month, settings with { TimeZone = Budapest.TimeZone }).Summary.Locomotives);
    }

    [Fact]
    public void A_time_that_occurs_twice_is_the_earlier_one_with_a_warning()
    {
        var plan = Planner.Plan(Of(Train("F1", "2026-10-25", "02:30", "04:00")), Budapest);

        var leg = plan.Rosters[0].Legs[0];
        Assert.Equal(
            ("2026-10-25T02:30+02:00", 150),
            (new Clock(Budapest.TimeZone).Show(leg.Departure).ToIso(), leg.Minutes)
        );
        Assert.Contains("occurs twice", plan.Warnings.Single().ToString());
    }

    [Fact]
    public void An_arrival_is_the_later_of_two_where_only_that_follows_the_departure()
    {
        var plan = Planner.Plan(Of(Train("F1", "2026-10-25", "02:40", "02:10")), Budapest);

        Assert.Equal(30, plan.Rosters[0].Legs[0].Minutes);
    }

    [Fact]
    public void A_time_that_never_occurs_is_refused_with_its_place()
    {
        var month = Of(Train("F1", "2026-03-29", "02:30", "04:00") with { File = "orders.csv", Row = 2 }) with
        {
            Fleet = [new Locomotive("L1", "V", "A", Time("2026-03-29", "02:00")) { File = "fleet.csv", Row = 5 }],
        };

        var refusal = Assert.Throws<BadInputException>(() => Planner.Plan(month, Budapest));

        Assert.Equal(
            [("orders.csv", 2, "departure"), ("fleet.csv", 5, "available_from")],
            refusal.Problems.Select(each => (each.File, each.Row.Value, each.Column))
        );
    }

    [Fact]
    public void A_delay_is_a_true_duration_and_says_which_of_two_equal_times_it_means()
    {
        var order = MonthEdits
            .Delay(Of(Train("F1", "2026-10-25", "01:30", "04:00")), "F1", 120, Budapest.TimeZone)
            .Orders[0];

        Assert.Equal(("2026-10-25T02:30+01:00", "2026-10-25T06:00"), (order.Departure.ToIso(), order.Arrival.ToIso()));
    }

    private static WallTime Time(string day, string time) =>
        new(DateTime.Parse($"{day}T{time}", System.Globalization.CultureInfo.InvariantCulture));

    private static Order Train(string id, string day, string departure, string arrival) =>
        new()
        {
            Id = id,
            From = "A",
            Departure = Time(day, departure),
            To = "A",
            Arrival = Time(day, arrival),
            Types = ["V"],
        };

    private static Month Of(params Order[] orders) => new() { Orders = orders, Network = Written.Line };
}
