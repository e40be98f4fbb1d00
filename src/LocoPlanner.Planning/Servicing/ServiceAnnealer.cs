namespace LocoPlanner.Planning;

/// <summary>How a sweep is run.</summary>
/// <param name="Heat">In thousandths of the usual light running of a train.</param>
/// <param name="IsClosing">Faults only grow dearer, so that the duties end legal.</param>
internal readonly record struct SweepStyle(int Heat, bool IsClosing)
{
    /// <summary>Every duty may take places from others, and not only those with a breach.</summary>
    public bool MakesRoom { get; init; }
}

/// <summary>Simulated annealing on duties whose visits are always the cheapest for their trains.</summary>
/// <remarks>
/// A duty may have breaches: visits that there is no time or place for. They grow dearer for as long as they last
/// (Morris's breakout method), until trains are exchanged, a locomotive is added, or a train is left uncovered.
/// </remarks>
internal sealed class ServiceAnnealer
{
    /// <summary>A breach could as well lie so many trains earlier or later, so those grow dearer with it.</summary>
    private const int BreachSpread = 3;

    /// <summary>In multiples of the scale.</summary>
    private const int FirstBreachCost = 16;

    // Each sweep, the cost of a breach changes by one part in so many.
    private const int Growth = 8;
    private const int GrowthInClosing = 3;
    private const int Decay = 48;

    private readonly ServiceProblem compiled;
    private readonly VisitCosts costs;
    private readonly VisitPlacer placer;
    private readonly List<SlottedDuties> families = [];
    private readonly Chance chance;
    private readonly Sweep sweep;
    private readonly ReplanFocus focus;
    private readonly long scale;
    private readonly long leastBreachCost;

    /// <param name="duties">Legal but for their services.</param>
    /// <param name="scale">The metres that a train usually brings with it in light running.</param>
    public ServiceAnnealer(
        ServiceProblem compiled,
        IReadOnlyList<Duty> duties,
        long scale,
        int seed,
        bool isFinal = false
    )
    {
        this.compiled = compiled;
        this.scale = scale * VisitCosts.Metre;
        costs = compiled.Costs;
        chance = new Chance(seed);
        placer = new VisitPlacer(compiled, isFinal, allowsBreaches: !isFinal);
        sweep = new Sweep(placer, chance, takesEqual: compiled.Problem.BasePlan is null);
        leastBreachCost = compiled.Problem.CountsChanges
            ? costs.Change + costs.LongestRun
            : FirstBreachCost * this.scale;

        var kinds = new TypeFamilies(compiled.Problem.Demands.Select(demand => demand.Train));
        var own = compiled.WithIdle(duties).ToLookup(duty => kinds.Of(duty.Class.Type));
        var parts = compiled.Problem.Split().ToDictionary(part => kinds.Of(part.Demands[0].Train.Types[0]));
        foreach (string family in own.Select(each => each.Key).Union(parts.Keys))
        {
            var part = parts.GetValueOrDefault(family) ?? compiled.Problem with { Demands = [], Assignments = [] };
            families.Add(new SlottedDuties(compiled, part, [.. own[family]], placer));
        }

        Reweigh();
        PlaceChanged(default);
        focus = new ReplanFocus(compiled.Problem, families);
    }

    /// <summary>No duty has a breach, and no train is half covered.</summary>
    public bool IsLegal =>
        !Duties.Any(duty => duty.Placement!.HasBreach)
        && !families.Exists(family => family.Shared.Exists(SlottedDuties.IsHalfCovered));

    /// <summary>Of the duties as they stand, for comparing them with those of an earlier sweep.</summary>
    public long Cost =>
        Duties.Sum(duty => duty.Placement!.Cost)
        + families.Sum(family => family.Slots.Sum(slot => slot.Duty is null ? CostOfLeaving(slot) : 0));

    public int Size => families.Sum(family => family.Slots.Count);

    /// <summary>Done so far, in about the time that a sweep takes for one slot.</summary>
    public long Work => ((long)placer.Labelling.Sweeps * (Size + 100)) + (placer.Labelling.Tried / 16);

    private IEnumerable<LinkedDuty> Duties => families.SelectMany(family => family.Duties);

