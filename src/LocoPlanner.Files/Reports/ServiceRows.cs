using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A month's tables about services in the clean form, which reads back to the same month.</summary>
internal static class ServiceRows
{
    public static ReportTable Services(IEnumerable<Service> services) =>
        new(
            "services",
            ["service", "minutes", "types", "every_hours", "every_km", "includes", "home_only"],
            [
                .. services.Select(
                    object?[] (service) =>
                        [
                            service.Name,
                            service.Minutes,
                            string.Join('|', service.Types),
                            service.EveryMinutes is { } minutes ? Math.Round(minutes / 60m, 4) : null,
                            service.EveryDistance?.Km,
                            string.Join('|', service.Includes),
                            service.HomeOnly ? "yes" : null,
                        ]
                ),
            ]
        );

    public static ReportTable Depots(IEnumerable<Depot> depots) =>
        new(
            "depots",
            ["station", "services", "types", "opens", "closes", "days", "places"],
            [
                .. depots.Select(
                    object?[] (depot) =>
                        [
                            depot.Station,
                            string.Join('|', depot.Services),
                            string.Join('|', depot.Types),
                            Clock(depot, depot.Opens),
                            Clock(depot, depot.Closes),
                            string.Concat(depot.Days.Select(day => (((int)day + 6) % 7) + 1).Distinct().Order()),
                            depot.Places,
                        ]
                ),
            ]
        );

    public static ReportTable History(IEnumerable<LastService> history) =>
        new(
            "history",
            ["loco_id", "service", "done_at", "km_since"],
            [
                .. history.Select(
                    object?[] (last) => [last.Locomotive, last.Service, Cell(last.DoneAt), last.RunSince.Km]
                ),
            ]
        );

    public static ReportTable FixedVisits(IEnumerable<FixedVisit> visits) =>
        new(
            "fixed_visits",
            ["loco_id", "service", "station", "start"],
            [.. visits.Select(object?[] (visit) => [visit.Locomotive, visit.Service, visit.Station, Cell(visit.Start)])]
        );

    public static ReportTable Closures(IEnumerable<DepotClosure> closures) =>
        new(
            "closures",
            ["station", "closed_on"],
            [
                .. closures.Select(
                    object?[] (closure) => [closure.Station, closure.Day.ToString("O", CultureInfo.InvariantCulture)]
                ),
            ]
        );

    /// <summary>Excel's dates have no offset, so a time with one is written as text.</summary>
    public static object? Cell(WallTime? time) => time?.OffsetMinutes is null ? time : time.Value.ToString();

    private static string? Clock(Depot depot, TimeOnly time) =>
        (depot.Opens, depot.Closes) == default ? null : time.ToString("HH':'mm", CultureInfo.InvariantCulture);
}
