namespace LocoPlanner.Planning.Tests;

/// <summary>The rules once more, sharing no code with the product. It knows no time zones.</summary>
/// <param name="now">No light run leaves before this minute.</param>
internal sealed class Rulebook(Month month, PlanSettings settings, int now = 0)
{
    private readonly Dictionary<(string, string), (int Minutes, long Metres)>[] routes =
    [
        FloydWarshall.Routes(month.Network.Links, electric: false),
        FloydWarshall.Routes(month.Network.Links, electric: true),
    ];

    public Month Month => month;

    public PlanSettings Settings => settings;

    public IEnumerable<Standing> Fleet =>
        month.Fleet.Select(each =>
            Named(each.Id, each.Type) with
            {
                Station = each.Station,
                Free = each.AvailableFrom is { } time ? Minute(time) : null,
            }
        );

    public static int Minute(WallTime time) => (int)(time.Local - DateTime.UnixEpoch).TotalMinutes;

    public static Standing After(string type, Order order) => new Standing(type, null, null).After(order);

    /// <summary>A locomotive that may start anywhere, with its outages.</summary>
    public Standing Named(string name, string type)
    {
        var outages = month
            .Outages.Where(outage => outage.Locomotive == name)
            .OrderBy(outage => outage.From.Local)
            .ToList();
        int forGood = outages.FindIndex(outage => outage.Until is null);
        return new Standing(type, null, null)
        {
            Name = name,
            Outages = forGood < 0 ? outages : outages[..(forGood + 1)],
        };
    }

    public int RoomInTow(Order order) =>
        Kept.Any(kept => kept.Before == order.Id || kept.After == order.Id) ? 0
        : settings.UnlimitedTow ? PlanSettings.MostTow
        : settings.Tow;

    public IEnumerable<ConnectionChoice> Kept => month.Connections.Where(choice => choice.Rule == ConnectionRule.Keep);

    /// <summary>The metres run light to work an order next, or null if that is not allowed.</summary>
    public long? Metres(Standing from, Order order)
    {
        var gaps = new List<long>();
        long? metres = ThroughOutages(ref from, Minute(order.Arrival), gaps);
        bool ruledOut = month.Connections.Any(choice =>
            choice.Rule == ConnectionRule.Forbid
                ? choice.Before == from.Last?.Id && choice.After == order.Id
                : (choice.Before == from.Last?.Id) != (choice.After == order.Id)
        );
        bool waitsTooLong =
            from.Last is { } last && Minute(order.Departure) - Minute(last.Arrival) > settings.WindowHours * 60;
        var station = month.Network.Stations.FirstOrDefault(each => each.Id == order.From);
        int latest = Minute(order.Departure) - (station?.TurnaroundMinutes ?? settings.TurnaroundMinutes);
        if (ruledOut || waitsTooLong || !order.Types.Contains(from.Type) || from.Free > latest)
        {
            return null;
        }

        gaps.Add(latest - Math.Max(from.Free ?? 0, now));
        return metres + Run(from, order.From, gaps);
    }

    /// <summary>
    /// The metres run light to its outages by a locomotive that works no more, or null if it is late.
    /// </summary>
    public long? MetresToEnd(Standing from) => ThroughOutages(ref from, int.MaxValue, []);

    public void AssertLegal(Plan plan)
    {
        var orders = month.Orders.ToDictionary(order => order.Id);
        long metres = 0;
        foreach (var roster in plan.Rosters)
        {
            var standing =
                month.Fleet.Count == 0
                    ? Named(roster.Locomotive, roster.Type)
                    : Fleet.Single(each => each.Name == roster.Locomotive);
            Assert.Equal(standing.Type, roster.Type);
            foreach (var order in roster.Legs.Where(leg => leg.WorksOrder).Select(leg => orders[leg.Order]))
            {
                metres += Assert.NotNull(Metres(standing, order));
                standing = standing.After(order);
            }

            metres += Assert.NotNull(MetresToEnd(standing));
        }

        Assert.Equal(metres, plan.Summary.LightRunning.Metres);
        var legs = plan
            .Rosters.SelectMany(roster => roster.Legs.Select(leg => (roster.Type, Leg: leg)))
            .ToLookup(each => (each.Leg.Order, each.Leg.Kind), each => each.Type);
        foreach (var order in month.Orders)
        {
            bool covered = plan.Uncovered.All(entry => entry.Order != order.Id);
            Assert.True(covered || month.Fleet.Count > 0);
            Assert.Equal(covered ? order.Locos : 0, legs[(order.Id, LegKind.Haul)].Count());
            Assert.InRange(legs[(order.Id, LegKind.Haul)].Distinct().Count(), 0, 1);
            Assert.InRange(legs[(order.Id, LegKind.Tow)].Count(), 0, covered ? RoomInTow(order) : 0);
        }
    }

    /// <summary>What a proof shows by the contract's formula.</summary>
    public int Bound(Proof proof)
    {
        var named = month.Orders.Where(order => proof.Orders.Contains(order.Id)).ToList();
        var feeders = month.Orders.Where(order => order.Types.Any(type => Feeds(After(type, order)))).ToList();
        return named.Except(feeders).Sum(order => order.Locos)
            - feeders.Except(named).Sum(order => order.Locos + RoomInTow(order));

        bool Feeds(Standing from) => named.Exists(next => Metres(from, next) is not null);
    }

    /// <param name="gaps">Ends as the minutes that it has had for running since it was last tied to a place.</param>
    private long? ThroughOutages(ref Standing at, int before, List<long> gaps)
    {
        long? metres = 0;
        bool isInWorkshop = false;
        while (at.Outages is [var outage, ..] && Minute(outage.From) < before)
        {
            gaps.Add(Minute(outage.From) - Math.Max(at.Free ?? 0, now));
            if (outage.Station is not null)
            {
                metres += at.HasWorked ? Run(at, outage.Station, gaps) ?? (isInWorkshop ? 0 : null) : 0;
                isInWorkshop = true;
                gaps.Clear();
            }

            at = at.AfterOutage();
        }

        return metres;
    }

    private long? Run(Standing from, string to, List<long> gaps)
    {
        if ((from.Station ?? to) == to)
        {
            return 0;
        }

        bool isElectric = month.Network.Types.Contains(new LocomotiveType(from.Type, Electric: true));
        bool exists = routes[isElectric ? 1 : 0].TryGetValue((from.Station, to), out var route);
        return exists && gaps.Max() >= route.Minutes ? route.Metres : null;
    }
}
