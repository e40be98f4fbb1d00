using LocoPlanner.Planning;
using static LocoPlanner.Files.ServiceRows;

namespace LocoPlanner.Files;

/// <summary>A month's tables as a workbook, in the clean form, which reads back to the same month.</summary>
public static class MonthWorkbook
{
    private static readonly WallTime AnyTime = new(DateTime.UnixEpoch);

    /// <param name="wording">Sets only how dates are shown.</param>
    public static void Write(Month month, Stream output, Wording? wording = null) =>
        Write(month, output, wording ?? Wording.English, stamp: null);

    /// <param name="stamp">Says on every sheet which revision this is. It is passed over on reading.</param>
    internal static void Write(Month month, Stream output, Wording wording, string? stamp)
    {
        using var workbook = new WorkbookOutput(wording) { Stamp = stamp };
        AddTables(workbook, month);
        workbook.Save("", output);
    }

    /// <summary>An empty table keeps its sheet, ready to be filled in.</summary>
    internal static void AddTables(WorkbookOutput workbook, Month month)
    {
        var network = month.Network;
        workbook.AddSheet(Orders(month), ["", "", AnyTime, "", AnyTime, "", 0, 0m]);
        Add("links", ["from", "to", "minutes", "km", "electrified"], network.Links.Select(Row), ["", "", 0, 0m, ""]);
        Add(
            "stations",
            ["station", "name", "lat", "lon", "turnaround"],
            network.Stations.Select(Row),
            ["", "", 0m, 0m, 0]
        );
        Add("types", ["type", "traction"], network.Types.Select(Row));
        Add(
            "fleet",
            ["loco_id", "type", "station", "available_from", "home"],
            month.Fleet.Select(Row),
            ["", "", "", AnyTime]
        );
        Add(
            "outages",
            ["loco_id", "from", "until", "station", "reason"],
            month.Outages.Select(Row),
            ["", AnyTime, AnyTime]
        );
        Add("connections", ["before", "after", "rule"], month.Connections.Select(Row));
        workbook.AddSheet(Services(network.Services), ["", 0, "", 0m, 0m]);
        workbook.AddSheet(Depots(network.Depots), ["", "", "", "", "", "", 0]);
        workbook.AddSheet(History(month.History), ["", "", AnyTime, 0m]);
        workbook.AddSheet(FixedVisits(month.FixedVisits), ["", "", "", AnyTime]);
        workbook.AddSheet(Closures(month.Closures));
        Add(
            "light_run_times",
            ["loco_id", "from", "to", "light_departure", "next_order"],
            month.LightRunTimes.Select(Row),
            ["", "", "", AnyTime]
        );

        void Add(string name, string[] headers, IEnumerable<object?[]> rows, object?[]? examples = null) =>
            workbook.AddSheet(new ReportTable(name, headers, [.. rows]), examples);
    }

    private static object?[] Row(Link link) =>
        [link.From, link.To, link.Minutes, link.Length.Km, link.Electrified ? "yes" : "no"];

    private static object?[] Row(Station station) =>
        [station.Id, station.Name, station.Latitude, station.Longitude, station.TurnaroundMinutes];

    private static object?[] Row(LocomotiveType type) => [type.Name, type.Electric ? "electric" : "diesel"];

    private static object?[] Row(Locomotive locomotive) =>
        [locomotive.Id, locomotive.Type, locomotive.Station, Cell(locomotive.AvailableFrom), locomotive.Home];

    private static object?[] Row(Outage outage) =>
        [outage.Locomotive, Cell(outage.From), Cell(outage.Until), outage.Station, outage.Reason];

    private static object?[] Row(ConnectionChoice choice) =>
        [choice.Before, choice.After, choice.Rule == ConnectionRule.Keep ? "keep" : "forbid"];

    private static object?[] Row(LightRunTime time) =>
        [time.Locomotive, time.From, time.To, Cell(time.Departure), time.Order];

    private static ReportTable Orders(Month month)
    {
        var assigned = month.Assignments.ToLookup(assignment => assignment.Order, assignment => assignment.Locomotive);
        var notes = month.Orders.Select(NotesOf).ToList();
        var headers = new List<string>();
        foreach (var own in notes)
        {
            // Each new header goes after the one that this order has before it, which restores the
            // order of the original columns.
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

        var fields = Schema.OrderColumns.Select(field => field.Name);
        return new("orders", [.. fields, .. headers], [.. month.Orders.Select(OrderRow)]);

        object?[] OrderRow(Order order, int index) =>
            [
                order.Id,
                order.From,
                Cell(order.Departure),
                order.To,
                Cell(order.Arrival),
                string.Join('|', order.Types),
                order.Locos,
                order.Length?.Km,
                assigned[order.Id].FirstOrDefault(),
                order.EarlierMinutes,
                order.LaterMinutes,
                .. headers.Select(header => string.Join(' ', notes[index][header])),
            ];
    }

    private static ILookup<string, string> NotesOf(Order order)
    {
        string[] lines = (order.Notes ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return lines.Select(Note).ToLookup(note => note.Header, note => note.Value);
    }

    /// <summary>A note under a field's own name would rival that field when the workbook is read.</summary>
    private static (string Header, string Value) Note(string line)
    {
        if (line.Split(": ", 2) is not [{ Length: > 0 } header, var value])
        {
            return ("notes", line);
        }

        bool isRival = Schema.OrderColumns.Any(field => field.Match(new Header(header)) == Field.OwnName);
        return (isRival ? $"note {header}" : header, value);
    }
}
