using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>One limit of a type's services, counted in whole steps and always rounded in the locomotive's favour.</summary>
/// <param name="Service">Null for a type that has no limit left to keep.</param>
internal sealed record CountedLimit(Service? Service, bool IsClock)
{
    /// <summary>A locomotive has from none to one less than so many steps in hand.</summary>
    public const int Levels = 48;

    private readonly long every = IsClock ? Service?.EveryMinutes ?? 0 : Service?.EveryDistance?.Metres ?? 0;

    private long Step => 1 + (every / (Levels - 2));

    /// <summary>The steps that a locomotive needs after a train to run so far.</summary>
    public int Need(Train train, Route run) =>
        Cut(IsClock ? Up(train.Arrival + run.Minutes) - Up(train.Arrival) : Up(run.Length.Metres));

    /// <summary>The steps used from the end of one train to the end of another.</summary>
    public int Spent(Train before, Train after, long metres) =>
        Service is null ? 0 : Cut(IsClock ? Up(after.Arrival) - Up(before.Arrival) : metres / Step);

    /// <summary>The steps in hand at the end of a train, or −1, after a visit that ended then and so far before.</summary>
    public int Left(Train train, Moment visitEnd, long metres) =>
        Service is null ? 0
        : (IsClock ? train.Arrival - visitEnd : metres) > every ? -1
        : (int)(IsClock ? Up(visitEnd, every) - Up(train.Arrival) : Up(every - metres));

    private static int Cut(long steps) => (int)Math.Min(steps, Levels);

    private long Up(Moment moment) => Up(moment, 0);

    /// <summary>Counted from a time long past, as rounding up is only right for what is not negative.</summary>
    private long Up(Moment moment, long later) => Up((long)moment.Minutes - int.MinValue + later);

    private long Up(long figure) => (figure + Step - 1) / Step;
}

/// <summary>All duties that keep one limit of each type, with no regard to other limits, places or rulings.</summary>
/// <remarks>
/// A node is a train with a type. Whatever visits lie between two trains, the way runs from the first to some depot
/// that resets the limit, on to the last such depot, and to the second train; and each of those three parts is no
/// shorter and no quicker than its <see cref="Shortcuts"/>. So every legal duty is a path, at no more than its metres.
/// </remarks>
internal sealed class LimitNetwork
{
    private readonly Timetable shortcuts;
    private readonly DepotBook book;
    private readonly List<Link> links = [];
    private readonly List<Reset> resets = [];
    private readonly List<Reset> found = [];

    /// <param name="limitOf">The limit that a type is held to.</param>
    public LimitNetwork(ServiceProblem compiled, RosterProblem family, Func<string, CountedLimit> limitOf, CancellationToken stop)
    {
        (shortcuts, book) = (compiled.Shortcuts, new DepotBook(compiled.Timetable));
        Demands = [.. family.Demands.Where(demand => demand.Classes.Count > 0)];
        var types = new Dictionary<string, TypeNodes>();
        foreach (var (index, demand) in Demands.Index())
        {
            stop.ThrowIfCancellationRequested();
            foreach (string type in demand.Classes.Select(each => each.Type).Distinct())
            {
                var own = types.GetValueOrDefault(type) ?? (types[type] = new TypeNodes(compiled.RulesOf(type, home: null), shortcuts.RulesOf(type).NeedsWires, limitOf(type)));
                AddNode(index, own, family.Connections.WindowMinutes);
            }
        }
    }

    public List<Demand> Demands { get; }

    /// <summary>In the order of their demands.</summary>
    public List<Node> Nodes { get; } = [];

    public ReadOnlySpan<Link> LinksTo(in Node node) => CollectionsMarshal.AsSpan(links)[node.FirstLink..node.EndLink];

    public ReadOnlySpan<Reset> ResetsOf(in Link link) => CollectionsMarshal.AsSpan(resets).Slice(link.FirstReset, link.Resets);

