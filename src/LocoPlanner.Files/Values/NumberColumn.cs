using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Reads numbers with a decimal point or comma. Whether 1,234 is above a thousand is settled from the whole column.
/// </summary>
internal sealed class NumberColumn
{
    private const int MostKm = 40_000;
    private const int MostMinutes = 100_000;

    private readonly TableCells cells;
    private readonly bool hasDecimalPoint;
    private readonly bool hasDecimalComma;
    private readonly bool hasWholeNumbers;

    /// <param name="columns">All that are written alike: one, or the body of a square table.</param>
    public NumberColumn(TableCells cells, params int[] columns)
    {
        this.cells = cells;
        foreach (var row in columns is [< 0] ? [] : cells.Table.Rows)
        {
            foreach (int column in columns)
            {
                string digits = Split(row[column]).Digits;
                int mark = digits.AsSpan().LastIndexOfAny('.', ',');
                hasWholeNumbers |= mark < 0 && digits is not ("" or "0");
                if (mark >= 0 && !IsGrouped(digits, digits[mark]))
                {
                    hasDecimalPoint |= digits[mark] == '.';
                    hasDecimalComma |= digits[mark] == ',';
                }
            }
        }
    }

    /// <summary>Each of these gives null once the problem has been noted.</summary>
    public Distance? Length(RawRow row, int column, string headerUnit)
    {
        if (Read(row, column, out string unit) is not { } number)
        {
            return null;
        }

        decimal? factor = KmPer(unit.Length > 0 ? unit : headerUnit) ?? (unit.Length == 0 ? 1 : null);
        return factor is null ? Refuse<Distance>(row, column, NoNumber(row[column]))
            : number < 0
                ? Refuse<Distance>(
                    row,
                    column,
                    Message.Of($"A distance cannot be negative, but this one is {row[column]}.")
                )
            : number * factor > MostKm
                ? Refuse<Distance>(
                    row,
                    column,
                    Message.Of(
                        $"""
                        {row[column]} is more than the limit of {MostKm} km.
                        If the column is in metres, put (m) after its header.
                        """
                    )
                )
            : Distance.FromKm(number * factor.Value);
    }

    /// <summary>From a number in the header's unit, or from hours and minutes as in 1:25.</summary>
    public int? Minutes(RawRow row, int column, string headerUnit)
    {
        string text = row[column];
        decimal? minutes;
        if (text.Contains(':'))
        {
            var scanner = new TimeScanner(text);
            minutes =
                scanner.Clock(allowDot: false) is { } seconds && scanner.AtEnd
                    ? seconds / 60m
                    : Refuse<decimal>(row, column, NoNumber(text));
        }
        else if ((minutes = Read(row, column, out string unit)) is not null)
        {
            decimal? factor = MinutesPer(unit.Length > 0 ? unit : headerUnit) ?? (unit.Length == 0 ? 1 : null);
            minutes =
                factor is null ? Refuse<decimal>(row, column, NoNumber(text))
                : factor == 1 && minutes is > 0 and < 1
                    ? Refuse<decimal>(
                        row,
                        column,
                        Message.Of(
                            $"""
                            {text} is less than a minute.
                            If the column is in hours or days, put (h) or (days) after its header.
                            """
                        )
                    )
                : Math.Round(minutes.Value * factor.Value, factor > 1 ? 1 : 3);
        }

        if (minutes is < 0 or > MostMinutes)
        {
            return Refuse<int>(
                row,
                column,
                Message.Of($"The time must be between 0 and {MostMinutes} minutes, not {text}.")
            );
        }

        if (minutes % 1 > 0)
        {
            cells.WarnOnce(row, column, Message.Of($"Times are to the minute, so {text} is rounded up."));
        }

        return minutes is null ? null : (int)Math.Ceiling(minutes.Value);
    }

    public int? Count(RawRow row, int column, int most) =>
        Read(row, column, out string unit) switch
        {
            null => null,
            { } number when number >= 1 && number <= most && number % 1 == 0 && unit is "" or "db" or "x" =>
                (int)number,
            _ => Refuse<int>(
                row,
                column,
                Message.Of($"This must be a whole number from 1 to {most}, not {CellText.Excerpt(row[column])}.")
            ),
        };

    public decimal? Degrees(RawRow row, int column, int most) =>
        Parse(row[column].TrimEnd('°').Replace(',', '.').Replace('−', '-')) is { } degrees && Math.Abs(degrees) <= most
            ? degrees
            : Refuse<decimal>(
                row,
                column,
                Message.Of(
                    $"This must be in decimal degrees between -{most} and {most}, not {CellText.Excerpt(row[column])}."
                )
            );

