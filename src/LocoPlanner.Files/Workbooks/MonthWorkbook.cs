using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A month's tables as a workbook, in the clean form, which reads back to the same month.</summary>
public static class MonthWorkbook
{
    private static readonly WallTime AnyTime = new(DateTime.UnixEpoch);

    /// <summary>Outages and assignments have no table, and are left out.</summary>
    /// <param name="wording">Sets only how dates are shown.</param>
    public static void Write(Month month, Stream output, Wording? wording = null)
    {
        using var workbook = new WorkbookOutput(wording ?? Wording.English);
        AddTables(workbook, month);
        workbook.Save("", output);
    }

    /// <summary>An empty table keeps its sheet, ready to be filled in.</summary>
    internal static void AddTables(WorkbookOutput workbook, Month month)
    {
        var network = month.Network;
        workbook.AddSheet(Orders(month.Orders), ["", "", AnyTime, "", AnyTime, "", 0, 0m]);
        workbook.AddSheet(
            new(
                "links",
                ["from", "to", "minutes", "km", "electrified"],
                [
                    .. network.Links.Select(
                        object?[] (link) =>
                            [link.From, link.To, link.Minutes, link.Length.Km, link.Electrified ? "yes" : "no"]
                    ),
                ]
            ),
            ["", "", 0, 0m, ""]
        );
        workbook.AddSheet(
            new(
                "stations",
                ["station", "name", "lat", "lon", "turnaround"],
                [
                    .. network.Stations.Select(
                        object?[] (station) =>
                            [station.Id, station.Name, station.Latitude, station.Longitude, station.TurnaroundMinutes]
                    ),
                ]
            ),
            ["", "", 0m, 0m, 0]
        );
        workbook.AddSheet(
            new(
                "types",
                ["type", "traction"],
                [.. network.Types.Select(object?[] (type) => [type.Name, type.Electric ? "electric" : "diesel"])]
            )
        );
        workbook.AddSheet(
            new(
                "fleet",
                ["loco_id", "type", "station", "available_from"],
                [
                    .. month.Fleet.Select(
                        object?[] (locomotive) =>
                            [locomotive.Id, locomotive.Type, locomotive.Station, Cell(locomotive.AvailableFrom)]
                    ),
                ]
            ),
            ["", "", "", AnyTime]
        );
        workbook.AddSheet(
            new(
                "connections",
                ["before", "after", "rule"],
                [
                    .. month.Connections.Select(
                        object?[] (choice) =>
                            [choice.Before, choice.After, choice.Rule == ConnectionRule.Keep ? "keep" : "forbid"]
                    ),
                ]
            )
        );
    }

    private static ReportTable Orders(IReadOnlyList<Order> orders)
    {
        var notes = orders
            .Select(order =>
                (order.Notes ?? "")
                    .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                    .Select(Note)
                    .ToLookup(note => note.Header, note => note.Value)
            )
            .ToList();
        var headers = new List<string>();
        foreach (var own in notes)
        {
            // Each new header goes after the one that this order has before it, which restores the order of the original columns.
            int place = 0;
            foreach (string header in own.Select(note => note.Key))
            {
                if (!headers.Contains(header))
                {
                    headers.Insert(place, header);
                }

                place = headers.IndexOf(header) + 1;
            }
        }

        return new(
            "orders",
            ["order_id", "from", "departure", "to", "arrival", "types", "locos", "km", .. headers],
            [
                .. orders.Select(
                    object?[] (order, index) =>
                        [
                            order.Id,
                            order.From,
                            Cell(order.Departure),
                            order.To,
                            Cell(order.Arrival),
                            string.Join('|', order.Types),
                            order.Locos,
                            order.Length?.Km,
                            .. headers.Select(header => string.Join(' ', notes[index][header])),
                        ]
                ),
            ]
        );
    }

    /// <summary>A note under a field's own name would rival that field when the workbook is read.</summary>
    private static (string Header, string Value) Note(string line) =>
        line.Split(": ", 2) is [{ Length: > 0 } header, var value]
            ? (
                Array.Exists(Schema.Orders.Fields, field =>
                    field != Field.DepartureDate
                    && field != Field.ArrivalDate
                    && field.Match(new Header(header)) == Field.OwnName
                )
                    ? $"note {header}"
                    : header,
                value
            )
            : ("notes", line);

    /// <summary>Excel's dates have no offset, so a time with one is written as text.</summary>
    private static object? Cell(WallTime? time) => time?.OffsetMinutes is null ? time : time.Value.ToString();
}
