namespace LocoPlanner.Files;

/// <summary>The fields of one kind of table.</summary>
/// <param name="Name">As in <c>--column TABLE.FIELD=HEADER</c>.</param>
/// <param name="Telling">The fields that set it apart from the other kinds.</param>
internal sealed record Schema(TableKind Kind, string Name, Field[] Required, Field[] Optional, Field[] Telling)
{
    public static Schema Orders { get; } =
        new(
            TableKind.Orders,
            "orders",
            [Field.OrderId, Field.From, Field.Departure, Field.To, Field.Arrival],
            [
                Field.Types,
                Field.Locos,
                Field.Km,
                Field.AssignedTo,
                Field.Earlier,
                Field.Later,
                Field.DepartureDate,
                Field.ArrivalDate,
            ],
            [Field.Departure, Field.Arrival]
        );

    /// <summary>The columns of a clean table of orders, whose times hold their dates.</summary>
    public static Field[] OrderColumns { get; } = [.. Orders.Fields.Except([Field.DepartureDate, Field.ArrivalDate])];

    public static Schema Roster { get; } =
        new(
            TableKind.Roster,
            "roster",
            [Field.Locomotive, Field.OrderId],
            [
                Field.Type,
                Field.LegKind,
                Field.Visit,
                Field.From,
                Field.Departure,
                Field.To,
                Field.Arrival,
                Field.DepartureDate,
                Field.ArrivalDate,
            ],
            [Field.Locomotive]
        );

    public static Schema Fleet { get; } =
        new(
            TableKind.Fleet,
            "fleet",
            [Field.LocoId, Field.Type],
            [Field.Whereabouts, Field.AvailableFrom, Field.Home],
            [Field.LocoId]
        );

    public static Schema Outages { get; } =
        new(
            TableKind.Outages,
            "outages",
            [Field.LocoId, Field.OutageFrom],
            [Field.Until, Field.OutageStation, Field.Reason, Field.OutageFromDate, Field.UntilDate],
            [Field.LocoId]
        );

    /// <summary>Of two that fit a table equally well, the earlier is taken.</summary>
    public static Schema[] All { get; } =
    [
        Orders,
        new(TableKind.Links, "links", [Field.From, Field.To, Field.Minutes, Field.Km], [Field.Electrified], []),
        Roster,
        Fleet,
        new(TableKind.Connections, "connections", [Field.Before, Field.After, Field.Rule], [], []),
        new(TableKind.Types, "types", [Field.Type, Field.Traction], [], [Field.Traction]),
        new(
            TableKind.Stations,
            "stations",
            [Field.Station],
            [Field.StationName, Field.Latitude, Field.Longitude, Field.Turnaround],
            []
        ),
        new(
            TableKind.LightRunTimes,
            "light_run_times",
            [Field.LocoId, Field.From, Field.To, Field.LightDeparture],
            [Field.NextOrder],
            [Field.LightDeparture]
        ),
        Outages,
        .. ServiceFields.Tables,
    ];

    private static readonly HashSet<string> KnownHeaders =
    [
        .. All.SelectMany(schema => schema.Fields).Distinct().SelectMany(field => field.Headers),
    ];

    public Field[] Fields { get; } = [.. Required, .. Optional];

    public static bool Knows(Header header) =>
        KnownHeaders.Contains(header.Whole) || KnownHeaders.Contains(header.Name);
}
