namespace LocoPlanner.Planning;

/// <summary>Ways to make a fleet without typing it in.</summary>
public static class Fleets
{
    public const int MostOfOneType = 20_000;

    /// <summary>Next month's fleet: each locomotive where and when this plan, or its last outage, leaves it.</summary>
    /// <remarks>A visit at the end leaves it at that depot. One that is out of service for good is left out.</remarks>
    public static IReadOnlyList<Locomotive> After(Month month, Plan plan)
    {
        var clock = new Clock(plan.Settings.TimeZone);
        var homes = month.Fleet.ToLookup(locomotive => locomotive.Id, locomotive => locomotive.Home);
        var ends = plan.Rosters.Where(roster => roster.Legs.Count > 0).ToDictionary(roster => roster.Locomotive, EndOf);
        var listed = month.Fleet.Select(each =>
            ends.GetValueOrDefault(each.Id) ?? each with { File = null, Row = null }
        );
        var outages = month.Outages.OrderBy(outage => outage.From.Local).ToLookup(outage => outage.Locomotive);
        var inService = (month.Fleet.Count == 0 ? ends.Values : listed).Where(each => outages[each.Id].All(Ends));
        return [.. inService.Select(each => outages[each.Id].Aggregate(each, BackFrom))];

        Locomotive EndOf(Roster roster) =>
            new(roster.Locomotive, roster.Type, roster.Legs[^1].To, clock.Show(roster.Legs.Max(leg => leg.Arrival)))
            {
                Home = homes[roster.Locomotive].FirstOrDefault(),
            };

        static bool Ends(Outage outage) => outage.Until is not null;

        static Locomotive BackFrom(Locomotive locomotive, Outage outage) =>
            locomotive.AvailableFrom?.MinutesSince(outage.Until!.Value) >= 0
                ? locomotive
                : locomotive with
                {
                    Station = outage.Station ?? locomotive.Station,
                    AvailableFrom = outage.Until,
                };
    }

    /// <summary>
    /// The fleet with exactly so many of a type. New ones may start anywhere, and the last listed are the first to go.
    /// </summary>
    /// <exception cref="BadInputException">The type is blank, or the count is out of range.</exception>
    public static IReadOnlyList<Locomotive> WithCount(IReadOnlyList<Locomotive> fleet, string type, int count)
    {
        if (string.IsNullOrWhiteSpace(type) || count is < 0 or > MostOfOneType)
        {
            throw new BadInputException(
                Message.Of($"Give a type, and a number of locomotives between 0 and {MostOfOneType}.")
            );
        }

        string key = NameText.Key(type = TypedNames.Clean(type, "type"));
        type = fleet.Select(locomotive => locomotive.Type).FirstOrDefault(known => NameText.Key(known) == key, type);
        var own = fleet.Where(locomotive => locomotive.Type == type).ToList();
        var names = fleet.Select(locomotive => locomotive.Id).ToHashSet();
        var more = LocomotiveNames.For(type, count).Where(names.Add).Take(count - own.Count);
        return [.. fleet.Except(own.Skip(count)), .. more.Select(name => new Locomotive(name, type))];
    }
}
