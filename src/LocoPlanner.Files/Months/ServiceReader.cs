using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Adds to a month all that its tables say about services.</summary>
/// <remarks>A row with a problem is kept, as the month is then refused whole.</remarks>
internal static class ServiceReader
{
    /// <param name="stations">Null if there are no orders, or the other tables could not all be read.</param>
    public static Month AddTo(Month month, Upload upload, KnownStations? stations, LocomotiveNames locomotives)
    {
        var names = new ServiceNames(upload, stations);
        var services = ServiceTable.Read(upload, names);
        var depots = DepotTable.Read(upload, names);
        var visits = new VisitTables(upload, names, locomotives);
        return month with
        {
            Network = month.Network with { Services = services, Depots = depots },
            Fleet = [.. month.Fleet.Select(WithHomeSpelled)],
            History = [.. visits.History()],
            FixedVisits = [.. visits.FixedVisits()],
            Closures = [.. visits.Closures()],
        };

        Locomotive WithHomeSpelled(Locomotive locomotive) =>
            locomotive.Home is { } home && stations?.IdOf(home) is { } id ? locomotive with { Home = id } : locomotive;
    }
}
