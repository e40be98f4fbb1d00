namespace LocoPlanner.Planning;

/// <summary>What is proven of plans with services.</summary>
/// <remarks>
/// Without the services the same trains need no more locomotives and no more changes. They may need more light km,
/// as a way through a depot can be shorter than the fastest route, so km are bounded by a flow on
/// <see cref="Shortcuts"/>. Prices then raise that bound by what the visits must cost.
/// </remarks>
internal sealed class ServiceBound
{
    private const long LinksPerRound = 16_000_000;

    /// <summary>A flow over more would take the search past its time limit.</summary>
    private const int MostDemandsForLastFlow = 15_000;

    private readonly ServiceProblem compiled;
    private readonly List<Family> families;

    /// <summary>
    /// A visit can split a light run round an outage with no station, which no plan without visits can.
    /// </summary>
    private readonly bool isRelaxation;

    /// <summary>
    /// For plans with more locomotives than <see cref="Score"/> has: so many, and a bound on their metres.
    /// </summary>
    private Score? withMore;
    private bool hasFlows;

    /// <param name="scale">The metres that a train usually brings with it in light running.</param>
    public ServiceBound(ServiceProblem compiled, IReadOnlyList<FamilySearch> relaxed, long scale)
    {
        this.compiled = compiled;
        var problem = compiled.Problem;
        var outages = problem.Singles.SelectMany(single => single.Class.Rules.Outages).ToList();
        isRelaxation = !outages.Exists(outage => outage is { Station: null, IsForGood: false });

        // The priced paths know nothing of outages, and a re-plan has no time for them.
        bool hasPrices = outages.Count == 0 && problem.BasePlan is null;
        families =
        [
            .. relaxed.Select(search => new Family(search, hasPrices ? Priced(search) : null)
            {
                Bound = isRelaxation ? search.Bound.WithoutMetres : default,
                PricedFor = hasPrices ? search.Bound.Fleet : default,
            }),
        ];

        // Prices bound only plans that cover every train that can be covered at all.
        PricedFamily? Priced(FamilySearch search) =>
            search.Bound.Unheeded == 0
            && search.Bound.Uncovered == search.Problem.Demands.Count(demand => demand.Classes.Count == 0)
                ? new PricedFamily(compiled, search.Problem, search.Problem.Cap ?? search.Bound.Locomotives, scale)
                : null;
    }

    /// <summary>No plan scores better than this.</summary>
    public Score Score => families.Aggregate(default(Score), (sum, family) => sum + family.WithPrices);

    /// <summary>More rounds would not raise it.</summary>
    public bool IsFinal => hasFlows && families.TrueForAll(family => family.Priced?.IsOver != false);

    /// <inheritdoc cref="ISearch.MetresBound"/>
    public long? MetresFor(Score best)
    {
        var higher = best.WithoutMetres with { MovedVisits = 0 };
        if (hasFlows && isRelaxation && Score.WithoutMetres == higher)
        {
            return Score.Metres;
        }

        return withMore?.WithoutMetres == higher ? withMore.Value.Metres : null;
    }

    /// <summary>Does one round's work.</summary>
    public void Improve(CancellationToken stop)
    {
        FindFlows(stop);
        for (
            long links = 0;
            links < LinksPerRound
                && families.Where(each => each.Priced is { IsOver: false }).MinBy(each => each.Priced!.Progress)
                    is { } family;

        )
        {
            stop.ThrowIfCancellationRequested();
            family.Priced!.Advance(stop);
            links += family.Priced.Links + (100 * family.Problem.Demands.Count);
        }
    }

    public void Finish(Score best, CancellationToken cancellation)
    {
        FindFlows(cancellation);
        var problem = compiled.Problem;
        if (
            MetresFor(best) is null
            && isRelaxation
            && problem is { BasePlan: null, Cap: null, Demands.Count: <= MostDemandsForLastFlow }
        )
        {
            withMore = OnShortcuts(problem with { Cap = best.Locomotives }, cancellation) with
            {
                Locomotives = best.Locomotives,
            };
        }
    }

    private void FindFlows(CancellationToken cancellation)
    {
        foreach (var family in hasFlows || !isRelaxation ? [] : families)
        {
            var flow =
                family.Relaxed.IsOptimal && !HasShortcuts(family.Problem)
                    ? family.Relaxed.Bound
                    : OnShortcuts(family.Problem, cancellation);
            family.Bound = Score.Max(family.Bound, flow);
        }

        hasFlows = true;
    }

    /// <summary>Whether a way through depots is shorter than the fastest route anywhere.</summary>
    private bool HasShortcuts(RosterProblem family)
    {
        var timetable = compiled.Timetable;
        var wirings = family
            .Demands.SelectMany(demand => demand.Classes)
            .Select(each => each.Rules.NeedsWires)
            .Distinct();
        return wirings.Any(needsWires =>
            Enumerable
                .Range(0, timetable.Stations.Count)
                .Any(from =>
                    !timetable.LightRuns(needsWires, from).SequenceEqual(compiled.Shortcuts.LightRuns(needsWires, from))
                )
        );
    }

    private Score OnShortcuts(RosterProblem problem, CancellationToken cancellation) =>
        PooledBound.Of(
            problem with
            {
                Connections = problem.Connections with { Timetable = compiled.Shortcuts },
            },
            cancellation
        );

    private sealed record Family(FamilySearch Relaxed, PricedFamily? Priced)
    {
        public RosterProblem Problem => Relaxed.Problem;
        public Score Bound { get; set; }

        /// <summary>The bound on the higher aims for which the prices hold.</summary>
        public Score PricedFor { get; init; }

        public Score WithPrices => Score.Max(Bound, PricedFor with { Metres = Priced?.Metres ?? 0 });
    }
}
