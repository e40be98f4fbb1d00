using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>
/// A time as people write it: a date and a minute on the local clock, and the offset from UTC if one was given.
/// </summary>
public readonly record struct WallTime
{
    public WallTime(DateTime local, int? offsetMinutes = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(local.Ticks % TimeSpan.TicksPerMinute, 0, nameof(local));
        Local = DateTime.SpecifyKind(local, DateTimeKind.Unspecified);
        OffsetMinutes = offsetMinutes;
    }

    public DateTime Local { get; }

    public int? OffsetMinutes { get; }

    /// <summary>Compares true instants where both times have an offset, and the clock's readings otherwise.</summary>
    public int MinutesSince(WallTime earlier) =>
        (int)((Local - earlier.Local).Ticks / TimeSpan.TicksPerMinute) - ((OffsetMinutes - earlier.OffsetMinutes) ?? 0);

    /// <summary>ISO 8601, such as <c>2026-09-01T04:10</c> or <c>2026-09-01T04:10+02:00</c>.</summary>
    public string ToIso() => Format('T');

    /// <summary>The same with a space before the time, which spreadsheets read as a date.</summary>
    public override string ToString() => Format(' ');

    private string Format(char separator)
    {
        string offset = OffsetMinutes is { } minutes
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"{(minutes < 0 ? '-' : '+')}{Math.Abs(minutes) / 60:00}:{Math.Abs(minutes) % 60:00}"
            )
            : "";

        // The sortable format is several times as quick as a pattern, and a large plan has a million times.
        Span<char> sortable = stackalloc char["yyyy-MM-ddTHH:mm:ss".Length];
        Local.TryFormat(sortable, out _, "s", CultureInfo.InvariantCulture);
        sortable["yyyy-MM-dd".Length] = separator;
        return string.Concat(sortable[..^":ss".Length], offset);
    }
}
