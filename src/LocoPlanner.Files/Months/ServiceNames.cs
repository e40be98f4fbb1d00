namespace LocoPlanner.Files;

/// <summary>Brings the names in the tables about services to the month's spelling.</summary>
/// <remarks>A service or type that the month lacks is left as written, for the month's own check to refuse.</remarks>
/// <param name="stations">Null if there are no orders, or the other tables could not all be read.</param>
internal sealed class ServiceNames(Upload upload, KnownStations? stations)
{
    private static readonly Words All = new(en: "all any", hu: "mind minden osszes barmely", de: "alle jede");

    private readonly Dictionary<string, string> services = [];

    /// <summary>The first spelling of a name is kept.</summary>
    public string Add(string service) => services.TryAdd(CellText.NameKey(service), service) ? service : this[service];

    public string this[string service] => services.GetValueOrDefault(CellText.NameKey(service), service);

    /// <returns>Null once the problem has been noted.</returns>
    public string? Service(TableCells cells, RawRow row) =>
        cells.Name(row, cells.Table[ServiceFields.Service]) is { } name ? this[name] : null;

    /// <inheritdoc cref="Service"/>
    public string? Station(TableCells cells, RawRow row) =>
        stations is null
            ? upload.Station(cells, row, cells.Table[ServiceFields.Station])
            : stations.Read(cells, row, cells.Table[ServiceFields.Station]);

    public string[] Services(TableCells cells, RawRow row, Field field)
    {
        string[] names = List(cells, row, field, IsService);
        bool meansAll = field == ServiceFields.Services && names is [var only] && MeansAll(only) && !IsService(only);
        return meansAll ? [] : [.. names.Select(name => this[name]).Distinct()];

        bool IsService(string name) => services.ContainsKey(CellText.NameKey(name));
    }

    public string[] Types(TableCells cells, RawRow row)
    {
        string[] names = List(cells, row, ServiceFields.Types, IsType);
        return names is [var only] && MeansAll(only) && !IsType(only)
            ? []
            : [.. names.Select(name => upload.Types[name]).Distinct()];

        bool IsType(string name) => upload.Types.Find(name) is not null;
    }

    private static bool MeansAll(string name) => name == "*" || All.Has(name);

    /// <summary>Commas part a list only if it has no | and is not one known name.</summary>
    private static string[] List(TableCells cells, RawRow row, Field field, Func<string, bool> isKnown)
    {
        int column = cells.Table[field];
        if (CellText.IsBlank(row[column]) || cells.Required(row, column) is not { } cell)
        {
            return [];
        }

        char[] separators = cell.Contains('|') || isKnown(cell) ? ['|'] : [',', ';'];
        return cell.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }
}
