using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the services and their limits.</summary>
internal static class ServiceTable
{
    public static List<Service> Read(Upload upload, ServiceNames names)
    {
        // A service may include one that stands below it.
        foreach (var table in upload.TablesOf(TableKind.Services).Select(cells => cells.Table))
        {
            table.Rows.ForEach(row => names.Add(row[table[ServiceFields.Service]]));
        }

        return [.. upload.TablesOf(TableKind.Services).SelectMany(cells => Read(cells, names))];
    }

    private static IEnumerable<Service> Read(TableCells cells, ServiceNames names)
    {
        var durations = new LimitColumn(cells, ServiceFields.Minutes);
        var hours = new LimitColumn(cells, ServiceFields.EveryHours);
        var lengths = new LimitColumn(cells, ServiceFields.EveryKm);
        int homeOnly = cells.Table[ServiceFields.HomeOnly];
        foreach (var row in cells.Rows())
        {
            yield return new Service(names.Service(cells, row) ?? "", durations.Minutes(row, usualUnit: 1) ?? 0)
            {
                Types = names.Types(cells, row),
                EveryMinutes = hours.IsGiven(row) ? hours.Minutes(row, usualUnit: 60) : null,
                EveryDistance = lengths.IsGiven(row) ? lengths.Length(row) : null,
                Includes = names.Services(cells, row, ServiceFields.Includes),
                HomeOnly = !CellText.IsBlank(row[homeOnly]) && cells.Keyword(row, homeOnly, IsYes, "yes", "no") == true,
                File = cells.Table.Place,
                Row = row.Number,
            };
        }
    }

    private static bool? IsYes(string cell) =>
        Vocabulary.Yes.Has(cell) ? true
        : Vocabulary.No.Has(cell) ? false
        : null;
}
