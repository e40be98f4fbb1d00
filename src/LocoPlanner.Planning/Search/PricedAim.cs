namespace LocoPlanner.Planning;

/// <summary>
/// One aim of a problem as a single cost, for the plans that are no worse than a score in those above.
/// </summary>
/// <remarks>
/// The lower aims cost nothing. Each higher one has a price, less what the score has of it: that is no gain to such a
/// plan, so a bound on the cost holds for the aim whatever those prices are.
/// </remarks>
internal sealed class PricedAim
{
    /// <summary>Prices are whole numbers, so the cost of one of the aim has to be far above one.</summary>
    private const long PerMetre = 8;
    private const long PerOne = 1 << 20;

    /// <summary>In longest light runs where the aim is light running, and otherwise in ones of the aim.</summary>
    private const int WorthOfCover = 64;

    /// <summary>With fewer locomotives than the best plan has, one part in so many of its light running.</summary>
    private const int ShareHoped = 7;

    /// <summary>So many cost as much as the longest light run.</summary>
    private const int CheapChangesPerRun = 20;

    private readonly RosterProblem problem;
    private readonly long each;

    /// <summary>Every plan has a multiple of it.</summary>
    private readonly long step;

    /// <param name="above">The score, of which only the higher aims count.</param>
    /// <param name="cheapChanges">A low price for a change, which bounds some re-plans better.</param>
    public PricedAim(RosterProblem problem, Aim aim, Score above, bool cheapChanges = false)
    {
        (this.problem, Aim, Above) = (problem, aim, above.Above(aim));
        each = aim == Aim.Metres ? PerMetre : PerOne;
        step = aim == Aim.Metres ? MetresStep() : 1;
        long large = aim == Aim.Metres ? PerMetre * problem.Timetable.LongestRun : PerOne;
        long change =
            aim == Aim.Changes ? PerOne
            : aim != Aim.Metres || !problem.CountsChanges ? 0
            : (problem.MetresPerChange * PerMetre) ?? (cheapChanges ? large / CheapChangesPerRun : large);
        Weights = new Weights(0, aim == Aim.Locomotives ? PerOne : 0, change, aim == Aim.Metres ? PerMetre : 0, 1, 0);
        MostLocomotives = problem.Cap ?? (aim > Aim.Locomotives ? above.Locomotives : null);
        bool coversAll = aim > Aim.Uncovered && above.Uncovered == problem.Demands.Count(IsOutOfReach);
        UncoveredCost =
            coversAll ? null
            : aim == Aim.Uncovered ? PerOne
            : WorthOfCover * large;
    }

    public Aim Aim { get; }

    public Score Above { get; }

    /// <summary>With no reward for cover, which the prices of the trains hold.</summary>
    public Weights Weights { get; }

    /// <summary>
    /// Where there is such a limit, the price of a locomotive is to be found with those of the trains.
    /// </summary>
    public int? MostLocomotives { get; }

    /// <summary>Null where every train that any class can take must run.</summary>
    public long? UncoveredCost { get; }

    /// <summary>What every plan costs before its flows: the trains that none can take, less the allowance.</summary>
    public long Constant =>
        ((problem.Demands.Count(IsOutOfReach) - Above.Uncovered) * (UncoveredCost ?? 0))
        - (Above.Changes * Weights.Change);

    /// <summary>How far a bound on the cost may still rise. A whole order or locomotive is enough to aim at.</summary>
    public long Hope(long bound, Score best)
    {
        long toBest = (each * best.Of(Aim)) - bound;
        long hope =
            Aim != Aim.Metres ? Math.Min(toBest, each)
            : Above == best.WithoutMetres ? toBest
            : each * best.Metres / ShareHoped;
        return Math.Max(1, hope);
    }

    /// <summary>The least that a plan has of the aim, if it costs so much or more.</summary>
    public long LeastOf(long cost) => (Math.Max(0, cost) + (each * step) - 1) / (each * step) * step;

    private static bool IsOutOfReach(Demand demand) => demand.Classes.Count == 0;

    private long MetresStep()
    {
        var runs = new RunScale();
        runs.Add(problem.MetresPerChange ?? 0);
        foreach (var link in problem.Timetable.Links)
        {
            runs.Add(link.Length.Metres);
        }

        return runs.Unit;
    }
}
