namespace LocoPlanner.Planning;

/// <summary>The bounds that prices give for one family of types: one ascent for each limit, in stages.</summary>
internal sealed class PricedFamily
{
    private const int MostLimits = 3;
    private const int Stages = 11;
    private const int SweepsPerStage = 12;

    /// <summary>After so many, a limit that has proven less than another did at the same stage is given up.</summary>
    private const int StagesToCatchUp = 3;

    /// <summary>Each stage divides the halving distance by this.</summary>
    private const double Narrowing = 1.5;

    /// <summary>A network of more links would take more memory and time than its bound is worth.</summary>
    private const long MostLinks = 2_000_000;

    private readonly ServiceProblem compiled;
    private readonly RosterProblem family;
    private readonly int locomotives;
    private readonly long scale;
    private readonly List<Ascent> ascents = [];
    private readonly long[] bestOfStage = new long[Stages];
    private RosterFlow? start;

    /// <param name="scale">The metres that a train usually brings with it in light running.</param>
    public PricedFamily(ServiceProblem compiled, RosterProblem family, int locomotives, long scale)
    {
        (this.compiled, this.family, this.locomotives, this.scale) = (compiled, family, locomotives, scale);
        var types = family.Demands.SelectMany(demand => demand.Classes).Select(each => each.Type).ToList();
        int limits = Math.Min(MostLimits, types.Distinct().Select(type => LimitsOf(type).Count).Append(0).Max());
        var trains = family.Demands;
        long span = 1 + (trains[^1].Train.Departure - trains[0].Train.Departure);
        long inWindow = Math.Min(span / 2, family.Connections.WindowMinutes ?? int.MaxValue);
        Links = types.CountBy(type => type).Sum(type => (long)type.Value * type.Value) * (1 + inWindow) / span;
        ascents.AddRange(Enumerable.Range(0, Links <= MostLinks ? limits : 0).Select(limit => new Ascent(limit)));
    }

    /// <summary>About so many, which is the work of a sweep.</summary>
    public long Links { get; }

    public bool IsOver => ascents.Count == 0;

    /// <summary>How far it has come. The family that has come least far goes next.</summary>
    public (int Limit, int Sweeps) Progress => (ascents[0].Limit, ascents[0].Sweeps);

    /// <summary>
    /// No plan that covers every train that can be covered, with no more locomotives, runs less light.
    /// </summary>
    public long Metres { get; private set; }

    /// <summary>One sweep.</summary>
    public void Advance(CancellationToken stop)
    {
        var ascent = ascents[0];
        ascent.Network ??= new LimitNetwork(compiled, family, type => LimitOf(type, ascent.Limit), stop);
        ascent.Prices ??= new PriceAscent(ascent.Network, start ??= Flow(stop));
        ascent.Prices.Sweep(scale / Math.Pow(Narrowing, 2 + (ascent.Sweeps / SweepsPerStage)));
        if (++ascent.Sweeps % SweepsPerStage != 0)
        {
            return;
        }

        // The prices change with the halving distance nearly in a straight line, which leads to those at none.
        double[] prices = [.. ascent.Prices.Prices];
        var atNone = prices.Zip(ascent.Earlier ?? prices, (price, earlier) =>
            price + ((price - earlier) / (Narrowing - 1))
        );
        long own = Prove(ascent.Network, prices);
        Metres = Math.Max(Metres, Math.Max(own, Prove(ascent.Network, atNone)));

        int stage = (ascent.Sweeps / SweepsPerStage) - 1;
        bool isBehind = stage >= StagesToCatchUp && ascent.Limit > 0 && own < bestOfStage[stage];
        bestOfStage[stage] = Math.Max(bestOfStage[stage], own);

        // A bound that falls shows that the weights have outgrown the range of floating point.
        if (stage == Stages - 1 || own < ascent.Metres || isBehind)
        {
            ascents.Remove(ascent);
        }

        (ascent.Earlier, ascent.Metres) = (prices, own);
    }

    private long Prove(LimitNetwork network, IEnumerable<double> prices) =>
        PricedBound.Metres(network, [.. prices.Select(long.CreateSaturating)], locomotives);

    /// <summary>With as little regard to the fleet and the rulings as a <see cref="LimitNetwork"/> has.</summary>
    private RosterFlow Flow(CancellationToken stop)
    {
        var covered = family.Demands.Where(demand => demand.Classes.Count > 0);
        List<Demand> demands =
        [
            .. covered.Select(demand =>
                demand with
                {
                    Classes = [.. demand.Classes.Select(each => each.Common).Distinct()],
                    Optional = false,
                }
            ),
        ];
        var connections = new Connections(compiled.Shortcuts, Rulings.None, family.Connections.WindowMinutes);
        var free = new RosterProblem(connections, demands, Locomotives: []) { MayAdd = true, Types = family.Types };
        var fewest = new RosterNetwork(free, demands).Solve(stop)!;
        return fewest.Locomotives >= locomotives
            ? fewest
            : new RosterNetwork(free with { Cap = locomotives }, demands).Solve(stop)!;
    }

    private List<CountedLimit> LimitsOf(string type)
    {
        var services = compiled.Timetable.Services.Of(type);
        var clocks = services.Where(each => each.EveryMinutes is not null).OrderBy(each => each.EveryMinutes);
        var distances = services
            .Where(each => each.EveryDistance is not null)
            .OrderBy(each => each.EveryDistance!.Value.Metres);

        // The shortest clock and the shortest distance come first, as they are likeliest to bind.
        var ranked = clocks
            .Select((each, rank) => (rank, new CountedLimit(each, IsClock: true)))
            .Concat(distances.Select((each, rank) => (rank, new CountedLimit(each, IsClock: false))));
        return [.. ranked.OrderBy(each => each.rank).Select(each => each.Item2)];
    }

    private CountedLimit LimitOf(string type, int limit) =>
        LimitsOf(type) is [_, ..] all
            ? all[Math.Min(limit, all.Count - 1)]
            : new CountedLimit(Service: null, IsClock: false);

    private sealed class Ascent(int limit)
    {
        public int Limit => limit;
        public int Sweeps { get; set; }
        public PriceAscent? Prices { get; set; }
        public LimitNetwork? Network { get; set; }

        /// <summary>The prices at the end of its last stage, and what they proved.</summary>
        public double[]? Earlier { get; set; }
        public long Metres { get; set; } = long.MinValue;
    }
}