    public static decimal? KmPer(string unit) =>
        unit switch
        {
            "km" or "kms" or "kilometres" or "kilometers" or "kilometer" => 1,
            "m" or "metres" or "meters" or "meter" => 0.001m,
            "mi" or "miles" => 1.609344m,
            _ => null,
        };

    public static decimal? MinutesPer(string unit) =>
        unit switch
        {
            "min" or "mins" or "minutes" or "minuten" or "perc" or "p" => 1,
            "h" or "hours" or "ora" or "std" or "stunden" => 60,
            "s" or "sec" or "seconds" or "mp" => 1 / 60m,
            "days" or "nap" or "tage" => 24 * 60,
            _ => null,
        };

    /// <summary>Any number, with the unit that follows it in its cell.</summary>
    public decimal? Read(RawRow row, int column, out string unit)
    {
        unit = "";
        if (cells.Required(row, column) is not { } text)
        {
            return null;
        }

        (string digits, unit) = Split(text);
        int last = digits.AsSpan().LastIndexOfAny('.', ',');
        if (last >= 0)
        {
            char mark = digits[last],
                other = mark == '.' ? ',' : '.';
            bool? groups =
                !IsGrouped(digits, mark) ? false
                : digits.IndexOf(mark) < last ? true
                : SeparatesThousands(mark);
            if (groups is null)
            {
                return Refuse<decimal>(
                    row,
                    column,
                    Message.Of(
                        $"""
                        “{text}” could have decimals or a thousands separator, and the rest of the column does not
                        settle it. Write it without a thousands separator, or with fewer decimals.
                        """
                    )
                );
            }

            string whole = groups.Value ? digits : digits[..last];
            char separator = groups.Value ? mark : other;
            digits =
                (IsGrouped(whole, separator) ? whole.Replace($"{separator}", "", StringComparison.Ordinal) : whole)
                + (groups.Value ? "" : $".{digits[(last + 1)..]}");
        }

        return Parse(digits) ?? Refuse<decimal>(row, column, NoNumber(text));
    }

    /// <summary>
    /// For a mark with three digits after it. A point is the clean form's decimal mark, and every sheet's.
    /// </summary>
    private bool? SeparatesThousands(char mark)
    {
        var (isDecimal, otherIsDecimal) =
            mark == '.' ? (hasDecimalPoint, hasDecimalComma) : (hasDecimalComma, hasDecimalPoint);
        char? separator = cells.Table.Source.Separator;
        return mark == '.' && separator is null ? false
            : isDecimal != otherIsDecimal ? otherIsDecimal
            : isDecimal ? null
            : !hasWholeNumbers || (mark == '.' && separator != ';') ? false
            : null;
    }

    private static decimal? Parse(string digits) =>
        digits.Length < 40
        && decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        && Math.Abs(number) < 1e12m
            ? number
            : null;

    /// <summary>Parts "1 234,5 km" into "1234,5" and "km".</summary>
    private static (string Digits, string Unit) Split(string text)
    {
        int end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        string digits = text[..end].Replace('−', '-');
        int wholeLength = digits.AsSpan().IndexOfAny('.', ',') is var mark and >= 0 ? mark : digits.Length;
        foreach (char space in " '’")
        {
            digits =
                digits.Contains(space) && IsGrouped(digits[..wholeLength], space)
                    ? digits.Replace($"{space}", "", StringComparison.Ordinal)
                    : digits;
            wholeLength = Math.Min(wholeLength, digits.Length);
        }

        return (digits, text[end..].Trim(' ', '.').ToLowerInvariant().Replace('ó', 'o'));
    }

    /// <summary>
    /// Whether the mark stands before every third digit from the end, as a thousands separator would.
    /// </summary>
    private static bool IsGrouped(string digits, char mark)
    {
        var rest = digits.AsSpan().TrimStart('-');
        for (int index = 0; index < rest.Length; index++)
        {
            if ((rest.Length - index) % 4 == 0 ? rest[index] != mark : !char.IsAsciiDigit(rest[index]))
            {
                return false;
            }
        }

        return rest.Length > 4 && rest[0] is >= '1' and <= '9';
    }

    public static Message NoNumber(string text) => Message.Of($"“{CellText.Excerpt(text)}” is not a number.");

    private T? Refuse<T>(RawRow row, int column, Message cause)
        where T : struct
    {
        cells.Refuse(row, column, cause);
        return null;
    }
}
