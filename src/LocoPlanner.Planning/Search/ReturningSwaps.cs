namespace LocoPlanner.Planning;

/// <summary>Two duties exchange all that comes from a place in each on.</summary>
/// <param name="Changes">The changed orders that it adds.</param>
/// <param name="Returned">How many more trains are then on the locomotive that had them in the base plan.</param>
internal sealed record TailSwap(Duty One, int OneCut, Duty Other, int OtherCut, int Changes, long Metres, int Returned)
{
    public List<Duty> ApplyTo(IEnumerable<Duty> duties)
    {
        Duty[] swapped =
        [
            One with
            {
                Activities = [.. One.Activities.Take(OneCut), .. Other.Activities.Skip(OtherCut)],
            },
            Other with
            {
                Activities = [.. Other.Activities.Take(OtherCut), .. One.Activities.Skip(OneCut)],
            },
        ];
        var others = duties.Where(duty => !ReferenceEquals(duty, One) && !ReferenceEquals(duty, Other));
        return [.. others.Concat(swapped).Where(duty => duty.Activities.Count > 0)];
    }
}

/// <summary>Finds where two locomotives of a re-plan meet, and could give each other their own trains back.</summary>
/// <remarks>One changed connection sends a whole roster to another locomotive, which is what a depot feels.</remarks>
internal sealed class ReturningSwaps(RosterProblem problem)
{
    private readonly BasePlan basePlan = problem.BasePlan!;

    /// <summary>Makes every such swap that costs nothing in any aim.</summary>
    public Solution TakeFreeOnes(Solution best)
    {
        while (FreeOnes(best).FirstOrDefault(swapped => swapped?.Score <= best.Score) is { } better)
        {
            best = best with { Duties = better.Duties, Score = better.Score };
        }

        return best;
    }

    /// <summary>Each swap that keeps the connection rule and returns more trains than it takes away.</summary>
    public IEnumerable<TailSwap> In(IReadOnlyList<Duty> duties)
    {
        var named = problem.Locomotives.ToDictionary(each => each.Name, each => new Duty(each, each.Class, []));
        foreach (var duty in duties.Where(duty => duty.Locomotive is not null))
        {
            named[duty.Locomotive!.Name] = duty;
        }

        return from one in duties
            from cut in Enumerable.Range(0, one.Activities.Count)
            from member in basePlan.CrewOf(one.Activities[cut].Train)
            let other = named.GetValueOrDefault(member.Locomotive)
            where other is not null && !ReferenceEquals(other, one) && other.Class.Type == one.Class.Type
            from swap in Swaps(one, cut, other)
            select swap;
    }

    private static Position Before(Duty duty, int cut) =>
        cut == 0 ? duty.Start : Position.After(duty.Activities[cut - 1].Train);

    private IEnumerable<Solution?> FreeOnes(Solution best)
    {
        var free = In(best.Duties).Where(swap => problem.ScoreOf(0, 0, 0, swap.Changes, swap.Metres) <= default(Score));
        return free.OrderByDescending(swap => swap.Returned)
            .Select(swap => Solution.Of(problem, swap.ApplyTo(best.Duties)));
    }

    private IEnumerable<TailSwap> Swaps(Duty one, int cut, Duty other)
    {
        var train = one.Activities[cut].Train;
        for (int place = 0; place <= other.Activities.Count && !(Before(other, place).Free > train.Departure); place++)
        {
            if (Joining(one, cut, other, place) is not { } taken || Joining(other, place, one, cut) is not { } given)
            {
                continue;
            }

            var (own, others) = (
                Joining(one, cut, one, cut) ?? default,
                Joining(other, place, other, place) ?? default
            );
            int changes = taken.Changes + given.Changes - own.Changes - others.Changes;
            long metres = taken.Metres + given.Metres - own.Metres - others.Metres;
            int returned = Returned(one, cut, other) + Returned(other, place, one);
            if (returned > 0)
            {
                yield return new TailSwap(one, cut, other, place, changes, metres, returned);
            }
        }
    }

    /// <summary>What it costs to go on from the first part of one duty with the rest of another.</summary>
    private (int Changes, long Metres)? Joining(Duty head, int cut, Duty tail, int from)
    {
        if (from == tail.Activities.Count)
        {
            return (0, 0);
        }

        var train = tail.Activities[from].Train;
        var previous = cut == 0 ? head.Locomotive?.Previous : head.Activities[cut - 1].Train;
        bool isChanged = basePlan.CanStay(train) && !basePlan.Connected(previous, train);
        long? metres = problem.Connections.Metres(head.Class.Rules, Before(head, cut), train);
        return metres is null ? null : (isChanged ? 1 : 0, metres.Value);
    }

    private int Returned(Duty from, int cut, Duty to) =>
        from.Trains.Skip(cut).Sum(train => IsOwn(train, to) - IsOwn(train, from));

    private int IsOwn(Train train, Duty duty) => basePlan.MemberOf(train, duty.Locomotive?.Name) is null ? 0 : 1;
}
