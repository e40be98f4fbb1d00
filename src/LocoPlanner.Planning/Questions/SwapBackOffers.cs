namespace LocoPlanner.Planning;

/// <summary>Prices the swaps that would put a re-plan's trains back on the locomotives that they had.</summary>
internal sealed class SwapBackOffers
{
    /// <summary>
    /// In choosing the place, a train that is back on its own locomotive is worth so much light running.
    /// </summary>
    private const long MetresPerReturnedTrain = 10_000;

    private readonly RosterProblem problem;
    private readonly List<Duty> duties;

    public SwapBackOffers(Month month, Plan basePlan, Plan replan, WallTime now)
    {
        basePlan = basePlan.Settings.CycleDays is null
            ? basePlan
            : StandardWeek.Over(month, replan.Settings, basePlan, now);
        problem = ProblemStatement.Of(month, replan.Settings, basePlan, now).Problem with { MetresPerChange = null };
        var planned = new BasePlan(problem.Timetable, replan);
        var known = problem.Locomotives.ToDictionary(locomotive => locomotive.Name);
        var rosters = replan.Rosters.Where(roster => problem.Types.ContainsKey(roster.Type));
        var locomotives = rosters.Select(roster =>
            known.GetValueOrDefault(roster.Locomotive) ?? new(roster.Locomotive, problem.Types[roster.Type], default)
        );
        duties = [.. locomotives.Select(planned.DutyOf).Where(duty => duty.Activities.Count > 0)];
    }

    public IEnumerable<SwapBack> All()
    {
        // Their prices would leave out the visits that a swap moves.
        if (problem.HasServices || Solution.Of(problem, duties) is not { } planned)
        {
            return [];
        }

        var swaps = new ReturningSwaps(problem).In(duties).Where(CanBeKept);
        var byPair = swaps.OrderBy(swap => swap.Metres - (swap.Returned * MetresPerReturnedTrain)).GroupBy(PairOf);
        var offers = byPair.Select(pair =>
            pair.Select(swap => Offer(swap, planned.Score)).FirstOrDefault(offer => offer is not null)
        );
        return offers.OfType<SwapBack>();
    }

    private static (string, string) PairOf(TailSwap swap)
    {
        var (one, other) = (swap.One.Locomotive!.Name, swap.Other.Locomotive!.Name);
        return string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one);
    }

    /// <summary>The connections that the swap makes.</summary>
    private static IEnumerable<(Train? Before, Train After)> Joins(TailSwap swap)
    {
        yield return (Before(swap.Other, swap.OtherCut), swap.One.Activities[swap.OneCut].Train);
        if (swap.OtherCut < swap.Other.Activities.Count)
        {
            yield return (Before(swap.One, swap.OneCut), swap.Other.Activities[swap.OtherCut].Train);
        }

        static Train? Before(Duty duty, int cut) => cut == 0 ? duty.Start.Last : duty.Activities[cut - 1].Train;
    }

    /// <summary>Only orders with one locomotive can be kept together, and not across an outage.</summary>
    private bool CanBeKept(TailSwap swap) =>
        Joins(swap)
            .All(join => join is { Before.Locos: 1, After.Locos: 1 } && !SpansOutage(swap, join.Before, join.After));

    private bool SpansOutage(TailSwap swap, Train before, Train after) =>
        new[] { swap.One, swap.Other }
            .SelectMany(duty => problem.Timetable.Outages[duty.Locomotive!.Name])
            .Any(outage => outage.From < after.Arrival && before.Departure < outage.Until);

    private SwapBack? Offer(TailSwap swap, Score before)
    {
        if (Solution.Of(problem, swap.ApplyTo(duties))?.Score is not { } after || after.Fleet > before.Fleet)
        {
            return null;
        }

        decimal km = (after.Metres - before.Metres) / 1000m;
        var cost = new Consequence(0, after.Locomotives - before.Locomotives, km, after.Changes - before.Changes);
        var kept = Joins(swap)
            .Select(join => new ConnectionChoice(join.Before!.Id, join.After.Id, ConnectionRule.Keep));
        var (one, other) = PairOf(swap);
        return new SwapBack(
            one,
            other,
            swap.One.Activities[swap.OneCut].Train.Departure,
            [.. kept],
            cost,
            swap.Returned
        );
    }
}
