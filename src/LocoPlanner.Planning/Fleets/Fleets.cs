namespace LocoPlanner.Planning;

/// <summary>Ways to make a fleet without typing it in.</summary>
public static class Fleets
{
    public const int MostOfOneType = 20_000;

    /// <summary>Next month's fleet: each locomotive where and when this plan leaves it. One that is out of service is left out.</summary>
    public static IReadOnlyList<Locomotive> After(Month month, Plan plan)
    {
        var clock = new Clock(plan.Settings.TimeZone);
        var ends = plan
            .Rosters.Where(roster => roster.Legs.Count > 0)
            .ToDictionary(
                roster => roster.Locomotive,
                roster => new Locomotive(
                    roster.Locomotive,
                    roster.Type,
                    roster.Legs[^1].To,
                    clock.Show(roster.Legs.Max(leg => leg.Arrival))
                )
            );
        var fleet =
            month.Fleet.Count == 0
                ? ends.Values
                : month.Fleet.Select(locomotive =>
                    ends.GetValueOrDefault(locomotive.Id) ?? locomotive with { File = null, Row = null }
                );
        return [.. fleet.ExceptBy(month.Outages.Select(outage => outage.Locomotive), locomotive => locomotive.Id)];
    }

    /// <summary>The fleet with exactly so many of a type. New ones may start anywhere, and the last listed are the first to go.</summary>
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
        return
        [
            .. fleet.Except(own.Skip(count)),
            .. RosterWriter
                .Names(type, count)
                .Where(names.Add)
                .Take(count - own.Count)
                .Select(name => new Locomotive(name, type)),
        ];
    }
}
