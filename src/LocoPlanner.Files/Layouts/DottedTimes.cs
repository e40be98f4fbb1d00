using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Settles from all of a table's times whether 0.45 is on the clock, or a spreadsheet's fraction of a day.
/// </summary>
internal static class DottedTimes
{
    private static readonly Field[] Times = [Field.Departure, Field.Arrival, Field.OutageFrom, Field.Until];

    public static Table Resolve(Table table, Findings findings)
    {
        int[] columns = TimeColumnsOf(table);
        int[] dotted = Array.FindAll(columns, column => Any(column, IsDotted) && !Any(column, IsFraction));
        if (dotted.Length == 0)
        {
            return table;
        }

        bool isSure = Array.Exists(dotted, column =>
            Any(column, cell => DottedClock.Parse(cell) is { MayBeFraction: false })
        );
        if (!isSure && !Array.Exists(columns, column => Any(column, cell => cell.Contains(':'))))
        {
            return table;
        }

        var cells = new TableCells(table, findings);
        return table with { Rows = table.Rows.ConvertAll(row => dotted.Aggregate(row, WithColon)) };

        RawRow WithColon(RawRow row, int column)
        {
            // A spreadsheet shortens 5.00 to 5.
            string text =
                row[column] is { Length: 1 or 2 } hour && hour.All(char.IsAsciiDigit) ? $"{hour}.00" : row[column];
            if (DottedClock.Parse(text) is not { } clock)
            {
                return row;
            }

            if (!isSure)
            {
                cells.WarnOnce(
                    row,
                    column,
                    Message.Of($"“{row[column]}” is read as {clock}, not as a fraction of a day.")
                );
            }

            return row.With(column, clock.ToString());
        }

        bool Any(int column, Predicate<string> test) => table.Rows.Exists(row => test(row[column]));
    }

    public static int[] TimeColumnsOf(Table table) =>
        Array.FindAll(Array.ConvertAll(Times, field => table[field]), column => column >= 0);

    private static bool IsDotted(string cell) => DottedClock.Parse(cell) is not null;

    private static bool IsFraction(string cell) => cell is ['0', '.' or ',', ..] && !IsDotted(cell);
}
