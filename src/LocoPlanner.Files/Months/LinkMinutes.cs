using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the running times of one table of links, and estimates times or km that are not known.</summary>
internal sealed class LinkMinutes(TableCells cells)
{
    public const int AssumedKmPerHour = 50;
    public const int FastestKmPerHour = 400;

    private readonly int column = cells.Table[Field.Minutes];
    private readonly int speedColumn = cells.Table[KeptFields.Speed];
    private readonly NumberColumn numbers = new(cells, cells.Table[Field.Minutes]);

    public static int? Assumed(Distance? length) => length is { } known ? At(AssumedKmPerHour, known) : null;

    /// <returns>Null once the problem has been noted.</returns>
    public int? Read(RawRow row, Distance? length)
    {
        if (IsGiven(row))
        {
            return numbers.Minutes(row, column, cells.UnitOf(column));
        }

        int? speed = CellText.IsBlank(row[speedColumn])
            ? AssumedKmPerHour
            : numbers.Count(row, speedColumn, FastestKmPerHour);
        if (length is null || speed is null)
        {
            return null;
        }

        var cause = Message.Of($"This link has no running time, so it is estimated from its km, at {speed} km/h.");
        cells.WarnOnce(row, cells.Table[Field.Km], cause);
        return At(speed.Value, length.Value);
    }

    public bool IsGiven(RawRow row) => column >= 0 && !CellText.IsUnknown(row[column]);

    public Distance? EstimateLength(RawRow row, int? minutes)
    {
        var cause = Message.Of(
            $"This link has no km, so they are estimated from its time, at {AssumedKmPerHour} km/h."
        );
        cells.WarnOnce(row, cells.Table[Field.Km], cause);
        return minutes is { } known ? Distance.FromKm(known * AssumedKmPerHour / 60m) : null;
    }

    private static int At(int kmPerHour, Distance length) => (int)Math.Ceiling(length.Km * 60 / kmPerHour);
}
