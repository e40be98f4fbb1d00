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

    public static readonly Shape<RailNetwork> Network = new RecordShape<RailNetwork>(() => new())
        .Field("links", network => network.Links, ListOf(Link))
        .Field("stations", network => network.Stations, ListOf(Station))
        .Field("types", network => network.Types, ListOf(Type));
}
