namespace LocoPlanner.Planning.Tests;

internal static class WrittenServices
{
    public static readonly Service Fuel = new("fuel", 30) { EveryDistance = Distance.FromKm(150) };
    public static readonly Service Inspection = new("inspection", 120) { EveryMinutes = 10 * 60 };

    public static Month With(this Month month, Service[] services, params Depot[] depots) =>
        month with
        {
            Network = month.Network with { Services = services, Depots = depots },
        };

    /// <summary>Such as "F1 ~ fuel@A 9.5 F2; F3", with each visit's start in hours and ~ for a light run.</summary>
    public static string Stops(this IEnumerable<Roster> rosters) =>
        string.Join("; ", rosters.Select(roster => string.Join(' ', roster.Legs.Select(Stop))));

    public static string Stops(this Plan plan) => plan.Rosters.Stops();

    private static string Stop(Leg leg) =>
        leg.IsVisit
            ? FormattableString.Invariant(
                $"{leg.Service}@{leg.From} {(leg.Departure.Minutes - Rulebook.Minute(Written.Hour(0))) / 60m:0.##}"
            )
            : leg.Order ?? "~";
}
