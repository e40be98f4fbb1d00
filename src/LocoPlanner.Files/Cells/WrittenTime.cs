using System.Globalization;

namespace LocoPlanner.Files;

/// <summary>
/// A date, a time or both, split into numbers. Which number is the day may be left for the whole column to settle.
/// </summary>
internal readonly record struct WrittenTime
{
    private const int SecondsPerDay = 24 * 60 * 60;

    /// <summary>A serial number saved with four decimals may be this many seconds off.</summary>
    private const int SerialSlack = 5;

    private static readonly string[] MonthNames =
    [
        "january januar janner",
        "february februar",
        "march marcius marz maerz mrz",
        "april aprilis",
        "may majus mai",
        "june junius juni",
        "july julius juli",
        "august augusztus",
        "september szeptember",
        "october oktober",
        "november",
        "december dezember",
    ];

    private static readonly string[] IdleWords = [.. "t at um uhr h st nd rd th of".Split(' ')];

    public enum Form
    {
        NoDate,

        /// <summary>The numbers are year, month and day.</summary>
        YearFirst,

        /// <summary>
        /// The first two numbers are day and month in some order.
        /// A third below 100 may also be the day of a year-first date.
        /// </summary>
        YearLast,
    }

    public Form DateForm { get; init; }

    public bool HasDate => DateForm != Form.NoDate;

    public int First { get; init; }

    public int Second { get; init; }

    public int Third { get; init; }

    /// <summary>Dates with dots are day first wherever they are in use.</summary>
    public bool IsDotted { get; init; }

    /// <summary>
    /// Since the midnight that starts the date. Timetables write 25:10 for ten past one on the next day.
    /// Null for a date alone.
    /// </summary>
    public int? Seconds { get; init; }

    /// <summary>The days of a mark such as +1, which <see cref="Seconds"/> includes.</summary>
    public int MarkedDays { get; init; }

    public int? OffsetMinutes { get; init; }

    /// <summary>Where one is written beside the date or the time.</summary>
    public DayOfWeek? Weekday { get; init; }

    public static bool TryParse(string text, out WrittenTime time) =>
        TryPlainIso(text, out time)
        || (text.Length is > 0 and < 64 && (TryNumber(text, out time) || TryWords(text, out time)));

    /// <summary>The clean form, <c>2026-09-01 04:10</c>, which is most of what is ever read.</summary>
    private static bool TryPlainIso(string text, out WrittenTime time)
    {
        time = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, ' ' or 'T', _, _, ':', _, _])
        {
            return false;
        }

        var (year, month, day) = (Digits(text, 0, 4), Digits(text, 5, 2), Digits(text, 8, 2));
        var (hour, minute) = (Digits(text, 11, 2), Digits(text, 14, 2));
        if (year < 0 || month < 0 || day < 0 || hour is < 0 or >= 24 || minute is < 0 or >= 60)
        {
            return false;
        }

        time = new WrittenTime
        {
            DateForm = Form.YearFirst,
            First = year,
            Second = month,
            Third = day,
            Seconds = (hour * 3600) + (minute * 60),
        };
        return true;
    }

    private static int Digits(string text, int start, int count)
    {
        int value = 0;
        foreach (char digit in text.AsSpan(start, count))
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }

            value = (value * 10) + (digit - '0');
        }

        return value;
    }

    /// <summary>
    /// A spreadsheet's count of days, a fraction of a day, or digits run together as in 202609010410 and 0410.
    /// </summary>
    private static bool TryNumber(string text, out WrittenTime time)
    {
        time = default;
        if (Digits(text, 0, Math.Min(text.Length, 8)) >= 0 && text.Length is 4 or 8 or > 11)
        {
            string rest = text.Length == 4 ? text : text[8..].TrimStart('T', ' ');
            int digits = rest.AsSpan().IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : rest.Length;
            string clock = digits switch
            {
                4 => rest.Insert(2, ":"),
                6 => rest.Insert(4, ":").Insert(2, ":"),
                _ => rest,
            };
            return TryWords(text.Length == 4 ? clock : $"{text[..4]}-{text[4..6]}-{text[6..8]} {clock}", out time);
        }

        // 4.05 is a time as Hungarians and Germans write it. 0.25 could be that or six o'clock,
        // and is left to the column.
        if (text is [_, '.', _, _] or [_, _, '.', _, _])
        {
            return TryWords(text.Replace('.', ':'), out time);
        }

        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool isNumber = double.TryParse(
            text.Replace(',', '.'),
            Unsigned,
            CultureInfo.InvariantCulture,
            out double days
        );
        if (!isNumber || days is not ((>= 0 and < 1) or (>= 10_000 and < 1_000_000)))
        {
            return false;
        }

        long seconds = (long)Math.Round(days * SecondsPerDay);
        long nearestMinute = (seconds + 30) / 60 * 60;
        seconds = Math.Abs(seconds - nearestMinute) <= SerialSlack ? nearestMinute : seconds;
        var date = new DateTime(1899, 12, 30).AddDays(seconds / SecondsPerDay);
        time =
            days < 1
                ? new WrittenTime { Seconds = (int)seconds }
                : new WrittenTime
                {
                    DateForm = Form.YearFirst,
                    First = date.Year,
                    Second = date.Month,
                    Third = date.Day,
                    Seconds = (int)(seconds % SecondsPerDay),
                };
        return true;
    }

    private static bool TryWords(string text, out WrittenTime time)
    {
        var words = new TimeScanner(text);
        var numbers = new List<(int Value, int Digits)>(3);
        int month = 0;
        int? laterDays = null;
        bool dotted = false;
        time = default;
        while (words.SkipAny(" ,()") && !words.AtEnd)
        {
            bool dateIsWhole = numbers.Count + Math.Sign(month) == 3;
            if (time.Seconds is null && words.Clock(allowDot: dateIsWhole) is { } seconds)
            {
                laterDays ??= words.LaterDays();
                time = time with { Seconds = seconds, OffsetMinutes = words.Offset() };
            }
            else if (laterDays is null && words.LaterDays() is { } days)
            {
                laterDays = days;
            }
            else if (words.Number() is { } number)
            {
                numbers.Add(number);
                dotted |= words.Next == '.';
                words.SkipAny("./-");
            }
            else if (words.Word() is not { } word)
            {
                return false;
            }
            else if (Array.IndexOf(IdleWords, word) >= 0 || (month == 0 && (month = MonthOf(word)) > 0))
            {
                words.SkipAny("./-");
            }
            else if (WeekdayOf(word) is { } weekday)
            {
                time = time with { Weekday = weekday };
                words.SkipAny("./-");
            }
            else if (Vocabulary.NextDay.Has(word))
            {
                laterDays = 1;
            }
            else
            {
                return false;
            }
        }

        time = (month, numbers) switch
        {
            (0, []) => time,
            (0, [(var y, 4), (var m, <= 2), (var d, <= 2)]) => Dated(time, y, m, d),
            (0, [(var a, <= 2), (var b, <= 2), (var y, 2 or 4)]) => Dated(time, a, b, y) with
            {
                DateForm = Form.YearLast,
                IsDotted = dotted,
            },
            (> 0, [(var y, 4), (var d, <= 2)]) => Dated(time, y, month, d),
            (> 0, [(var d, <= 2), (var y, 4)]) => Dated(time, y, month, d),
            (> 0, [(var d, <= 2), (var y, 2)]) => Dated(time, 2000 + y, month, d),
            _ => default,
        };

        // Beside a date, 48:00 or more is a slip, as no timetable counts so far.
        bool isSound = time.Seconds is null
            ? time.HasDate && laterDays is null
            : !time.HasDate || time.Seconds < 2 * SecondsPerDay;
        time = time with { Seconds = time.Seconds + ((laterDays ?? 0) * SecondsPerDay), MarkedDays = laterDays ?? 0 };
        return isSound;
    }

    private static WrittenTime Dated(WrittenTime time, int first, int second, int third) =>
        time with
        {
            DateForm = Form.YearFirst,
            First = first,
            Second = second,
            Third = third,
        };

    /// <summary>A single letter is too little to tell.</summary>
    public static DayOfWeek? WeekdayOf(string word)
    {
        for (int day = 0; word.Length > 1 && day < 7; day++)
        {
            if (Vocabulary.Weekdays[day].Has(word))
            {
                return (DayOfWeek)((day + 1) % 7);
            }
        }

        return null;
    }

    /// <summary>
    /// From a name or its first three letters or more, or from the Roman numeral that Hungarians use.
    /// Zero if it is none.
    /// </summary>
    public static int MonthOf(string word)
    {
        int roman = Array.IndexOf(["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"], word);
        return 1
            + (
                roman >= 0 || word.Length < 3
                    ? roman
                    : Array.FindIndex(MonthNames, names => $" {names}".Contains($" {word}", StringComparison.Ordinal))
            );
    }
}
