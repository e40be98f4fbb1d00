namespace LocoPlanner.Planning.Tests;

/// <summary>Where a locomotive is when the planning starts.</summary>
internal sealed record Standing(
    string Type,
    string Station,
    int? Free,
    Order Last = null,
    bool Counts = true,
    WallTime? Until = null
);

/// <summary>The rules once more, sharing no code with the product. It knows no time zones.</summary>
internal sealed class Rulebook(Month month, PlanSettings settings)
{
    private readonly Dictionary<(string, string), (int Minutes, long Metres)> wired = FloydWarshall.Routes(
        month.Network.Links,
        electric: true
    );
    private readonly Dictionary<(string, string), (int Minutes, long Metres)> any = FloydWarshall.Routes(
        month.Network.Links,
        electric: false
    );

    public Month Month => month;

    public IEnumerable<Standing> Fleet =>
        month.Fleet.Select(each => new Standing(
            each.Type,
            each.Station,
            each.AvailableFrom is { } time ? Minute(time) : null
        ));

    public static int Minute(WallTime time) => (int)(time.Local - DateTime.UnixEpoch).TotalMinutes;

    public static Standing After(string type, Order order) => new(type, order.To, Minute(order.Arrival), order);

    public int RoomInTow(Order order) =>
        month.Connections.Any(choice =>
            choice.Rule == ConnectionRule.Keep && (choice.Before == order.Id || choice.After == order.Id)
        )
            ? 0
            : settings.Tow;

    /// <summary>The metres run light to work an order next, or null if that is not allowed.</summary>
    public long? Metres(Standing from, Order order, int now = int.MinValue)
    {
        bool ruledOut = month.Connections.Any(choice =>
            choice.Rule == ConnectionRule.Forbid
                ? choice.Before == from.Last?.Id && choice.After == order.Id
                : (choice.Before == from.Last?.Id) != (choice.After == order.Id)
        );
        if (
            ruledOut
            || !order.Types.Contains(from.Type)
            || (from.Last is { } last && Minute(order.Departure) - Minute(last.Arrival) > settings.WindowHours * 60)
        )
        {
            return null;
        }

        int latest =
            Minute(order.Departure)
            - (
                month.Network.Stations.FirstOrDefault(station => station.Id == order.From)?.TurnaroundMinutes
                ?? settings.TurnaroundMinutes
            );
        var routes = month.Network.Types.Contains(new LocomotiveType(from.Type, Electric: true)) ? wired : any;
        return (from.Station ?? order.From) == order.From ? (from.Free > latest ? null : 0)
            : routes.TryGetValue((from.Station, order.From), out var route)
            && (long)Math.Max(from.Free ?? int.MinValue, now) + route.Minutes <= latest
                ? route.Metres
            : null;
    }

    public void AssertLegal(Plan plan)
    {
        var orders = month.Orders.ToDictionary(order => order.Id);
        long metres = 0;
        foreach (var roster in plan.Rosters)
        {
            var standing =
                month.Fleet.Count == 0
                    ? new Standing(roster.Type, null, null)
                    : Fleet.Where((_, index) => month.Fleet[index].Id == roster.Locomotive).Single();
            Assert.Equal(standing.Type, roster.Type);
            foreach (var order in roster.Legs.Where(leg => leg.Order is not null).Select(leg => orders[leg.Order]))
            {
                metres += Assert.NotNull(Metres(standing, order));
                standing = After(roster.Type, order);
            }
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
        return month.Orders.Sum(order =>
            (
                named.Contains(order),
                named.Exists(next => order.Types.Any(type => Metres(After(type, order), next) is not null))
            ) switch
            {
                (true, false) => order.Locos,
                (false, true) => -order.Locos - RoomInTow(order),
                _ => 0,
            }
        );
    }
}
