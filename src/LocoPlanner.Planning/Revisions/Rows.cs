namespace LocoPlanner.Planning;

/// <summary>Edits a month's small tables. A row is known by what it says, and not by where it was read.</summary>
internal static class Rows
{
    /// <summary>The table with a row in the place of <paramref name="old"/>, or at its end if that is null.</summary>
    public static List<T> With<T>(IReadOnlyList<T> table, T? old, T row)
        where T : class
    {
        List<T> rows = [.. table];
        if (old is null)
        {
            rows.Add(row);
        }
        else
        {
            rows[IndexOf(rows, old)] = row;
        }

        return rows;
    }

    public static List<T> Without<T>(IReadOnlyList<T> table, T row)
        where T : class
    {
        List<T> rows = [.. table];
        rows.RemoveAt(IndexOf(rows, row));
        return rows;
    }

    /// <summary>The rows of one table that the other lacks.</summary>
    public static IEnumerable<T> Beyond<T>(IEnumerable<T> table, IEnumerable<T> other)
        where T : class => table.ExceptBy(other.Select(Content), Content);

    private static int IndexOf<T>(List<T> rows, T row)
        where T : class =>
        rows.FindIndex(each => Content(each).Equals(Content(row))) is var index and >= 0
            ? index
            : throw new BadInputException(Message.Of($"This entry has been changed or removed meanwhile."));

    /// <summary>Equal for rows that say the same.</summary>
    private static object Content(object row) =>
        row switch
        {
            Service service => (
                (service.Name, service.Minutes, service.EveryMinutes, service.EveryDistance, service.HomeOnly),
                Joined(service.Types),
                Joined(service.Includes)
            ),
            Depot depot => (
                (depot.Station, depot.Opens, depot.Closes, depot.Places),
                Joined(depot.Services),
                Joined(depot.Types),
                Joined(depot.Days)
            ),
            LastService last => last with { File = null, Row = null },
            FixedVisit visit => visit with { File = null, Row = null },
            DepotClosure closure => closure with { File = null, Row = null },
            _ => row,
        };

    private static string Joined<T>(IEnumerable<T> items) => string.Join('|', items.Order());
}
