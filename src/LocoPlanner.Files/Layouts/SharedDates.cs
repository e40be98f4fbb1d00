namespace LocoPlanner.Files;

/// <summary>
/// Gives each order the date that is written once for its day: above it, in a heading or on its sheet.
/// </summary>
internal static class SharedDates
{
    public static Table Fill(Table table, Headings headings)
    {
        int departure = table[Field.Departure];
        int dates = table[Field.DepartureDate];
        bool repeats = table[KeptFields.ValidTo] >= 0 || table[KeptFields.Validity] >= 0;
        table = dates < 0 ? table : WithYears(table, dates, headings);
        if (repeats || !table.Rows.Exists(LacksDate))
        {
            return table;
        }

        string? ofSheet =
            dates < 0 && table.Source.Sheet is { } sheet ? Headings.DayIn(sheet) ?? headings.WithYear(sheet) : null;
        if (dates < 0 && ofSheet is null && !table.Rows.Exists(row => headings.Above(row).Day is not null))
        {
            return table;
        }

        // Where the rows of one day each have their date, a blank is a slip, and stays to be reported.
        bool isOncePerDay = !table
            .Rows.Zip(table.Rows.Skip(1))
            .Any(pair => pair.First[dates].Length > 0 && pair.First[dates] == pair.Second[dates]);
        table = table.WithColumn(Field.DepartureDate, Field.DepartureDate.Name);
        dates = table[Field.DepartureDate];
        var rows = new List<RawRow>(table.Rows.Count);
        string? heading = null;
        string? current = ofSheet;
        foreach (var row in table.Rows)
        {
            string? above = headings.Above(row).Day;
            (current, heading) = (above == heading ? current : above, above);
            current = row[dates].Length > 0 && isOncePerDay ? row[dates] : current;
            rows.Add(current is not null && LacksDate(row) ? row.With(dates, current) : row);
        }

        return table with
        {
            Rows = rows,
        };

        bool LacksDate(RawRow row) => row[dates].Length == 0 && TableRecogniser.IsClock(row[departure]);
    }

    private static Table WithYears(Table table, int dates, Headings headings) =>
        table with
        {
            Rows = table.Rows.ConvertAll(row =>
                !TableRecogniser.IsDay(row[dates]) && headings.WithYear(row[dates], row) is { } day
                    ? row.With(dates, day)
                    : row
            ),
        };
}
