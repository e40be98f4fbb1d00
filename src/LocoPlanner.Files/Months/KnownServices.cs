using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Lends an upload the services and depots from last time, and fits them to a month.</summary>
internal static class KnownServices
{
    /// <summary>
    /// In the month's spelling. Null if they are another railway's: more than half of the depots must be at its
    /// stations.
    /// </summary>
    public static RailNetwork? Lend(RailNetwork known, Month month, Upload upload)
    {
        var stations = new KnownStations(month);
        List<string> depots = [.. known.Depots.Select(depot => depot.Station).Distinct()];
        bool namesNoStation = month is { Orders: [], Network.Links: [] };
        if (!namesNoStation && depots.Count(station => stations.IdOf(station) is not null) * 2 <= depots.Count)
        {
            return null;
        }

        return known with
        {
            Services = [.. known.Services.Select(service => service with { Types = Spell(service.Types) })],
            Depots =
            [
                .. known.Depots.Select(depot =>
                    depot with
                    {
                        Station = stations.IdOf(depot.Station) ?? depot.Station,
                        Types = Spell(depot.Types),
                    }
                ),
            ],
        };

        string[] Spell(IReadOnlyList<string> types) => [.. types.Select(type => upload.Types[type])];
    }

    /// <summary>Without the services, and the types in them, that concern none of the month's locomotives.</summary>
    public static Month FitServices(Month month)
    {
        var types = TypesOf(month);
        var services = month.Network.Services.Where(service => AllOrSome(service.Types, types)).ToList();
        var names = services.Select(service => service.Name).ToHashSet();
        var fitted = services.Select(service =>
            service with
            {
                Types = [.. service.Types.Where(types.Contains)],
                Includes = [.. service.Includes.Where(names.Contains)],
            }
        );
        return month with { Network = month.Network with { Services = [.. fitted] } };
    }

    /// <summary>Without the stations, services and types that the month lacks.</summary>
    public static Month FitDepots(Month month)
    {
        var (types, stations) = (TypesOf(month), new KnownStations(month));
        var services = month.Network.Services.Select(service => service.Name).ToHashSet();
        var fitted =
            from depot in month.Network.Depots
            where services.Count > 0 && stations.IdOf(depot.Station) is not null
            where AllOrSome(depot.Types, types) && AllOrSome(depot.Services, services)
            select depot with
            {
                Services = [.. depot.Services.Where(services.Contains)],
                Types = [.. depot.Types.Where(types.Contains)],
            };
        return month with { Network = month.Network with { Depots = [.. fitted] } };
    }

    private static bool AllOrSome(IReadOnlyList<string> listed, HashSet<string> present) =>
        listed.Count == 0 || listed.Any(present.Contains);

    private static HashSet<string> TypesOf(Month month) =>
        [
            .. month.Orders.SelectMany(order => order.Types).DefaultIfEmpty("LOCO"),
            .. month.Fleet.Select(locomotive => locomotive.Type),
            .. month.Network.Types.Select(type => type.Name),
        ];
}
