using LocoPlanner.Planning;

namespace LocoPlanner.Files;

internal static class FleetTable
{
    public static List<Locomotive> Read(Upload upload)
    {
        var fleet = new List<Locomotive>();
        var byId = new Dictionary<string, Locomotive>();
        foreach (var cells in upload.TablesOf(TableKind.Fleet))
        {
            var table = cells.Table;
            if (upload.DateStyleOf(table) is not { } style)
            {
                continue;
            }

            var times = new TimeColumn(cells, Field.AvailableFrom, null, style) { AllowsDateAlone = true };
            var zones = new ZonedColumns(table);
            foreach (var row in cells.Rows())
            {
                string? id = cells.Name(row, table[Field.LocoId]);
                string? type = upload.Type(cells, row, table[Field.Type]);
                string? station = CellText.IsBlank(row[table[Field.Whereabouts]])
                    ? null
                    : upload.Station(cells, row, table[Field.Whereabouts]);
                var from = CellText.IsBlank(row[table[Field.AvailableFrom]])
                    ? null
                    : zones.Apply(row, Field.AvailableFrom, times.Read(row));
                if (id is null)
                {
                    continue;
                }

                string? home = CellText.IsBlank(row[table[Field.Home]])
                    ? null
                    : upload.Station(cells, row, table[Field.Home]);
                fleet.Add(
                    new Locomotive(id, type ?? "", station, from)
                    {
                        Home = home,
                        File = table.Place,
                        Row = row.Number,
                    }
                );
                if (!byId.TryAdd(id, fleet[^1]))
                {
                    cells.Refuse(
                        row,
                        table[Field.LocoId],
                        Message.Of($"Locomotive {id} is also listed in {byId[id].File}, row {byId[id].Row:0}.")
                    );
                }
            }
        }

        return fleet;
    }
}
