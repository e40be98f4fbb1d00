namespace LocoPlanner.Planning;

/// <summary>Reads a month's written times on a clock, and notes where the clock changes get in the way.</summary>
internal sealed class OrderTimes(Clock clock, string? timeZone)
{
    private readonly List<string> inRepeatedHour = [];
    private WallTime? lastOfOrder;
    private bool offsetsDiffer;

    public List<Problem> Problems { get; } = [];

    public (Moment Departure, Moment Arrival) Read(Order order)
    {
        var departure = Read(order, order.Departure, "departure");
        var arrival = ReadArrival(order, departure);
        if (arrival <= departure)
        {
            Problems.Add(new Problem(ArrivesTooEarly(order), order.File, order.Row, "arrival"));
        }

        return (departure ?? default, arrival ?? default);
    }

    public Moment? Read(Locomotive locomotive) =>
        locomotive.AvailableFrom is { } time
            ? Read(time, locomotive.Id, locomotive.File, locomotive.Row, "available_from")
            : null;

    public (Moment From, Moment? Until) Read(Outage outage)
    {
        var from = Read(outage.From, outage.Locomotive, outage.File, outage.Row, "from");
        var until = outage.Until is { } end ? Read(end, outage.Locomotive, outage.File, outage.Row, "until") : null;
        return (from ?? default, until);
    }

    public Moment? Read(LastService last) =>
        last.DoneAt is { } time ? Read(time, last.Locomotive, last.File, last.Row, "done_at") : null;

    public Moment Read(FixedVisit visit) =>
        Read(visit.Start, visit.Locomotive, visit.File, visit.Row, "start") ?? default;

    /// <summary>A time that stands in no file.</summary>
    public Moment Read(WallTime time) => Read(time, time.ToString(), null, null, null) ?? default;

    public IEnumerable<Message> Warnings()
    {
        if (inRepeatedHour.Count > 0)
        {
            var owners = Message.Some([.. inRepeatedHour.Distinct()], 10);
            yield return Message.Of(
                $"The clocks go back in {timeZone}, so a time occurs twice, and the earlier is used for: {owners}."
            );
        }

        if (timeZone is null && offsetsDiffer)
        {
            yield return Message.Of(
                $"""
                The times have different offsets from UTC, which are ignored as no time zone is set.
                Set one to get true durations.
                """
            );
        }
    }

    private Message ArrivesTooEarly(Order order) =>
        timeZone is null
            ? Message.Of(
                $"""
                Order {order.Id} does not arrive after it departs when its times are read as they stand.
                Set the time zone.
                """
            )
            : Message.Of($"Order {order.Id} does not arrive after it departs in the time zone {timeZone}.");

    /// <summary>Of a time that occurs twice, the later is meant if only that comes after the departure.</summary>
    private Moment? ReadArrival(Order order, Moment? departure)
    {
        bool isLater =
            timeZone is not null
            && clock.Read(order.Arrival) is [var first, var second]
            && first <= departure
            && second > departure;
        return isLater ? clock.Read(order.Arrival)[1] : Read(order, order.Arrival, "arrival");
    }

    private Moment? Read(Order order, WallTime time, string column)
    {
        offsetsDiffer |= lastOfOrder is { } last && last.OffsetMinutes != time.OffsetMinutes;
        lastOfOrder = time;
        return clock.ReadPlainly(time) ?? Read(time, order.Id, order.File, order.Row, column);
    }

    private Moment? Read(WallTime time, string owner, string? file, int? row, string? column)
    {
        var readings = clock.Read(time);
        if (readings.Count == 0)
        {
            var cause = Message.Of($"{time} never occurs in {timeZone}: the clocks go forward then.");
            Problems.Add(new Problem(cause, file, row, column));
            return null;
        }

        if (readings.Count > 1)
        {
            inRepeatedHour.Add(owner);
        }

        return readings[0];
    }
}
