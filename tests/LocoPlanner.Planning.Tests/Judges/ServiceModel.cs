using System.Numerics;
using Google.OrTools.Sat;

namespace LocoPlanner.Planning.Tests;

/// <summary>
/// The exact optimum of a tiny month with services, sharing no code with the product. All its times must lie on a grid
/// of quarter hours, each locomotive must be free from a given time, and it must have no outage and no time zone.
/// </summary>
/// <remarks>
/// It walks each locomotive through every legal roster, with every visit at every quarter hour, and an integer program
/// picks among the rosters. Depot places enter as they are found to be overfull: until then, rosters that differ only
/// in where they are at those times count as one.
/// </remarks>
internal sealed class ServiceModel(Month month, PlanSettings settings)
{
    private const int Grid = 15;

    private readonly Rulebook rulebook = new(month, settings);
    private readonly List<Order> orders = [.. month.Orders.OrderBy(order => order.Departure.Local)];
    private readonly Dictionary<(string, string), (int Minutes, long Metres)>[] routes =
    [
        FloydWarshall.Routes(month.Network.Links, electric: false),
        FloydWarshall.Routes(month.Network.Links, electric: true),
    ];

    /// <summary>The depots and quarter hours whose places are counted.</summary>
    private readonly List<(int Depot, int Minute)> watched = [];

    public (int Uncovered, int Locomotives, long Metres, int Visits) Solve()
    {
        while (true)
        {
            var starts =
                month.Fleet.Count > 0
                    ? rulebook.Fleet
                    : orders.SelectMany(order => order.Types).Distinct().Select(type => new Standing(type, null, null));
            var (uncovered, chosen) = Choose([.. starts.SelectMany(RostersOf)]);
            var overfull = chosen
                .SelectMany(roster => roster.Visits)
                .SelectMany(visit => visit.Quarters)
                .CountBy(each => each)
                .Where(each => each.Value > month.Network.Depots[each.Key.Depot].Places)
                .Select(each => each.Key)
                .ToList();
            if (overfull.Count == 0)
            {
                return (
                    uncovered,
                    chosen.Count,
                    chosen.Sum(roster => roster.Metres),
                    chosen.Sum(roster => roster.Visits.Length)
                );
            }

            watched.AddRange(overfull);
        }
    }

    private (int Uncovered, List<Walk> Chosen) Choose(List<Walk> rosters)
    {
        var model = new CpModel();
        var used = rosters.ConvertAll(roster => model.NewIntVar(0, roster.Start.Name is null ? 3 : 1, ""));
        foreach (var locomotive in month.Fleet)
        {
            model.Add(Count(roster => roster.Start.Name == locomotive.Id) <= 1);
        }

        var covered = new List<BoolVar>();
        foreach (var (index, order) in orders.Index())
        {
            var byType = order.Types.ToDictionary(type => type, _ => model.NewBoolVar(""));
            model.Add(LinearExpr.Sum(byType.Values) <= 1);
            foreach (var (type, runs) in byType)
            {
                model.Add(
                    Count(roster => roster.Start.Type == type && (roster.Hauled >> index & 1) == 1)
                        == runs * order.Locos
                );
            }

            model.Add(
                Count(roster => (roster.Towed >> index & 1) == 1)
                    <= LinearExpr.Sum(byType.Values) * rulebook.RoomInTow(order)
            );
            covered.AddRange(byType.Values);
        }

        foreach (var (index, place) in watched.Index())
        {
            model.Add(
                Count(roster => !(roster.Watched >> index).IsEven) <= month.Network.Depots[place.Depot].Places.Value
            );
        }

        const long Metre = 100,
            Locomotive = 10_000_000 * Metre,
            Order = 100 * Locomotive;
        var costs = rosters.Select(roster => Locomotive + (roster.Metres * Metre) + roster.Visits.Length);
        model.Minimize(LinearExpr.WeightedSum(used, costs) - (LinearExpr.Sum(covered) * Order));
        var solver = new CpSolver { StringParameters = "num_workers:1 linearization_level:2 cp_model_presolve:false" };
        Assert.Equal(CpSolverStatus.Optimal, solver.Solve(model));
        return (
            orders.Count - covered.Count(each => solver.BooleanValue(each)),
            [.. rosters.SelectMany((roster, index) => Enumerable.Repeat(roster, (int)solver.Value(used[index])))]
        );

        LinearExpr Count(Func<Walk, bool> holds) => LinearExpr.Sum(used.Where((_, index) => holds(rosters[index])));
    }

