namespace LocoPlanner.Planning;

/// <summary>Takes substitutes back where they gain nothing.</summary>
internal static class BookedTypes
{
    /// <summary>Gives trains back to their booked types by exchanges between duties that cost nothing else.</summary>
    public static IReadOnlyList<Duty> ByExchanges(
        RosterProblem problem,
        IReadOnlyList<Duty> duties,
        CancellationToken cancellation
    )
    {
        var around = Remainder.Around(problem, duties);
        var rest = around.Problem with { Demands = [.. around.Problem.Demands.Where(demand => demand.Haul > 0)] };
        var start = problem.HasSingles
            ? FirstPlan.Like(rest, [.. duties.Select(AsType)], cancellation)?.Duties
            : duties;
        if (!rest.HasChoice || start is null)
        {
            return duties;
        }

        long scale = 1 + (problem.Timetable.LongestRun / 10);
        var annealer = new Annealer(rest, new LinkTable(rest), start, scale, seed: 0);
        annealer.PreferBooked(cancellation);
        var exchanged = around.Restore(annealer.Duties());
        return Solution.Of(problem, exchanged)?.Score <= Solution.Of(problem, duties)?.Score ? exchanged : duties;

        static Duty AsType(Duty duty) => duty with { Class = duty.Class.Common };
    }

    /// <summary>
    /// Hands each duty to the type that is booked for most of its trains, if that runs no further light.
    /// </summary>
    public static List<Duty> ByWholeDuties(RosterProblem problem, IReadOnlyList<Duty> duties)
    {
        List<Duty> result = [.. duties];
        var working = duties.Select(duty => duty.Locomotive).OfType<LocomotiveState>();
        var idle = problem.Locomotives.Where(each => each.Counts && !each.Class.IsSingle).Except(working).ToList();

        // Locomotives that haul a train together must change their type together.
        foreach (int[] team in Teams(duties))
        {
            Duty[] own = Array.ConvertAll(team, index => duties[index]);
            var handed = BetterTypes(own).Select(type => HandOver(problem, own, problem.Types[type], idle));
            if (
                own.All(duty => duty.Counts && !duty.Class.IsSingle)
                && handed.FirstOrDefault(each => each is not null) is { } taken
            )
            {
                idle.RemoveAll(locomotive => taken.Exists(duty => duty.Locomotive == locomotive));
                idle.AddRange(own.Select(duty => duty.Locomotive).OfType<LocomotiveState>());
                foreach (var (index, duty) in team.Zip(taken))
                {
                    result[index] = duty;
                }
            }
        }

        return result;
    }

    /// <summary>The types that are booked for more of a team's trains than its own, the most first.</summary>
    private static IEnumerable<string> BetterTypes(Duty[] team)
    {
        var booked = team.SelectMany(duty => duty.Activities)
            .Where(activity => activity.Kind == LegKind.Haul && activity.Train.Order.Types.Count > 0)
            .CountBy(activity => activity.Train.Types[0])
            .ToDictionary();
        int own = booked.GetValueOrDefault(team[0].Class.Type);
        return booked.Keys.Where(type => booked[type] > own).OrderByDescending(type => booked[type]);
    }

    private static List<Duty>? HandOver(
        RosterProblem problem,
        Duty[] team,
        LocomotiveClass to,
        List<LocomotiveState> idle
    )
    {
        List<LocomotiveState?> candidates = problem.MayAdd
            ? [.. team.Select(_ => (LocomotiveState?)null)]
            : [.. idle.Where(locomotive => locomotive.Class == to)];
        var handed = new List<Duty>();
        foreach (var duty in team)
        {
            long? metres = problem.Metres(duty.Class, duty.Start, duty.Trains);
            int able = candidates.FindIndex(each =>
                problem.Metres(to, each?.Position ?? default, duty.Trains) <= metres
            );
            if (able < 0)
            {
                return null;
            }

            handed.Add(duty with { Locomotive = candidates[able], Class = to });
            candidates.RemoveAt(able);
        }

        return handed;
    }

    private static IEnumerable<int[]> Teams(IReadOnlyList<Duty> duties)
    {
        int[] team = [.. Enumerable.Range(0, duties.Count)];
        var crews = Enumerable
            .Range(0, duties.Count)
            .SelectMany(index => duties[index].Activities, (index, activity) => (index, activity))
            .Where(each => each.activity is { Kind: LegKind.Haul, Train.Locos: > 1 })
            .ToLookup(each => each.activity.Train, each => each.index);
        foreach (var crew in crews)
        {
            foreach (int member in crew)
            {
                team.AsSpan().Replace(team[member], team[crew.First()]);
            }
        }

        return Enumerable.Range(0, duties.Count).GroupBy(index => team[index]).Select(members => members.ToArray());
    }
}