    private void AddNode(int demand, TypeNodes own, int? window)
    {
        var train = Demands[demand].Train;
        long length = own.Rules.MetresOf(train);
        int firstLink = links.Count;
        while (own.Earlier.TryPeek(out var oldest) && train.Departure - oldest.Train.Arrival > window)
        {
            own.Earlier.Dequeue();
        }

        var ready = train.Departure - shortcuts.Turnaround(train.From);
        foreach (var (tail, before) in own.Earlier)
        {
            var route = before.Arrival > ready ? null : shortcuts.LightRuns(own.NeedsWires, before.To)[train.From];
            if (route is { } run && before.Arrival + run.Minutes <= ready && !(train.Departure - before.Arrival > window))
            {
                AddResets(own, before, train, ready, length);
                int spent = own.Limit.Spent(before, train, run.Length.Metres + length);
                links.Add(new Link(tail, int.CreateSaturating(run.Length.Metres), (byte)spent, (byte)found.Count, resets.Count - found.Count));
            }
        }

        var reaches = own.Offers.Select(offer => shortcuts.LightRuns(own.NeedsWires, train.To)[offer.Station]).OfType<Route>();
        int toEnd = own.Limit.Service is null ? 0 : reaches.Select(run => own.Limit.Need(train, run)).Append(CountedLimit.Levels).Min();
        own.Earlier.Enqueue((Nodes.Count, train));
        Nodes.Add(new Node(demand, own.Limit.Left(train, train.Departure, length), toEnd, firstLink, links.Count));
    }

    private void AddResets(TypeNodes own, Train before, Train train, Moment ready, long length)
    {
        found.Clear();
        foreach (var via in ViasOf(own, before.To, train.From))
        {
            int minutes = via.Last.Service.Minutes;
            var (earliest, latest) = (before.Arrival + via.MinutesToLast, ready - via.After.Minutes - minutes);
            if (earliest > latest || book.Find(via.Last, earliest, latest, isLate: true) is not var (start, _))
            {
                continue;
            }

            int left = own.Limit.Left(train, start + minutes, via.After.Length.Metres + length);
            var reset = new Reset(int.CreateSaturating(via.Metres), (byte)own.Limit.Need(before, via.Before), (byte)Math.Max(left, 0));
            if (left >= 0 && reset.Need < CountedLimit.Levels && !IsDominated(reset))
            {
                found.Add(reset);
            }
        }

        resets.AddRange(found);
    }

    private bool IsDominated(Reset reset)
    {
        foreach (var cheaper in found)
        {
            if (cheaper.Need <= reset.Need && cheaper.Left >= reset.Left)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The shortest first. Opening hours tell last depots apart, so only ways to the same one are compared.</summary>
    private Via[] ViasOf(TypeNodes own, int from, int to)
    {
        if (own.Vias.TryGetValue((from, to), out var known))
        {
            return known;
        }

        var vias = new List<Via>();
        foreach (var last in own.Offers)
        {
            int others = vias.Count;
            foreach (var via in own.Offers.Select(first => Through(first, last)).OfType<Via>().OrderBy(via => (via.Metres, via.MinutesToLast)))
            {
                bool isDominated = vias.Skip(others).Any(shorter =>
                    shorter.MinutesToLast <= via.MinutesToLast
                    && (own.Limit.IsClock ? shorter.Before.Minutes <= via.Before.Minutes : shorter.Before.Length.Metres <= via.Before.Length.Metres));
                vias.AddRange(isDominated ? [] : [via]);
            }
        }

        return own.Vias[(from, to)] = [.. vias.OrderBy(via => via.Metres)];

        Via? Through(Offer first, Offer last) =>
            (Run(from, first.Station), Run(first.Station, last.Station), Run(last.Station, to)) is ({ } before, { } between, { } after)
                ? new Via(last, before, after, before.Minutes + between.Minutes + (first == last ? 0 : first.Service.Minutes), (before.Length + between.Length + after.Length).Metres)
                : null;

        Route? Run(int start, int end) => shortcuts.LightRuns(own.NeedsWires, start)[end];
    }

    /// <param name="Fresh">The steps in hand after it, if a duty begins with it. −1 if it breaks the limit.</param>
    /// <param name="ToEnd">The steps that a duty needs to end with it.</param>
    internal readonly record struct Node(int Demand, int Fresh, int ToEnd, int FirstLink, int EndLink);

    /// <summary>The way from a node with no visit, and where those with visits are listed.</summary>
    internal readonly record struct Link(int Tail, int Metres, byte Spent, byte Resets, int FirstReset);

    /// <summary>A way with visits, and the steps that it needs before and leaves after.</summary>
    internal readonly record struct Reset(int Metres, byte Need, byte Left);

    private sealed record Via(Offer Last, Route Before, Route After, int MinutesToLast, long Metres);

    private sealed record TypeNodes(ServiceRules Rules, bool NeedsWires, CountedLimit Limit)
    {
        public Offer[] Offers { get; } = [.. Rules.Offers.Where(offer => Limit.Service is { } own && offer.Service.Resets(own))];
        public Queue<(int Node, Train Train)> Earlier { get; } = [];
        public Dictionary<(int From, int To), Via[]> Vias { get; } = [];
    }
}
