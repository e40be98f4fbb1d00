using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>All duties that keep one limit of each type, with no regard to other limits, places or rulings.</summary>
/// <remarks>
/// A node is a train with a type. Whatever visits lie between two trains, the way runs from the first to some depot
/// that resets the limit, on to the last such depot, and to the second train; and each of those three parts is no
/// shorter and no quicker than its <see cref="Shortcuts"/>. So every legal duty is a path, at no more than its metres.
/// </remarks>
internal sealed class LimitNetwork
{
    private const int MostResets = 3;

    private readonly Timetable shortcuts;
    private readonly DepotBook book;
    private readonly List<Link> links = [];
    private readonly List<Reset> resets = [];
    private readonly List<Reset> found = [];

    /// <param name="limitOf">The limit that a type is held to.</param>
    public LimitNetwork(
        ServiceProblem compiled,
        RosterProblem family,
        Func<string, CountedLimit> limitOf,
        CancellationToken stop
    )
    {
        (shortcuts, book) = (compiled.Shortcuts, new DepotBook(compiled.Timetable));
        Demands = [.. family.Demands.Where(demand => demand.Classes.Count > 0)];
        var types = new Dictionary<string, TypeNodes>();
        foreach (var (index, demand) in Demands.Index())
        {
            stop.ThrowIfCancellationRequested();
            foreach (string type in demand.Classes.Select(each => each.Type).Distinct())
            {
                var own = types.GetValueOrDefault(type)
                    ?? (
                        types[type] = new TypeNodes(
                            compiled.RulesOf(type, home: null),
                            shortcuts.RulesOf(type).NeedsWires,
                            limitOf(type)
                        )
                    );
                AddNode(index, own, family.Connections.WindowMinutes);
            }
        }
    }

    public List<Demand> Demands { get; }

    /// <summary>In the order of their demands.</summary>
    public List<Node> Nodes { get; } = [];

    public ReadOnlySpan<Link> LinksTo(in Node node) => CollectionsMarshal.AsSpan(links)[node.FirstLink..node.EndLink];

    public ReadOnlySpan<Reset> ResetsOf(in Link link) =>
        CollectionsMarshal.AsSpan(resets).Slice(link.FirstReset, link.Resets);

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
            var route = before.Arrival > ready ? null : shortcuts.LightRun(own.NeedsWires, before.To, train.From);
            if (
                route is { } run
                && before.Arrival + run.Minutes <= ready
                && !(train.Departure - before.Arrival > window)
            )
            {
                AddResets(own, before, train, ready, length);
                int spent = own.Limit.Spent(before, train, run.Length.Metres + length);
                links.Add(
                    new Link(
                        tail,
                        int.CreateSaturating(run.Length.Metres),
                        (byte)spent,
                        (byte)found.Count,
                        resets.Count - found.Count
                    )
                );
            }
        }

        var reaches = own
            .Offers.Select(offer => shortcuts.LightRun(own.NeedsWires, train.To, offer.Station))
            .OfType<Route>();
        int toEnd = own.Limit.Service is null
            ? 0
            : reaches.Select(run => own.Limit.Need(train, run)).Append(CountedLimit.Levels).Min();
        own.Earlier.Enqueue((Nodes.Count, train));
        Nodes.Add(new Node(demand, own.Limit.Left(train, train.Departure, length), toEnd, firstLink, links.Count));
    }

    private void AddResets(TypeNodes own, Train before, Train train, Moment ready, long length)
    {
        found.Clear();
        int most = Math.Max(0, own.Limit.Left(train, ready, length));
        foreach (var via in ViasOf(own, before.To, train.From))
        {
            if (found.Count == MostResets)
            {
                // One way stands for all the longer ones, and is as good as any of them could be.
                found.Add(new Reset(int.CreateSaturating(via.Metres), Need: 0, (byte)most));
                break;
            }

            int minutes = via.Last.Service.Minutes;
            var (earliest, latest) = (before.Arrival + via.MinutesToLast, ready - via.After.Minutes - minutes);
            if (earliest > latest || book.Find(via.Last, earliest, latest, isLate: true) is not var (start, _))
            {
                continue;
            }

            int left = own.Limit.Left(train, start + minutes, via.After.Length.Metres + length);
            var reset = new Reset(
                int.CreateSaturating(via.Metres),
                (byte)own.Limit.Need(before, via.Before),
                (byte)Math.Max(left, 0)
            );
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

    /// <summary>
    /// The shortest first. Opening hours tell last depots apart, so only ways to the same one are compared.
    /// </summary>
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
            foreach (
                var via in own
                    .Offers.Select(first => Through(first, last))
                    .OfType<Via>()
                    .OrderBy(via => (via.Metres, via.MinutesToLast))
            )
            {
                bool isDominated = vias.Skip(others)
                    .Any(shorter =>
                        shorter.MinutesToLast <= via.MinutesToLast
                        && (
                            own.Limit.IsClock
                                ? shorter.Before.Minutes <= via.Before.Minutes
                                : shorter.Before.Length.Metres <= via.Before.Length.Metres
                        )
                    );
                vias.AddRange(isDominated ? [] : [via]);
            }
        }

        return own.Vias[(from, to)] = [.. vias.OrderBy(via => via.Metres)];

        Via? Through(Offer first, Offer last) =>
            (Run(from, first.Station), Run(first.Station, last.Station), Run(last.Station, to))
                is ({ } before, { } between, { } after)
                ? new Via(
                    last,
                    before,
                    after,
                    before.Minutes + between.Minutes + (first == last ? 0 : first.Service.Minutes),
                    (before.Length + between.Length + after.Length).Metres
                )
                : null;

        Route? Run(int start, int end) => shortcuts.LightRun(own.NeedsWires, start, end);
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
        public Offer[] Offers { get; } =
        [.. Rules.Offers.Where(offer => Limit.Service is { } own && offer.Service.Resets(own))];
        public Queue<(int Node, Train Train)> Earlier { get; } = [];
        public Dictionary<(int From, int To), Via[]> Vias { get; } = [];
    }
}
