using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the links, the stations and the locomotive types.</summary>
internal static class NetworkTables
{
    public static RailNetwork Read(Upload upload) =>
        new()
        {
            Links = [.. ReadLinks(upload), .. SquareTable.ReadLinks(upload)],
            Stations = ReadStations(upload),
            Types = ReadTypes(upload),
        };

    private static List<Link> ReadLinks(Upload upload)
    {
        var links = new List<Link>();
        foreach (var cells in upload.TablesOf(TableKind.Links).Where(cells => !cells.Table.IsSquare))
        {
            var table = cells.Table;
            var (minutesColumn, kmColumn, wiresColumn) = (
                table[Field.Minutes] >= 0 ? table[Field.Minutes] : table[Field.Km],
                table[Field.Km],
                table[Field.Electrified]
            );
            var (times, lengths) = (new LinkMinutes(cells), new NumberColumn(cells, kmColumn));
            var byDirection = new Dictionary<string, Link>();
            foreach (var row in cells.Rows())
            {
                string? from = upload.Station(cells, row, table[Field.From]);
                string? to = upload.Station(cells, row, table[Field.To]);

                // A full distance table also lists each station with itself.
                if (from is not null && from == to)
                {
                    continue;
                }

                bool lacksKm = CellText.IsUnknown(row[kmColumn]) && times.IsGiven(row) && !upload.LinksFollowTrains;
                var length = lacksKm ? null : lengths.Length(row, kmColumn, cells.UnitOf(kmColumn));
                int? minutes = upload.LinksFollowTrains ? LinkMinutes.Assumed(length) : times.Read(row, length);
                length = lacksKm ? times.EstimateLength(row, minutes) : length;
                bool? electrified =
                    row[wiresColumn].Length == 0
                        ? true
                        : cells.Keyword(row, wiresColumn, Keywords.IsElectrified, "yes", "no");
                if (from is null || to is null || minutes is null || length is null || electrified is null)
                {
                    continue;
                }

                var link = new Link(from, to, minutes.Value, length.Value, electrified.Value);
                if (link.Length.Km * 60 > (link.Minutes + 1) * LinkMinutes.FastestKmPerHour)
                {
                    cells.WarnOnce(
                        row,
                        minutesColumn,
                        Message.Of(
                            $"""
                            {link.Length.Km} km in {link.Minutes:# minute|# minutes} is faster than any locomotive.
                            Check the units.
                            """
                        )
                    );
                }

                if (
                    byDirection.TryGetValue($"{to}\n{from}", out var back)
                    && back.Electrified == link.Electrified
                    && (back.Minutes != link.Minutes || back.Length != link.Length)
                )
                {
                    cells.WarnOnce(row, minutesColumn, SquareTable.TwoWayWarning(from, to));
                }

                byDirection[$"{from}\n{to}"] = link;
                links.Add(link);
            }
        }

        return links;
    }

    private static List<Station> ReadStations(Upload upload)
    {
        var stations = new Listed<Station>();
        foreach (var cells in upload.TablesOf(TableKind.Stations))
        {
            var table = cells.Table;
            var (name, latitude, longitude, turnaround) = (
                table[Field.StationName],
                table[Field.Latitude],
                table[Field.Longitude],
                table[Field.Turnaround]
            );
            var numbers = new NumberColumn(cells, turnaround);
            foreach (var row in cells.Rows())
            {
                string? id = upload.Station(cells, row, table[Field.Station]);
                var station = new Station(
                    id ?? "",
                    CellText.IsBlank(row[name]) ? null : cells.Name(row, name),
                    CellText.IsBlank(row[latitude]) ? null : numbers.Degrees(row, latitude, 90),
                    CellText.IsBlank(row[longitude]) ? null : numbers.Degrees(row, longitude, 180),
                    CellText.IsBlank(row[turnaround])
                        ? null
                        : numbers.Minutes(row, turnaround, cells.UnitOf(turnaround))
                );
                if (station.TurnaroundMinutes > PlanSettings.MostTurnaroundMinutes)
                {
                    cells.Refuse(
                        row,
                        turnaround,
                        Message.Of(
                            $"""
                            The turnaround must be between 0 and {PlanSettings.MostTurnaroundMinutes} minutes, not
                            {station.TurnaroundMinutes}.
                            """
                        )
                    );
                }

                stations.Add(id, station, cells, row, table[Field.Station]);
            }
        }

        return stations.Items;
    }

    private static List<LocomotiveType> ReadTypes(Upload upload)
    {
        var types = new Listed<LocomotiveType>();
        foreach (var cells in upload.TablesOf(TableKind.Types))
        {
            foreach (var row in cells.Rows())
            {
                string? name = upload.Type(cells, row, cells.Table[Field.Type]);
                int traction = cells.Table[Field.Traction];
                if (cells.Keyword(row, traction, Keywords.IsElectric, "electric", "diesel") is { } electric)
                {
                    types.Add(name, new LocomotiveType(name ?? "", electric), cells, row, cells.Table[Field.Type]);
                }
            }
        }

        return types.Items;
    }

    /// <summary>Things that may be listed twice only if both rows say the same.</summary>
    private sealed class Listed<T>
        where T : class
    {
        private readonly Dictionary<string, Entry> byName = [];

        public List<T> Items { get; } = [];

        public void Add(string? name, T item, TableCells cells, RawRow row, int column)
        {
            if (name is not null && byName.TryAdd(name, new Entry(item, cells.Table.Place, row.Number)))
            {
                Items.Add(item);
            }
            else if (name is not null && byName[name] is var first && !first.Item.Equals(item))
            {
                cells.Refuse(
                    row,
                    column,
                    Message.Of($"{name} is also listed in {first.Place}, row {first.Row:0}, with other values.")
                );
            }
        }

        private sealed record Entry(T Item, string Place, int Row);
    }
}
