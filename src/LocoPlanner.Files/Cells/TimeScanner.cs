namespace LocoPlanner.Files;

/// <summary>Steps through the text of a date or time. Each part is taken whole or, giving null, not at all.</summary>
internal sealed class TimeScanner(string text)
{
    private int at;

    public bool AtEnd => at >= text.Length;

    public char Next => AtEnd ? '\0' : text[at];

    /// <returns>Always true, so that it can stand in a loop's condition.</returns>
    public bool SkipAny(string marks)
    {
        while (!AtEnd && marks.Contains(Next))
        {
            at++;
        }

        return true;
    }

    public (int Value, int Digits)? Number()
    {
        int value = 0,
            start = at;
        for (; char.IsAsciiDigit(Next) && at - start < 9; at++)
        {
            value = (value * 10) + (Next - '0');
        }

        return at > start ? (value, at - start) : null;
    }

    /// <summary>Small and without accents.</summary>
    public string? Word()
    {
        int start = at;
        while (char.IsLetter(Next))
        {
            at++;
        }

        return at > start ? CellText.Bare(text[start..at]) : null;
    }

    /// <summary>The seconds since midnight of 4:05, 4h05, 04:05:30.000 or 4:05 PM.</summary>
    public int? Clock(bool allowDot)
    {
        int start = at;
        if (
            Number() is (var hour, <= 2)
            && MinutePart(allowDot && hour < 48, allowWord: allowDot || start == 0) is { } minute
            && SecondsPart() is { } second
        )
        {
            int afterDigits = at;
            SkipAny(" ");
            string? half = Word();
            if (half is not ("am" or "pm" or "de" or "du"))
            {
                at = afterDigits;
                return (hour * 3600) + (minute * 60) + second;
            }

            Take('.');
            if (hour is >= 1 and <= 12)
            {
                return (((hour % 12) + (half is "pm" or "du" ? 12 : 0)) * 3600) + (minute * 60) + second;
            }
        }

        at = start;
        return null;
    }

    /// <summary>The 1 of "(+1)", "D+1", "+1 day" or "next day".</summary>
    public int? LaterDays()
    {
        if (AtEnd || char.IsAsciiDigit(Next))
        {
            return null;
        }

        int start = at;
        SkipAny(" (");
        if (Vocabulary.NextDay.Has(text[at..]))
        {
            at = text.Length;
            return 1;
        }

        TakeWord(Vocabulary.Day);
        if (SkipAny(" ") && Take('+') && SkipAny(" ") && Number() is (var days, 1) && Next != ':')
        {
            TakeWord(Vocabulary.Day);
            return days;
        }

        at = start;
        return null;
    }

    /// <summary>The minutes of Z, UTC, CET, CEST, +02, +0200 or +02:00.</summary>
    public int? Offset()
    {
        int start = at;
        SkipAny(" ");
        string? word = Word();
        int? named = word switch
        {
            "z" or "utc" or "gmt" => 0,
            "cet" or "mez" => 60,
            "cest" or "mesz" => 120,
            _ => null,
        };
        int sign =
            word is not null && named != 0 ? 0
            : Take('+') ? 1
            : Take('-') ? -1
            : 0;
        (int Hours, int Minutes)? written =
            sign == 0
                ? null
                : Number() switch
                {
                    (var both, 4) => (both / 100, both % 100),
                    (var hours, <= 2) => !Take(':') ? (hours, 0)
                    : Number() is (var minutes, 2) ? (hours, minutes)
                    : null,
                    _ => null,
                };
        int? offset =
            sign == 0 ? named
            : written is (<= 14, < 60) ? sign * ((written.Value.Hours * 60) + written.Value.Minutes)
            : null;
        at = offset is null ? start : at;
        return offset;
    }

    private int? MinutePart(bool allowDot, bool allowWord)
    {
        if (Take(':') || (allowDot && Take('.')))
        {
            return Number() is (var digits and < 60, 2) ? digits : null;
        }

        if (!allowWord || !TakeWord(Vocabulary.Hour))
        {
            return null;
        }

        SkipAny(". ");
        var minute = Number();
        bool isNamed = TakeWord(Vocabulary.Minute) && SkipAny(".");
        return minute switch
        {
            null => 0,
            (< 60 and var value, var length) when length == 2 || isNamed => value,
            _ => null,
        };
    }

    private bool TakeWord(Words words)
    {
        int start = at;
        bool found = SkipAny(" ") && Word() is { } word && words.Has(word);
        at = found ? at : start;
        return found;
    }

    private int? SecondsPart()
    {
        if (!Take(':'))
        {
            return 0;
        }

        if (Number() is not (var second and < 60, 2))
        {
            return null;
        }

        // A spreadsheet's 59.999 means the next whole minute.
        return Take('.') && Number() is var (fraction, digits) && fraction * 2 >= Math.Pow(10, digits)
            ? second + 1
            : second;
    }

    private bool Take(char mark)
    {
        bool found = Next == mark;
        at += found ? 1 : 0;
        return found;
    }
}
