using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Gives times the offset from UTC that their header, a column of zones or the title states.</summary>
internal sealed class ZonedColumns
{
    private readonly Dictionary<Field, int> offsets = [];
    private readonly int? ofTitle;
    private readonly int zoneColumn;

    public ZonedColumns(Table table)
    {
        foreach (var field in table.Columns.Keys)
        {
            if (HeaderZone.OffsetMinutes(table.Headers[table[field]].Text) is { } offset)
            {
                offsets[field] = offset;
            }
        }

        zoneColumn = table[KeptFields.Zone];
        foreach (
            var row in table.Source.Rows.TakeWhile(row => offsets.Count == 0 && row.Number < table.HeaderRow.Number)
        )
        {
            ofTitle ??= HeaderZone.OfTitle(string.Join(' ', row.Cells));
        }
    }

    public int? OffsetOf(Field field) =>
        offsets.TryGetValue(field, out int offset)
        || (field.Date is { } date && offsets.TryGetValue(date, out offset))
        || offsets.TryGetValue(Field.DepartureDate, out offset)
            ? offset
            : ofTitle;

    /// <summary>An offset in the cell itself comes first.</summary>
    public WallTime? Apply(RawRow row, Field field, WallTime? time) =>
        time is { OffsetMinutes: null } bare
            ? new WallTime(bare.Local, OffsetIn(row[zoneColumn]) ?? OffsetOf(field))
            : time;

    /// <summary>CET is also written for local time in summer, so only UTC counts.</summary>
    private static int? OffsetIn(string cell) =>
        cell is "" ? null : HeaderZone.OffsetMinutes(cell == "Z" ? "UTC" : cell);
}
