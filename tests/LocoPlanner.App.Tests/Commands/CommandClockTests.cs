namespace LocoPlanner.App.Tests;

public class CommandClockTests
{
    private readonly SetTime time = new();

    [Theory]
    [InlineData(30, 0, 2, 28)]
    [InlineData(30, 2, 2, 24)]
    [InlineData(30, 2, 25, 15)]
    [InlineData(1, 2, 2, 1)]
    [InlineData(0, 2, 2, 0)]
    public void Reading_and_reports_come_out_of_the_limit_up_to_half_of_it(int limit, int reports, int read, int left)
    {
        var clock = new CommandClock(time);
        time.Seconds = read;

        Assert.Equal(left, clock.BeginPlanning(limit, orders: 6000, reports));
    }

    [Fact]
    public void A_command_that_passes_its_limit_by_more_than_a_tenth_says_where_the_time_went()
    {
        var clock = new CommandClock(time);
        time.Seconds = 2;
        clock.BeginPlanning(limitSeconds: 30, orders: 6000, reports: 0);
        time.Seconds = 32;
        clock.EndPlanning();
        Assert.Empty(clock.Warnings());

        time.Seconds = 35;

        Assert.Contains("2 s to read, 30 s to plan and 3 s to write", Assert.Single(clock.Warnings()).ToString());
    }

    private sealed class SetTime : TimeProvider
    {
        public int Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
