using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The stations of a month, for a table that may name them but bring in none of its own.</summary>
internal sealed class KnownStations(Month month)
{
    /// <summary>Each guess reads every station's name.</summary>
    private const int MostGuesses = 10;

    private readonly Lazy<Dictionary<string, string>> ids = new(() => IdsByKey(month));
    private readonly Lazy<StationNames> names = new(() => new StationNames(month.Network));
    private int guesses;

    /// <summary>The id of the station that the cell gives by its id or by its name.</summary>
    /// <returns>Null once the problem has been noted.</returns>
    public string? Read(TableCells cells, RawRow row, int column)
    {
        if (cells.Name(row, column) is not { } written)
        {
            return null;
        }

        if (IdOf(written) is { } id)
        {
            return id;
        }

        var cause = Message.Of($"The month knows no station “{written}”. Is it mistyped?");
        string? nearest = guesses++ < MostGuesses ? NearestName.To(written, ids.Value.Values) : null;
        cells.Refuse(row, column, nearest is null ? cause : Message.Of($"{cause} Did you mean “{nearest}”?"));
        return null;
    }

    /// <summary>Null if the month has no station of that id or name.</summary>
    public string? IdOf(string written) => Find(written) ?? Find(names.Value.IdOf(written));

    private string? Find(string id) => ids.Value.GetValueOrDefault(CellText.NameKey(id));

    private static Dictionary<string, string> IdsByKey(Month month)
    {
        HashSet<string> all =
        [
            .. month.Orders.SelectMany(order => new[] { order.From, order.To }),
            .. month.Fleet.Select(locomotive => locomotive.Station).OfType<string>(),
            .. month.Network.Links.SelectMany(link => new[] { link.From, link.To }),
            .. month.Network.Stations.Select(station => station.Id),
        ];
        return all.DistinctBy(CellText.NameKey).ToDictionary(CellText.NameKey);
    }
}
