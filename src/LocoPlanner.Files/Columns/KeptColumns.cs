namespace LocoPlanner.Files;

/// <summary>
/// Decides by their cells which of the <see cref="KeptFields"/> a table really has. The other columns stay notes.
/// </summary>
internal sealed class KeptColumns(Table table, ColumnMatch match)
{
    private const int RowsLookedAt = 50;
    private const int FewestWeekdays = 5;

    /// <summary>It comes before dates are paired with times, as a column of days may not hold dates.</summary>
    public void Settle()
    {
        if (match.Candidates.TryGetValue(KeptFields.Status, out var statuses) && statuses.Count > 1)
        {
            statuses.RemoveRange(1, statuses.Count - 1);
        }

        if (match.Schema.Kind == TableKind.Links)
        {
            KeepIf(KeptFields.Speed, _ => !Has(Field.Minutes) && match.Candidates[KeptFields.Speed].Count == 1);
        }
        else if (match.Schema.Kind == TableKind.Fleet)
        {
            Release(Field.Home, Field.Whereabouts);
        }
        else if (match.Schema.Kind == TableKind.Depots)
        {
            // "Open days" and "Opening hours" would pass for an opening time with a unit.
            Release(ServiceFields.Opens, ServiceFields.OpeningHours);
            Release(ServiceFields.Opens, ServiceFields.Days);
        }
        else if (match.Schema.Kind == TableKind.Orders)
        {
            KeepIf(KeptFields.Stop, _ => !Has(Field.From) && !Has(Field.To) && match.Has(Field.From));
            KeepIf(KeptFields.Duration, _ => !Has(Field.Arrival));
            KeepIf(KeptFields.Zone, column =>
                Sample(column).Any(cell => cell == "Z" || HeaderZone.OffsetMinutes(cell) is not null)
            );
            SettleOffsets();
            SettleCalendar();
        }
    }

    /// <summary>Whether to go on without a required column. One that might hold the field is asked about.</summary>
    public bool CanDoWithout(Field field)
    {
        if (!KeptFields.CanBeMadeUp(match.Schema, field))
        {
            bool isEnd = field == Field.From || field == Field.To;
            return isEnd ? Has(KeptFields.Stop) : field == Field.Arrival && Has(KeptFields.Duration);
        }

        Predicate<int> mightHold = field == Field.OrderId ? MightHoldIds : column => Most(column, StartsWithDigit);
        bool restIsThere = match.Schema.Required.All(other => other == field || match.Has(other));
        return match.Chosen.Contains(field) || (restIsThere && !match.Unclaimed().Exists(mightHold));
    }

    /// <summary>Reads 1, +1, D+1, "next day", and a yes or no under such a header.</summary>
    public static int? DayOffset(string cell)
    {
        var scanner = new TimeScanner(cell is [>= '0' and <= '9', ..] ? $"+{cell}" : cell);
        return scanner.LaterDays() is { } days && scanner.SkipAny(")") && scanner.AtEnd ? days
            : Vocabulary.Yes.Has(cell) ? 1
            : Vocabulary.No.Has(cell) ? 0
            : null;
    }

    private void SettleOffsets()
    {
        // A bare "Day" is more likely a weekday, unless it has a 0 or a plus.
        KeepIf(KeptFields.ArrivalOffset, column =>
            KeptFields.ArrivalOffset.Match(table.Headers[column]) > Field.VagueHeader
            || (Most(column, IsOffset) && (table.Headers[column].Text.Contains('+') || Sample(column).Any(IsSigned)))
        );
        Move(Field.ArrivalDate, KeptFields.ArrivalOffset, column => Most(column, IsOffset));
        if (!Has(KeptFields.ArrivalOffset) && !match.Chosen.Contains(KeptFields.ArrivalOffset))
        {
            // Whatever its header, a column of +1 beside the arrivals is theirs.
            match.Candidates[KeptFields.ArrivalOffset] = match
                .Unclaimed()
                .FindAll(column =>
                    match.Candidates[Field.Arrival].Contains(column - 1)
                    && Most(column, cell =>
                        IsOffset(cell) && (IsSigned(cell) || table.Headers[column].Text.StartsWith('+'))
                    )
                    && Sample(column).Any(cell => cell != "0")
                );
        }

        Release(Field.Arrival, KeptFields.ArrivalOffset);
        Release(Field.DepartureDate, KeptFields.ArrivalOffset);
        Release(KeptFields.Days, KeptFields.ArrivalOffset);

        static bool IsOffset(string cell) => DayOffset(cell) is not null;

        static bool IsSigned(string cell) => cell == "0" || cell.Contains('+');
    }

