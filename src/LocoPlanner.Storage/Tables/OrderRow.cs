using LocoPlanner.Planning;
using Npgsql;
using NpgsqlTypes;

namespace LocoPlanner.Storage;

/// <summary>
/// An order of one revision. Times are as the planner wrote them, with their offset from UTC in minutes if one was
/// given.
/// </summary>
internal sealed record OrderRow(
    Guid RevisionId,
    int Position,
    string OrderId,
    string FromStation,
    DateTime Departure,
    int? DepartureOffset,
    string ToStation,
    DateTime Arrival,
    int? ArrivalOffset,
    string[] Types,
    int Locos,
    long? Metres,
    string? Notes,
    string? File,
    int? Row,
    int? Earlier,
    int? Later
)
{
    private const string Copy = """
        COPY orders (revision_id, position, order_id, from_station, departure, departure_offset, to_station,
                     arrival, arrival_offset, types, locos, metres, notes, file, "row", earlier, later)
        FROM STDIN (FORMAT BINARY)
        """;

    /// <summary>
    /// Synchronous, as the rows only fill a buffer and a task for each value would cost more than the writing.
    /// </summary>
    public static void CopyAll(
        NpgsqlConnection connection,
        Guid revisionId,
        IEnumerable<(int Position, Order Order)> orders
    )
    {
        using var import = connection.BeginBinaryImport(Copy);
        import.Timeout = TimeSpan.FromMinutes(5);
        foreach (var (position, order) in orders)
        {
            import.StartRow();
            import.Write(revisionId);
            import.Write(position);
            import.Write(order.Id);
            import.Write(order.From);
            import.Write(order.Departure.Local, NpgsqlDbType.Timestamp);
            import.Write(order.Departure.OffsetMinutes);
            import.Write(order.To);
            import.Write(order.Arrival.Local, NpgsqlDbType.Timestamp);
            import.Write(order.Arrival.OffsetMinutes);
            import.Write(order.Types.ToArray());
            import.Write(order.Locos);
            import.Write(order.Length?.Metres);
            import.Write(order.Notes);
            import.Write(order.File);
            import.Write(order.Row);
            import.Write(order.EarlierMinutes);
            import.Write(order.LaterMinutes);
        }

        import.Complete();
    }

    public Order ToOrder() =>
        new()
        {
            Id = OrderId,
            From = FromStation,
            Departure = new WallTime(Departure, DepartureOffset),
            To = ToStation,
            Arrival = new WallTime(Arrival, ArrivalOffset),
            Types = Types,
            Locos = Locos,
            Length = Metres is { } metres ? new Distance(metres) : null,
            EarlierMinutes = Earlier,
            LaterMinutes = Later,
            Notes = Notes,
            File = File,
            Row = Row,
        };
}