    private IEnumerable<Walk> RostersOf(Standing start)
    {
        var services = month
            .Network.Services.Where(each => each.Types.Count == 0 || each.Types.Contains(start.Type))
            .ToList();
        string home = month.Fleet.FirstOrDefault(each => each.Id == start.Name)?.Home;
        var offers = (
            from service in services
            from row in month.Network.Depots.Index()
            where row.Item.Services.Count == 0 || row.Item.Services.Contains(service.Name)
            where row.Item.Types.Count == 0 || row.Item.Types.Contains(start.Type)
            where !service.HomeOnly || (home ?? row.Item.Station) == row.Item.Station
            select (Service: service, row.Index, row.Item.Station)
        ).ToList();
        var history = services.ConvertAll(service =>
            month.History.FirstOrDefault(each => (each.Locomotive, each.Service) == (start.Name, service.Name))
        );

        // A locomotive with no history that may start anywhere gains nothing by a visit before the first train.
        int first = start.Free ?? Rulebook.Minute(orders[0].Departure);
        first = Math.Max(
            first,
            history.Max(each => each?.DoneAt is { } time ? Rulebook.Minute(time) : (int?)null) ?? first
        );
        int last = orders.Max(order => Rulebook.Minute(order.Arrival)) + (8 * 24 * 60);

        var known = new Dictionary<(string, int, int, bool), List<Walk>>();
        var waiting = new PriorityQueue<Walk, int>();
        var ended = new Dictionary<(int, int, BigInteger), Walk>();
        Reach(
            new Walk(
                start,
                start.Station,
                start.Free ?? 0,
                [.. history.Select(each => each?.DoneAt is { } time ? Rulebook.Minute(time) : (int?)null)],
                [.. history.Select(each => each?.RunSince.Metres ?? 0)]
            )
        );
        while (waiting.TryDequeue(out var walk, out _))
        {
            if (!known[KeyOf(walk)].Contains(walk))
            {
                continue;
            }

            if (walk.Last is not null && services.Index().All(each => CanReach(walk, each.Index)))
            {
                var key = (walk.Hauled, walk.Towed, walk.Watched);
                ended[key] = new[] { ended.GetValueOrDefault(key, walk), walk }.MinBy(each =>
                    (each.Metres, each.Visits.Length)
                );
            }

            foreach (var (index, order) in orders.Index())
            {
                Work(walk, index, order);
            }

            // With no train left to work, more visits can only serve to end the roster.
            bool hasEnded =
                ended.TryGetValue((walk.Hauled, walk.Towed, walk.Watched), out var rival)
                && (rival.Metres, rival.Visits.Length).CompareTo((walk.Metres, walk.Visits.Length + 1)) <= 0;
            if (
                orders.TrueForAll(order => Rulebook.Minute(order.Departure) < walk.Free)
                && (hasEnded || walk.Last is null)
            )
            {
                continue;
            }

            offers.ForEach(offer => Visit(walk, offer.Service, offer.Index, offer.Station));
        }

        return ended.Values;

        (string, int, int, bool) KeyOf(Walk walk) => (walk.Station, walk.Hauled, walk.Towed, walk.HasLeg);

        void Reach(Walk walk)
        {
            var alike = known.TryGetValue(KeyOf(walk), out var list) ? list : known[KeyOf(walk)] = [];
            if (!alike.Exists(other => other.IsAsGoodAs(walk, services)))
            {
                alike.RemoveAll(other => walk.IsAsGoodAs(other, services));
                alike.Add(walk);
                waiting.Enqueue(walk, walk.Free);
            }
        }

        (int Minutes, long Metres)? Route(string from, string to, bool anyLink = false) =>
            (from ?? to) == to ? (0, 0)
            : routes[!anyLink && month.Network.Types.Contains(new(start.Type, Electric: true)) ? 1 : 0]
                .TryGetValue((from, to), out var route)
                ? route
            : null;

        bool IsOverdue(Walk walk, int service, int at, long more) =>
            at - walk.DoneAt[service] > services[service].EveryMinutes
            || walk.Run[service] + more > services[service].EveryDistance?.Metres;

        bool CanReach(Walk walk, int service) =>
            offers.Exists(offer =>
                Resets(offer.Service, services[service])
                && Route(walk.Station, offer.Station) is var (minutes, metres)
                && !IsOverdue(walk, service, walk.Free + minutes, metres)
            );

        // Null if the leg ends overdue.
        Walk Move(Walk walk, string to, int departure, int arrival, long metres, bool mayBeOverdue = false)
        {
            walk = walk with
            {
                Station = to,
                Free = arrival,
                HasLeg = true,
                DoneAt = [.. walk.DoneAt.Select(at => at ?? departure).Cast<int?>()],
                Run = [.. walk.Run.Select(run => run + metres)],
            };
            return mayBeOverdue || !services.Index().Any(each => IsOverdue(walk, each.Index, arrival, 0)) ? walk : null;
        }

        Walk RunLight(Walk walk, string to, int by, bool toVisit)
        {
            if (Route(walk.Station, to) is not var (minutes, metres) || walk.Free + minutes > by)
            {
                return null;
            }

            int departure = walk.HasLeg ? walk.Free : by - minutes;
            return (walk.Station ?? to) == to
                ? walk
                : Move(
                    walk with
                    {
                        Metres = walk.Metres + metres,
                    },
                    to,
                    departure,
                    departure + minutes,
                    metres,
                    toVisit && !walk.HasLeg
                );
        }

        void Work(Walk walk, int index, Order order)
        {
            int departure = Rulebook.Minute(order.Departure);
            int turnaround = month.Network.Stations.FirstOrDefault(each => each.Id == order.From)?.TurnaroundMinutes
                ?? settings.TurnaroundMinutes;
            long metres = (
                order.Length?.Metres
                ?? Route(order.From, order.To)?.Metres
                ?? Route(order.From, order.To, anyLink: true)?.Metres
            ) ?? 0;
            if (
                rulebook.Metres(walk.Last is null ? start : start.After(walk.Last), order) is not null
                && RunLight(walk, order.From, departure - turnaround, toVisit: false) is { } there
                && Move(there, order.To, departure, Rulebook.Minute(order.Arrival), metres) is { } after
            )
            {
                Reach(after with { Last = order, HadHere = [], Hauled = walk.Hauled | (1 << index) });
                if (rulebook.RoomInTow(order) > 0)
                {
                    Reach(after with { Last = order, HadHere = [], Towed = walk.Towed | (1 << index) });
                }
            }
        }

        void Visit(Walk walk, Service service, int depot, string station)
        {
            if (walk.Station == station && walk.HadHere.Contains(service))
            {
                return;
            }

            // Once no train is left to work, only the first visits that are not overfull matter.
            int lastTrain = Rulebook.Minute(orders[^1].Departure);
            for (int from = Math.Max(walk.Free, first), afterTrains = 0; from <= last && afterTrains < 8; from += Grid)
            {
                (int, int)[] quarters =
                [
                    .. Enumerable.Range(0, service.Minutes / Grid).Select(quarter => (depot, from + (quarter * Grid))),
                ];
                if (
                    quarters.All(each => IsOpen(month.Network.Depots[depot], each.Item2))
                    && RunLight(walk, station, from, toVisit: true) is { } there
                )
                {
                    afterTrains += from > lastTrain ? 1 : 0;
                    var after = Move(there, station, from, from + service.Minutes, 0, mayBeOverdue: true);
                    Reach(
                        after with
                        {
                            DoneAt =
                            [
                                .. after.DoneAt.Select((at, each) => Resets(service, services[each]) ? after.Free : at),
                            ],
                            Run = [.. after.Run.Select((run, each) => Resets(service, services[each]) ? 0 : run)],
                            Visits = [.. after.Visits, new Stay(quarters)],
                            HadHere = [.. walk.Station == station ? walk.HadHere : [], service],
                            Watched = quarters
                                .Select(each => watched.IndexOf(each))
                                .Where(place => place >= 0)
                                .Aggregate(after.Watched, (bits, place) => bits | (BigInteger.One << place)),
                        }
                    );
                }
            }
        }
    }

