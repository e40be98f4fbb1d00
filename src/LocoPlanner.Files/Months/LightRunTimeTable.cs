using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the planner's own times for light runs, such as those of booked paths.</summary>
/// <param name="stations">Null if the other tables could not all be read.</param>
internal sealed class LightRunTimeTable(OrderReferences orders, LocomotiveNames locomotives, KnownStations? stations)
{
    public List<LightRunTime> Read(Upload upload)
    {
        var times = new List<LightRunTime>();
        var runsToOrders = new HashSet<(string, string, string)>();
        foreach (var (cells, style) in upload.DatedTablesOf(TableKind.LightRunTimes))
        {
            var departures = new TimeColumn(cells, Field.LightDeparture, null, style);
            var zones = new ZonedColumns(cells.Table);
            foreach (var row in cells.Rows())
            {
                var departure = zones.Apply(row, Field.LightDeparture, departures.Read(row));
                if (Read(cells, row, departure) is not { } time || times.Contains(time))
                {
                    continue;
                }

                if (time.Order is { } order && !runsToOrders.Add((time.From, time.To, order)))
                {
                    var cause = Message.Of($"The light run to {order} has another time in an earlier row.");
                    cells.Refuse(row, cells.Table[Field.LightDeparture], cause);
                }

                times.Add(time);
            }
        }

        return times;
    }

    private static Message LeftOut(string id) =>
        Message.Of($"There is no order {id}, so the time of its light run is left out.");

    private LightRunTime? Read(TableCells cells, RawRow row, WallTime? departure)
    {
        var table = cells.Table;
        bool leadsToOrder = !CellText.IsBlank(row[table[Field.NextOrder]]);
        string? order = leadsToOrder ? orders.Read(cells, row, table[Field.NextOrder], LeftOut) : null;

        // A run to an order is timed for whoever works it, so its locomotive may have left the fleet since.
        string? locomotive = leadsToOrder
            ? cells.Name(row, table[Field.LocoId])
            : locomotives.Read(cells, row, table[Field.LocoId]);
        string? from = stations?.Read(cells, row, table[Field.From]);
        string? to = stations?.Read(cells, row, table[Field.To]);
        if (locomotive is null || from is null || to is null || departure is null || (leadsToOrder && order is null))
        {
            return null;
        }

        return new LightRunTime(locomotive, from, to, departure.Value) { Order = order };
    }
}
