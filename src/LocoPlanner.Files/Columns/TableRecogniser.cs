namespace LocoPlanner.Files;

/// <summary>
/// Finds a table's header row, its kind and the column of each field. It never chooses between two equal candidates.
/// </summary>
internal sealed class TableRecogniser(ColumnChoices choices)
{
    /// <summary>How far down the header may stand.</summary>
    public const int MostTitleRows = 30;

    /// <summary>Outages share their headers with the other kinds, so their cells have a say as well.</summary>
    private static readonly Schema[] KnownByHeaders = [.. Schema.All.Except([Schema.Outages, .. ServiceFields.Tables])];

    public Table Recognise(RawTable source)
    {
        var (match, index) = BestMatch(source, KnownByHeaders);
        bool isPlainlyOther = match is { RequiredFound: > 2 } && match.RequiredFound == match.Schema.Required.Length;
        if (!isPlainlyOther && BestMatch(source, ServiceFields.Tables) is ({ } ofServices, var row))
        {
            return Settle(source, row, ofServices);
        }

        if (!isPlainlyOther && FindOutages(source) is { } outages)
        {
            return outages;
        }

        if (match is null || match.RequiredFound < match.Schema.Required.Length)
        {
            if (SquareLayout.Find(source, MostTitleRows) is { } square)
            {
                return square;
            }
        }

        if (match is null)
        {
            index = TableLayout.LikelyHeaderRow(source.Rows);
            return TableLayout.Cut(source, index, TableLayout.HeadersOf(source.Rows[index]));
        }

        var table = Settle(source, index, match);

        // A roster that lists times and stations has every column of an orders table, but says
        // what kind of leg each row is.
        bool hasKinds = table.Kind == TableKind.Orders && Match(Schema.Roster, match.Headers).Has(Field.LegKind);
        return hasKinds && RecogniseAs(Schema.Roster, source) is var roster && IsRosterOfLegs(roster) ? roster : table;
    }

    /// <summary>For a table that has to be of this kind, however few of its headers are known.</summary>
    public Table RecogniseAs(Schema schema, RawTable source)
    {
        var (match, index) = BestMatch(source, [schema]);
        index = match is null ? TableLayout.LikelyHeaderRow(source.Rows) : index;
        return Settle(source, index, match ?? Match(schema, TableLayout.HeadersOf(source.Rows[index])));
    }

    public static bool IsRosterOfLegs(Table table) =>
        table.Kind == TableKind.Roster
        && table[Field.Locomotive] >= 0
        && table[Field.LegKind] is var column and >= 0
        && table.Rows.Take(50).Any(row => Keywords.LegKindOf(row[column]) == Planning.LegKind.Haul);

    private Table? FindOutages(RawTable source)
    {
        if (BestMatch(source, [Schema.Outages]) is not ({ } match, var index))
        {
            return null;
        }

        var table = Settle(source, index, match);
        return OutageLayout.Fits(table, Match(Schema.Fleet, match.Headers)) ? table : null;
    }

    private ColumnMatch Match(Schema schema, Header[] headers) =>
        new(schema, TableLayout.WithUniqueTexts(headers), choices);

    private (ColumnMatch? Match, int Index) BestMatch(RawTable source, Schema[] schemas)
    {
        (ColumnMatch? Match, int Index) best = (null, 0);
        int bestScore = 0;
        for (int index = 0; index < Math.Min(source.Rows.Count, MostTitleRows); index++)
        {
            var row = source.Rows[index];
            Try(TableLayout.HeadersOf(row));
            if (index > 0 && source.Rows[index - 1].Filled > 1)
            {
                Try(TableLayout.HeadersOf(source.Rows[index - 1], row));
            }

            // A header of three or more fields that lacks none is no accident of a title.
            if (
                best.Match is { RequiredFound: > 2 } found
                && found.RequiredFound == found.Schema.Required.Length
                && index > best.Index
            )
            {
                break;
            }

            void Try(Header[] headers)
            {
                // Most rows are data, and name no field of any table.
                headers = TableLayout.WithUniqueTexts(headers);
                bool namesAny = Array.Exists(headers, header => Schema.Knows(header) || choices.Mentions(header));
                foreach (var schema in namesAny ? schemas : [])
                {
                    if (new ColumnMatch(schema, headers, choices) is var match && match.Score > bestScore)
                    {
                        (best, bestScore) = ((match, index), match.Score);
                    }
                }
            }
        }

        return best;
    }

