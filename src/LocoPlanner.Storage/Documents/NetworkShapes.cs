using LocoPlanner.Planning;
using static LocoPlanner.Storage.ValueShapes;

namespace LocoPlanner.Storage;

/// <summary>The stored shape of a rail network.</summary>
/// <remarks>A network's id is a hash of this JSON. So keep the fields' order, and make a new one Optional.</remarks>
internal static class NetworkShapes
{
    private static readonly Shape<Link> Link = new RecordShape<Link>(() => new("", "", 0, default))
        .Field("from", link => link.From, Text)
        .Field("to", link => link.To, Text)
        .Field("minutes", link => link.Minutes, Integer)
        .Field("length", link => link.Length, Metres)
        .Field("electrified", link => link.Electrified, Flag);

    private static readonly Shape<Station> Station = new RecordShape<Station>(() => new(""))
        .Field("id", station => station.Id, Text)
        .Field("name", station => station.Name, Text)
        .Field("latitude", station => station.Latitude, Exact.OrNull())
        .Field("longitude", station => station.Longitude, Exact.OrNull())
        .Field("turnaroundMinutes", station => station.TurnaroundMinutes, Integer.OrNull());

    private static readonly Shape<LocomotiveType> Type = new RecordShape<LocomotiveType>(() => new("", false))
        .Field("name", type => type.Name, Text)
        .Field("electric", type => type.Electric, Flag);

    private static readonly Shape<Service> Service = new RecordShape<Service>(() => new("", 0))
        .Field("name", service => service.Name, Text)
        .Field("minutes", service => service.Minutes, Integer)
        .Optional("types", service => service.Types, ListOf(Text))
        .Optional("everyMinutes", service => service.EveryMinutes, Integer.OrNull())
        .Optional("everyDistance", service => service.EveryDistance, Metres.OrNull())
        .Optional("includes", service => service.Includes, ListOf(Text))
        .Field("homeOnly", service => service.HomeOnly, Flag)
        .Optional("file", service => service.File, Text)
        .Optional("row", service => service.Row, Integer.OrNull());

    private static readonly Shape<DayOfWeek> Weekday = OneOf(
        ("Monday", DayOfWeek.Monday),
        ("Tuesday", DayOfWeek.Tuesday),
        ("Wednesday", DayOfWeek.Wednesday),
        ("Thursday", DayOfWeek.Thursday),
        ("Friday", DayOfWeek.Friday),
        ("Saturday", DayOfWeek.Saturday),
        ("Sunday", DayOfWeek.Sunday)
    );

    private static readonly Shape<Depot> Depot = new RecordShape<Depot>(() => new(""))
        .Field("station", depot => depot.Station, Text)
        .Optional("services", depot => depot.Services, ListOf(Text))
        .Optional("types", depot => depot.Types, ListOf(Text))
        .Field("opens", depot => depot.Opens, TimeOfDay)
        .Field("closes", depot => depot.Closes, TimeOfDay)
        .Optional("days", depot => depot.Days, ListOf(Weekday))
        .Optional("places", depot => depot.Places, Integer.OrNull())
        .Optional("file", depot => depot.File, Text)
        .Optional("row", depot => depot.Row, Integer.OrNull());

    public static readonly Shape<RailNetwork> Network = new RecordShape<RailNetwork>(() => new())
        .Field("links", network => network.Links, ListOf(Link))
        .Field("stations", network => network.Stations, ListOf(Station))
        .Field("types", network => network.Types, ListOf(Type))
        .Optional("services", network => network.Services, ListOf(Service))
        .Optional("depots", network => network.Depots, ListOf(Depot));
}
