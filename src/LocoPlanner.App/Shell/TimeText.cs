using System.Globalization;

namespace LocoPlanner.App;

/// <summary>
/// Reads a time from a command, a request or a form: ISO 8601 to the minute, with or without an offset.
/// </summary>
internal static class TimeText
{
    private static readonly string[] Local = ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm':00'", "yyyy-MM-dd"];
    private static readonly string[] WithOffset = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm':00'K"];

    public static WallTime Parse(string? text)
    {
        string iso = (text ?? "").Trim().Replace(' ', 'T');
        WallTime? time =
            DateTime.TryParseExact(iso, Local, CultureInfo.InvariantCulture, DateTimeStyles.None, out var local)
                ? new WallTime(local)
            : DateTimeOffset.TryParseExact(
                iso,
                WithOffset,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var exact
            )
                ? new WallTime(exact.DateTime, exact.TotalOffsetMinutes)
            : null;
        return time is { Local.Year: > 1970 and < 2200 }
            ? time.Value
            : throw new BadInputException(Message.Of($"“{text}” is not a time. Write it as 2026-09-14T06:30."));
    }

    /// <summary>As a browser's date and time field holds it.</summary>
    public static string ForField(WallTime time) => new WallTime(time.Local).ToIso();

    /// <summary>A field cannot hold an offset, so a time that was left alone keeps its own.</summary>
    public static WallTime FromField(string? text, WallTime? shown) =>
        shown is { } time && ForField(time) == text ? time : Parse(text);
}