    private static Table Settle(RawTable source, int index, ColumnMatch match)
    {
        var table = TableLayout.Cut(source, index, match.Headers) with { Schema = match.Schema, Chosen = match.Chosen };
        var kept = new KeptColumns(table, match);
        kept.Settle();
        foreach (var time in match.Schema.Fields.Where(field => field.Date is not null))
        {
            PairDateWithTime(table, match, time, time.Date!);
        }

        foreach (var field in KeptFields.With(match.Schema))
        {
            var candidates = match.Candidates[field].FindAll(column => column < table.Headers.Length);
            if (candidates.Count == 1)
            {
                table.Columns[field] = candidates[0];
            }
            else if (candidates.Count > 1)
            {
                table.Doubts.Add((field, candidates, true));
            }
            else if (match.Schema.Required.Contains(field) && !kept.CanDoWithout(field))
            {
                table.Doubts.Add((field, match.Unclaimed().FindAll(column => column < table.Headers.Length), false));
            }
        }

        if (match.Schema.Required.Length > 1)
        {
            TableLayout.DropFooter(table.Rows);
        }

        // What is left of a row once its fields are empty is a note in the margin.
        int[] used = [.. table.Columns.Values];
        table.Rows.RemoveAll(row => table.Doubts.Count == 0 && IsEmptyIn(row, used));
        return table;
    }

    private static bool IsEmptyIn(RawRow row, int[] columns)
    {
        foreach (int column in columns)
        {
            if (row[column].Length > 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Headers say little about which column has the date and which the time, so the cells decide.</summary>
    private static void PairDateWithTime(Table table, ColumnMatch match, Field time, Field date)
    {
        var (times, dates) = (match.Candidates[time], match.Candidates[date]);
        if (times.Count == 0 && match.Has(time))
        {
            (times, dates) = (dates, []);
        }

        if (!match.Chosen.Contains(time))
        {
            List<int> named =
            [
                .. Enumerable.Range(0, table.Headers.Length).Where(column => time.Match(table.Headers[column]) > 0),
            ];
            var (clocks, days) = (
                named.FindAll(column => All(column, IsClock)),
                named.FindAll(column => All(column, IsDay))
            );
            if (named.Count == 2 && clocks.Count == 1 && days.Count == 1)
            {
                (times, dates) = (clocks, match.Chosen.Contains(date) ? dates : days);
            }
        }

        // Beside times that have their own dates, a date column is only a note.
        bool needsDate = times.Count != 1 || table.Rows.Exists(LacksDate);
        match.Candidates[time] = times;
        match.Candidates[date] = needsDate ? dates : [];

        bool LacksDate(RawRow row) =>
            CellText.IsBlank(row[times[0]])
                ? time == Field.Until && dates.Exists(column => row[column].Length > 0)
                : IsClock(row[times[0]]);

        bool All(int column, Func<string, bool> test) =>
            table.Rows.Take(20).Select(row => row[column]).Where(cell => cell.Length > 0).DefaultIfEmpty("?").All(test);
    }

    public static bool IsClock(string cell) =>
        cell is not [_, _, _, _, '-', _, _, '-', ..]
        && (WrittenTime.TryParse(cell, out var time) ? !time.HasDate : IsClockLikeNumber(cell));

    /// <summary>4,10 or 410, which only the whole column shows to be times.</summary>
    private static bool IsClockLikeNumber(string cell) =>
        DottedClock.Parse(cell) is not null || (cell.Length is > 0 and < 4 && cell.All(char.IsAsciiDigit));

    public static bool IsDay(string cell) =>
        WrittenTime.TryParse(cell, out var time) && time.HasDate && time.Seconds is null or 0;
}
