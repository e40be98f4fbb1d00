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
            : RosterTable.Read(file, names, options ?? new ReadOptions());
        return given with
        {
            Entries = [.. given.Entries.Select(names.Respell)],
            LightRuns = given
                .LightRuns?.Select(run => run with { Locomotive = names.Locomotive(run.Locomotive) })
                .ToList(),
            Visits = [.. given.Visits.Select(names.Respell)],
            Uncovered = [.. given.Uncovered.Select(id => names.Ids.Find(id) ?? id)],
        };
    }

    /// <inheritdoc cref="Read" path="/param"/>
    /// <exception cref="BadInputException">It cannot be read.</exception>
    public static RosterClaims ReadClaims(InputFile file, ReadOptions? options = null)
    {
        var given = Read(file, new Month { Orders = [] }, options);
        var worked = given.Entries.Select(entry => new KnownOrder(entry.Order, entry.Departure));
        var named = worked.Concat(given.Uncovered.Select(id => new KnownOrder(id, null))).Distinct();

        // A name with several departures is a train number, and no id.
        var ids = named.GroupBy(order => order.Id).Where(same => same.Count() == 1).Select(same => same.First());
        var claims = new RosterClaims
        {
            Orders = [.. ids],
            IsReplan = given.Now is not null,
            ListsUncovered = given.Uncovered.Count > 0,
        };
        if (!PlanJsonReader.IsJson(file))
        {
            return claims;
        }

        var (settings, summary) = PlanJsonReader.ReadSettingsAndSummary(file);
        return claims with { Settings = settings, Summary = summary, ListsUncovered = true };
    }
}
