using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Turns a column for each date, ticked where the train runs, into a row for each run.</summary>
internal static class DateColumns
{
    public static Table Resolve(Table table, LeftOutRows leftOut, Findings findings)
    {
        bool hasNoDates =
            table[Field.DepartureDate] < 0
            && table.Rows is [var first, ..]
            && TableRecogniser.IsClock(first[table[Field.Departure]])
            && !table.Repeats;
        int[] days = hasNoDates ? [.. Enumerable.Range(0, table.Headers.Length).Where(IsHeadedByDate)] : [];
        if (days.Length == 0)
        {
            return table;
        }

        table = table.WithColumn(Field.DepartureDate, Field.DepartureDate.Name);
        var cells = new TableCells(table, findings);
        var runs = new List<RawRow>();

        // One run over the limit is enough for the refusal.
        foreach (var row in table.Rows.TakeWhile(_ => runs.Count <= InputLimits.MostOrders))
        {
            int[] ticked = Array.FindAll(days, column => DayMarks.Read(cells, row, column) == true);
            if (ticked.Length == 0)
            {
                leftOut.Add(table, row, Message.Of($"It runs on none of the days on which it is valid."));
            }

            var bare = row with { Cells = [.. row.Cells.Select((cell, at) => days.Contains(at) ? "" : cell)] };
            runs.AddRange(ticked.Select(column => bare.With(table[Field.DepartureDate], table.Headers[column].Text)));
        }

        return table with
        {
            Rows = runs,
        };

        bool IsHeadedByDate(int column) => TableRecogniser.IsDay(table.Headers[column].Text);
    }
}
