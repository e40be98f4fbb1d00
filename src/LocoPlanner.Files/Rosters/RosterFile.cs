using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads a roster to be judged: a plan as JSON, or a table of locomotives and orders, such as our own CSV or workbook.</summary>
public static class RosterFile
{
    /// <summary>Light runs are left out, as the checker works them out. Names are brought to the month's spelling.</summary>
    /// <param name="options">Of its columns, only those for <c>locomotive</c> and for <c>roster.FIELD</c> apply, as the others are the month's.</param>
    /// <exception cref="BadInputException">It cannot be read. An order that the month lacks is not refused here: it is a violation.</exception>
    public static IReadOnlyList<RosterEntry> Read(InputFile file, Month month, ReadOptions? options = null)
    {
        var names = new MonthNames(month);
        return [.. (PlanJsonReader.IsJson(file) ? PlanJsonReader.ReadEntries(file) : RosterTable.Read(file, names, options ?? new ReadOptions())).Select(names.Respell)];
    }
}
