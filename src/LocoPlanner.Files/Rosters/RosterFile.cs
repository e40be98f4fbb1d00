using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Reads a roster to be judged: a plan as JSON, or a table of locomotives and orders, such as our own CSV or workbook.
/// </summary>
public static class RosterFile
{
    /// <summary>
    /// A table's light runs are left out, as the checker works them out. Names are brought to the month's spelling.
    /// </summary>
    /// <param name="options">
    /// Of its columns, only those for <c>locomotive</c> and for <c>roster.FIELD</c> apply, as
    /// the others are the month's.
    /// </param>
    /// <exception cref="BadInputException">
    /// It cannot be read. An order that the month lacks is not refused here: it is a violation.
    /// </exception>
    public static GivenRoster Read(InputFile file, Month month, ReadOptions? options = null)
    {
        var names = new RosterNames(month);
        var given = PlanJsonReader.IsJson(file)
            ? PlanJsonReader.ReadRoster(file)
            : new GivenRoster([.. RosterTable.Read(file, names, options ?? new ReadOptions())]);
        return given with
        {
            Entries = [.. given.Entries.Select(names.Respell)],
            LightRuns = given
                .LightRuns?.Select(run => run with { Locomotive = names.Locomotive(run.Locomotive) })
                .ToList(),
        };
    }
}
