using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Works out the km between two stops of a train, in a table with a row for each stop.</summary>
/// <remarks>
/// A stop's km may count from the last stop, or from the start of the train or the line.
/// Only the second kind runs one way along every train.
/// </remarks>
internal sealed class StopLengths
{
    private readonly Dictionary<int, decimal> byRow = [];
    private readonly bool arePositions;

    public StopLengths(TableCells cells, List<List<RawRow>> trains)
    {
        int column = cells.Table[Field.Km];
        var numbers = new NumberColumn(cells, column);
        foreach (var row in cells.Table.Rows.Where(row => !CellText.IsBlank(row[column])))
        {
            byRow[row.Number] = numbers.Length(row, column, cells.UnitOf(column))?.Km ?? 0;
        }

        arePositions = trains.TrueForAll(RunsOneWay);
        if (byRow.Count > 0)
        {
            var cause = arePositions
                ? Message.Of($"The km of a stop are read as counted from the start of its train or line.")
                : Message.Of($"The km of a stop are read as counted from the stop before it.");
            cells.WarnOnce(cells.Table.HeaderRow, column, cause);
        }
    }

    /// <summary>As a cell with its unit. Blank where the stops do not tell.</summary>
    /// <param name="stops">From the start of a section to its end.</param>
    public string Along(List<RawRow> stops, bool startsTrain)
    {
        decimal? start = KmAt(stops[0]) ?? (startsTrain ? 0 : null);
        var km =
            arePositions ? KmAt(stops[^1]) - start
            : startsTrain && start > 0 ? null
            : stops.Skip(1).Aggregate((decimal?)0, (sum, stop) => sum + KmAt(stop));

        // Four decimals cannot pass for a group of thousands.
        return km is { } known and not 0
            ? string.Create(CultureInfo.InvariantCulture, $"{Math.Abs(known):0.0000} km")
            : "";
    }

    private decimal? KmAt(RawRow stop) => byRow.TryGetValue(stop.Number, out decimal km) ? km : null;

    private bool RunsOneWay(List<RawRow> train)
    {
        List<decimal> kms = [.. train.Select(KmAt).OfType<decimal>()];
        return kms.Zip(kms.Skip(1), (one, next) => Math.Sign(next - one)).Distinct().Count() <= 1;
    }
}