    private void SettleCalendar()
    {
        var dates = match.Candidates[Field.DepartureDate];
        var mayBeDays = match.Candidates[KeptFields.Days];
        KeepIf(KeptFields.Days, column =>
            dates.Contains(column)
                ? Most(column, IsDays)
                : KeptFields.Days.Match(table.Headers[column]) > Field.VagueHeader
                    || Most(column, cell => IsDays(cell) || cell.Length > 7)
        );
        KeepIf(KeptFields.Validity, column => Most(column, cell => cell.Any(char.IsAsciiDigit) && cell.Length > 7));
        Release(Field.DepartureDate, KeptFields.Days);
        int[]? weekdays = FindWeekdays();
        bool hasDays = Has(KeptFields.Days) || weekdays is not null;
        bool hasEnd = Has(KeptFields.ValidTo) || Has(KeptFields.Validity);
        bool isDated =
            Has(Field.DepartureDate)
            || match.Candidates[Field.Departure].Exists(column => Most(column, cell => !TableRecogniser.IsClock(cell)));
        bool repeats = isDated ? hasDays && hasEnd && !ListsEachRun() : hasDays || hasEnd;
        if (!repeats)
        {
            foreach (var field in KeptFields.Calendar)
            {
                KeepIf(field, _ => false);
            }

            return;
        }

        Release(Field.DepartureDate, KeptFields.ValidFrom);
        Release(Field.ArrivalDate, KeptFields.ValidTo);
        for (int day = 0; day < weekdays?.Length; day++)
        {
            if (weekdays[day] >= 0)
            {
                table.Columns[KeptFields.Weekdays[day]] = weekdays[day];
                match.Candidates[KeptFields.Weekdays[day]] = [weekdays[day]];
            }
        }

        // Days that cannot be read must be refused, or every train would run daily.
        if (!hasDays && !match.Chosen.Contains(KeptFields.Days))
        {
            match.Candidates[KeptFields.Days] = mayBeDays.FindAll(column => Sample(column).Any());
        }

        static bool IsDays(string cell) => RunningDays.Parse(cell) is not null;
    }

    /// <summary>An export may give each run a row, and copy the train's calendar into all of them.</summary>
    private bool ListsEachRun()
    {
        Field[] ofTrain = [Field.OrderId, Field.From, KeptFields.Stop, .. KeptFields.Calendar];
        int[] same = [.. ofTrain.SelectMany(field => match.Candidates[field])];
        int date = match.Candidates[Field.DepartureDate].Concat(match.Candidates[Field.Departure]).First();
        var trains = table.Rows.GroupBy(row => string.Join('\n', same.Select(column => row[column])));
        return Has(Field.OrderId) && trains.Any(runs => runs.DistinctBy(row => row[date]).Skip(1).Any());
    }

    /// <summary>The column of each weekday, or -1. In M, T, W, T, F, S, S only its place tells which it is.</summary>
    private int[]? FindWeekdays()
    {
        for (int start = 0; start + FewestWeekdays <= table.Headers.Length; start++)
        {
            if ((WeekdaysFrom(start, firstDay: 0) ?? WeekdaysFrom(start, firstDay: 6)) is { } columns)
            {
                return columns;
            }
        }

        return null;
    }

    private int[]? WeekdaysFrom(int start, int firstDay)
    {
        int[] columns = [-1, -1, -1, -1, -1, -1, -1];
        int count = 0;
        while (
            count < Math.Min(7, table.Headers.Length - start)
            && RunningDays.MayStandFor(table.Headers[start + count].Whole, (firstDay + count) % 7)
        )
        {
            columns[(firstDay + count) % 7] = start + count;
            count++;
        }

        return count >= FewestWeekdays ? columns : null;
    }

    private bool MightHoldIds(int column)
    {
        var cells = Sample(column).ToList();
        return table.Headers.ElementAtOrDefault(column) is { Unit: "" }
            && cells.Count * 2 > Math.Min(table.Rows.Count, RowsLookedAt)
            && Most(column, cell => cell.Any(char.IsAsciiDigit) && cell.Count(char.IsWhiteSpace) < 2);
    }

    private static bool StartsWithDigit(string cell) => char.IsAsciiDigit(cell[0]);

    private bool Has(Field field) => match.Candidates.GetValueOrDefault(field) is { Count: > 0 };

    /// <summary>The user's choice stands.</summary>
    private void KeepIf(Field field, Predicate<int> holds)
    {
        if (!match.Chosen.Contains(field))
        {
            match.Candidates[field] = match.Candidates[field].FindAll(holds);
        }
    }

    private void Move(Field from, Field to, Predicate<int> belongs)
    {
        if (!Has(to) && !match.Chosen.Contains(to))
        {
            match.Candidates[to] = match.Candidates[from].FindAll(belongs);
        }

        Release(from, to);
    }

    private void Release(Field field, Field owner) =>
        KeepIf(field, column => !match.Candidates[owner].Contains(column));

    private IEnumerable<string> Sample(int column) =>
        table.Rows.Select(row => row[column]).Where(cell => !CellText.IsBlank(cell)).Take(RowsLookedAt);

    private bool Most(int column, Func<string, bool> test) => 2 * Sample(column).Count(test) > Sample(column).Count();
}
