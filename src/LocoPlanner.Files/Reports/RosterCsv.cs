using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// The rosters as one table, a row for each leg.
/// Its headers and kinds are the same in every language, as scripts and <c>check</c> read them.
/// </summary>
internal static class RosterCsv
{
    private static readonly object?[] Headers =
    [
        "locomotive",
        "type",
        "kind",
        "order_id",
        "from",
        "departure",
        "to",
        "arrival",
        "km",
        "slack_minutes",
        "service",
    ];

    public static void Write(PlanReport report, Stream output)
    {
        var (clock, stations) = (new Clock(report.Plan.Settings.TimeZone), new StationNames(report.Month.Network));
        var excerpt = new PlanExcerpt(report);
        using var csv = new CsvOutput(output, report.Wording.Culture);

        // Only a month with services has the last column, so that scripts for the others see no change.
        int width = report.Month.Network.Services.Count > 0 ? Headers.Length : Headers.Length - 1;
        csv.Row(Headers.AsSpan(0, width));
        foreach (var roster in excerpt.Rosters)
        {
            foreach (var leg in roster.Legs.Where(excerpt.Holds))
            {
                object?[] row =
                [
                    roster.Locomotive,
                    roster.Type,
                    Keywords.Of(leg.Kind),
                    leg.Order,
                    stations[leg.From],
                    clock.Show(leg.Departure),
                    stations[leg.To],
                    clock.Show(leg.Arrival),
                    PlanTables.LengthOf(leg),
                    leg.SlackMinutes,
                    leg.Service,
                ];
                csv.Row(row.AsSpan(0, width));
            }
        }
    }
}