    /// <summary>Those with a breach have no itinerary.</summary>
    public List<Duty> ToDuties() => [.. Duties.Select(duty => duty.ToDuty())];

    /// <summary>Takes every fault back to its first cost.</summary>
    public void Reweigh()
    {
        foreach (
            var slot in families.SelectMany(family => family.Slots.Concat(family.Duties.Select(duty => duty.Start)))
        )
        {
            slot.BreachCost = leastBreachCost;
            slot.UncoveredCost = CostOfLeaving(slot);
        }
    }

    public void Run(SweepStyle style, CancellationToken cancellation)
    {
        long temperature = Math.Max(scale, costs.Change) * style.Heat / 1000;
        var focuses = families.ConvertAll(focus.Of);
        sweep.Spare = (compiled.Problem.Cap - Duties.Count(duty => duty.Start.Counts && !duty.IsIdle))
            ?? int.MaxValue / 2;
        foreach (var (family, near) in families.Zip(focuses))
        {
            if (near is not { Count: 0 } && !cancellation.IsCancellationRequested)
            {
                sweep.Run(family.Duties, family.Slots, near is null ? scale * style.Heat / 1000 : temperature, near);
            }
        }

        placer.Labelling.Sweeps++;
        PlaceChanged(style);
        families.ForEach(family => WeighFaults(family, style.IsClosing));

        // Only now, so that a search that is stopped can go on later.
        cancellation.ThrowIfCancellationRequested();
    }

    private long CostOfLeaving(Slot slot) =>
        slot.Kind == LegKind.Tow || slot.Train is null
            ? 0
            : (costs.Uncovered / slot.Train.Locos) + (slot.AssignedTo is null ? 0 : costs.Unheeded);

    /// <summary>Now and then an unchanged duty is placed too, as others may have left it better places.</summary>
    private void PlaceChanged(SweepStyle style)
    {
        families.ForEach(family => family.TopUp());
        List<LinkedDuty> all = [.. Duties];
        int first = chance.Below(all.Count);
        for (int step = 0; step < all.Count; step++)
        {
            int index = (first + step) % all.Count;
            bool isDue =
                compiled.Problem.BasePlan is null
                && (index + placer.Labelling.Sweeps) % Labelling.SweepsPerRefresh == 0;
            bool looksAgain = isDue || all[index].Placement?.HasBreach == true;
            if (looksAgain || all[index].Placement is null)
            {
                placer.Place(all[index], looksAgain);
            }
        }

        foreach (var duty in all.Where(duty => style.MakesRoom || (style.IsClosing && duty.Placement!.HasBreach)))
        {
            placer.MakeRoom(duty, all);
        }
    }

    private void WeighFaults(SlottedDuties family, bool isClosing)
    {
        foreach (var slot in isClosing ? [] : family.Slots)
        {
            slot.BreachCost -= (slot.BreachCost - leastBreachCost) / Decay;
        }

        foreach (var duty in family.Duties.Where(duty => duty.Placement!.HasBreach))
        {
            List<Slot> slots = [duty.Start, .. duty.Slots];
            var ways = duty.Placement!.Ways;
            for (int index = 0; index < ways.Length; index++)
            {
                var around = ways.AsSpan(
                    Math.Max(0, index - BreachSpread)..Math.Min(ways.Length, index + BreachSpread + 1)
                );
                long growth = slots[index].BreachCost / (isClosing ? GrowthInClosing : Growth);
                if (HasBreach(around))
                {
                    slots[index].BreachCost = Math.Min(4 * costs.Unheeded, slots[index].BreachCost + growth);
                }
            }

            placer.Place(duty, looksAgain: false);
        }

        // Half a train's locomotives gain nothing, so at the close they are taken off it.
        foreach (
            var slot in family
                .Shared.Where(crew => isClosing && SlottedDuties.IsHalfCovered(crew))
                .SelectMany(crew => crew)
        )
        {
            slot.UncoveredCost = -costs.Uncovered;
        }

        static bool HasBreach(Span<Way> ways)
        {
            foreach (ref var way in ways)
            {
                if (way.IsBreach)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
