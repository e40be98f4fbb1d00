using NodaTime;

namespace LocoPlanner.Planning;

/// <summary>
/// Turns written times into moments and back, in one time zone or in none. The machine's own zone plays no part.
/// </summary>
public sealed class Clock
{
    private readonly DateTimeZone? zone;

    /// <param name="timeZone">An IANA name such as <c>Europe/Budapest</c>, or null to read times as they stand.</param>
    public Clock(string? timeZone) => zone = timeZone is null ? null : DateTimeZoneProviders.Tzdb[timeZone];

    public static IReadOnlyList<string> TimeZones => DateTimeZoneProviders.Tzdb.Ids;

    /// <summary>The time on the wall, with its offset if there is a zone.</summary>
    public WallTime Show(Moment moment)
    {
        int? offset = zone?.GetUtcOffset(Instant.FromUnixTimeSeconds(moment.Minutes * 60L)).Seconds / 60;
        return new WallTime(DateTime.UnixEpoch.AddMinutes(moment.Minutes + (offset ?? 0)), offset);
    }

    /// <summary>
    /// Every moment that a written time can mean, earliest first: none in a skipped hour, two in a repeated one.
    /// </summary>
    public IReadOnlyList<Moment> Read(WallTime time)
    {
        if (ReadPlainly(time) is { } only)
        {
            return [only];
        }

        var asItStands = AsItStands(time);
        var mapping = zone!.MapLocal(LocalDateTime.FromDateTime(time.Local));
        return mapping.Count switch
        {
            0 => [],
            1 => [asItStands - (mapping.EarlyInterval.WallOffset.Seconds / 60)],
            _ =>
            [
                asItStands - (mapping.EarlyInterval.WallOffset.Seconds / 60),
                asItStands - (mapping.LateInterval.WallOffset.Seconds / 60),
            ],
        };
    }

    /// <summary>The first moment of a day, which is not 00:00 where the clocks change at midnight.</summary>
    public Moment StartOf(DateOnly day) =>
        zone is null
            ? Read(new WallTime(day.ToDateTime(TimeOnly.MinValue)))[0]
            : new Moment((int)(zone.AtStartOfDay(LocalDate.FromDateOnly(day)).ToInstant().ToUnixTimeSeconds() / 60));

    /// <summary>Null where the zone's rules must be asked.</summary>
    internal Moment? ReadPlainly(WallTime time) => AsItStands(time) - (zone is null ? 0 : time.OffsetMinutes);

    /// <summary>For a daily time. In a repeated hour it is the earlier, and in a skipped one an hour on.</summary>
    internal Moment ReadDaily(DateTime local) =>
        Read(new WallTime(local)) is [var first, ..] ? first : ReadDaily(local.AddHours(-1)) + 60;

    public DateOnly DayOf(Moment moment) => DateOnly.FromDateTime(Show(moment).Local);

    private static Moment AsItStands(WallTime time) =>
        new((int)((time.Local.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMinute));
}