    private static bool Resets(Service visited, Service other) =>
        visited == other || visited.Includes.Contains(other.Name);

    private static bool IsOpen(Depot depot, int minute)
    {
        var time = DateTime.UnixEpoch.AddMinutes(minute);
        var sinceOpening = TimeOnly.FromDateTime(time) - depot.Opens;
        return (depot.Opens == depot.Closes || sinceOpening < depot.Closes - depot.Opens)
            && (depot.Days.Count == 0 || depot.Days.Contains((time - sinceOpening).DayOfWeek));
    }

    private sealed record Stay((int Depot, int Minute)[] Quarters);

    /// <summary>A roster so far. Its orders, and the watched places that it takes, are bits.</summary>
    private sealed record Walk(Standing Start, string Station, int Free, int?[] DoneAt, long[] Run)
    {
        public bool HasLeg { get; init; }
        public Order Last { get; init; }
        public int Hauled { get; init; }
        public int Towed { get; init; }
        public long Metres { get; init; }
        public Stay[] Visits { get; init; } = [];
        public BigInteger Watched { get; init; }

        /// <summary>
        /// Since it came to its station. Having one of them again would only make the first needless.
        /// </summary>
        public Service[] HadHere { get; init; } = [];

        public bool IsAsGoodAs(Walk other, List<Service> services)
        {
            bool isAsGood =
                Free <= other.Free
                && (Metres, Visits.Length).CompareTo((other.Metres, other.Visits.Length)) <= 0
                && (Watched & ~other.Watched).IsZero;
            for (int each = 0; each < services.Count && isAsGood; each++)
            {
                isAsGood =
                    (services[each].EveryMinutes is null || !(DoneAt[each] < other.DoneAt[each]))
                    && (services[each].EveryDistance is null || Run[each] <= other.Run[each]);
            }

            return isAsGood;
        }
    }
}
