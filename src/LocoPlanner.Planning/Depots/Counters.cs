using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>The clocks and km counters of one type's services, and how runs and visits act on them.</summary>
internal sealed class Counters
{
    /// <summary>No roster gets this far, in minutes or in metres, so a greater limit is cut down to it.</summary>
    private const int Most = 1_000_000_000;

    private readonly List<(Service Service, bool IsClock)> limits;
    private readonly Limits clocks;
    private readonly Limits distances;
    private readonly Limits every;

    public Counters(IReadOnlyList<Service> services)
    {
        limits =
        [
            .. services.Where(service => service.EveryMinutes is not null).Select(service => (service, true)),
            .. services.Where(service => service.EveryDistance is not null).Select(service => (service, false)),
        ];
        clocks = Each(_ => -1, _ => 0);
        distances = Each(_ => 0, _ => -1);
        every = Each(service => Cut(service.EveryMinutes!.Value), service => Cut(service.EveryDistance!.Value.Metres));
        Nothing = every.Where(Each(_ => 0, _ => 0));
    }

    public int Count => limits.Count;

    /// <summary>Asks nothing, and resets nothing.</summary>
    public Limits Nothing { get; }

    public Way Empty => new() { Need = Nothing, Due = Nothing };

    public Limits Each(Func<Service, int> clock, Func<Service, int> distance) =>
        Limits.Of(limits.ConvertAll(limit => limit.IsClock ? clock(limit.Service) : distance(limit.Service)));

    /// <summary>The limits that a visit for a service resets.</summary>
    public Limits MaskOf(Service visited) =>
        Each(each => visited.Resets(each) ? -1 : 0, each => visited.Resets(each) ? -1 : 0);

    /// <summary>The state of a locomotive with a history. A clock that has not started is less than any need.</summary>
    public Limits State(Func<Service, (Moment? DoneAt, long Metres)> last) =>
        Each(
            service => (last(service).DoneAt?.Minutes + Cut(service.EveryMinutes!.Value)) ?? Limits.None,
            service => Cut(Math.Max(service.EveryDistance!.Value.Metres - last(service).Metres, -Most / 2))
        );

    /// <summary>The state straight after a visit for every service. None is greater.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Fresh(Moment at) => every + clocks.Times(at.Minutes);

    /// <summary>What the clocks and counters show at a moment, so far into a way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Reading(Moment at, long metres) => clocks.Times(at.Minutes) + Spent(metres);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Spent(long metres) => distances.Times(Cut(metres));

    /// <summary>Lets a way ask that no limit runs out before this reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require(ref Way way, in Limits reading) =>
        way.Need = Limits.Max(way.Need, reading.Beyond(way.Due));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset(ref Way way, in Limits mask, Moment at) =>
        way.Due = Limits.Max(way.Due, (every + Reading(at, way.Metres)).Where(mask));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits After(in Way way, in Limits state) => Limits.Max(state, way.Due) - Spent(way.Metres);

    /// <summary>The least state before a way with which a locomotive has so much after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Limits Before(in Way way, in Limits need) =>
        Limits.Max(way.Need, (need + Spent(way.Metres)).Beyond(way.Due));

    /// <summary>Whether one way serves every locomotive at least as well as another.</summary>
    public bool Dominates(in Way one, in Way other) =>
        one.Cost <= other.Cost
        && one.Metres <= other.Metres
        && other.Need.Covers(one.Need)
        && (one.Due - Spent(one.Metres)).Covers(other.Due - Spent(other.Metres));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Cut(long figure) => (int)Math.Min(figure, Most);
}
