using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Gives times the offset from UTC that their header states.</summary>
internal sealed class ZonedColumns(Table table)
{
    private readonly Dictionary<Field, int?> offsets = table.Columns.ToDictionary(
        column => column.Key,
        column => HeaderZone.OffsetMinutes(table.Headers[column.Value].Text)
    );

    public int? OffsetOf(Field field) =>
        offsets.GetValueOrDefault(field)
        ?? (field.Date is { } date ? offsets.GetValueOrDefault(date) : null)
        ?? offsets.GetValueOrDefault(Field.DepartureDate);

    /// <summary>An offset in the cell itself comes first.</summary>
    public WallTime? Apply(Field field, WallTime? time) =>
        time is { OffsetMinutes: null } bare ? new WallTime(bare.Local, OffsetOf(field)) : time;
}
