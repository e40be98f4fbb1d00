namespace LocoPlanner.Planning;

/// <summary>Plans the classes of one in a month of any size, by ruin and recreate.</summary>
/// <remarks>
/// The flow first plans such a locomotive as any other of its type. <see cref="TailExchanges"/> then leads it to its
/// next rule, that part of its duty is fixed, and so on until no rule is left. To improve a plan, one or two of them
/// are released and led again, with other costs.
/// </remarks>
internal sealed class Rerouting(RosterProblem problem) : IImprovement
{
    /// <summary>Beyond so many flows for one plan, the swaps go on from paths that are out of date.</summary>
    private const int MostFlows = 24;
    private const int SinglesPerRound = 5;
    private const int FruitlessTriesInReplan = 1;
    private const int FruitlessTries = 6;

    private static readonly int[] Strandings = [1, 2, 3, 5, 20];

    private readonly List<LocomotiveState> singles = [.. problem.Singles];
    private readonly TypedFlows[] flows = [new(), new()];
    private int tries;
    private int fruitless;

    /// <summary>A first plan on the types wished for. Null if a train that must run cannot.</summary>
    public Solution? First(TypesOnTrain wished, CancellationToken cancellation)
    {
        List<DutyPrefix> empty = singles.ConvertAll(single =>
            DutyPrefix.Empty(problem, single).Then(Unavoidable(single))
        );
        RoutingStyle[] styles = [new(Stranding: 20, UseAll: true), new(Stranding: 1, UseAll: false)];
        var found = Threads.Each(
            thread => Recreate(flows[thread], empty, wished, styles[thread], cancellation),
            cancellation
        );
        return found.OfType<Solution>().MinBy(solution => solution.Score)
            ?? Recreate(flows[0], empty, wished, styles[1] with { AvoidsSharedTrains = true }, cancellation);
    }

    public bool IsExhausted(Solution best) =>
        fruitless >= singles.Count * (problem.BasePlan is null ? FruitlessTries : FruitlessTriesInReplan);

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        for (int count = 0; count < SinglesPerRound && bound < best.Score && !IsExhausted(best); count++, tries++)
        {
            var better = Solution.Least(best, Threads.Each(thread => Try(best, thread, stop), stop));
            fruitless = better.Score < best.Score ? 0 : fruitless + 1;
            best = better;
        }

        return best;
    }

    private List<Activity> Unavoidable(LocomotiveState single) =>
        problem.BasePlan?.WayToOutages(problem.Connections, single, single.Class.Rules) ?? [];

    private Solution? Try(Solution best, int thread, CancellationToken stop)
    {
        var random = new Random((Threads.Count * tries) + thread);
        var one = singles[tries % singles.Count];
        var alike = singles.FindAll(single => single.Type == one.Type);
        var other = thread == 0 ? one : alike[random.Next(alike.Count)];
        var prefixes = singles.ConvertAll(single =>
            single == one || single == other
                ? DutyPrefix.Empty(problem, single)
                : Remainder.PrefixIn(problem, single, best.Duties)
        );
        int stranding = Strandings[random.Next(Strandings.Length)];
        var style = new RoutingStyle(
            stranding,
            UseAll: random.Next(3) > 0,
            tries < singles.Count && thread == 0 ? null : random
        );
        return Recreate(flows[thread], prefixes, Typing.Of(best.Duties), style, stop);
    }

    private Solution? Recreate(
        TypedFlows solver,
        List<DutyPrefix> start,
        TypesOnTrain wished,
        RoutingStyle style,
        CancellationToken cancellation
    )
    {
        var prefixes = start.ConvertAll(prefix => style.UseAll || !MayStayOut(prefix) ? prefix : prefix.WithoutRules());
        wished = WithAssignedTypes(wished, prefixes);
        foreach (var common in prefixes.Select(prefix => prefix.Locomotive.Class.Common).Distinct().ToList())
        {
            if (!LeadThroughRules(common, prefixes, solver, wished, style, cancellation))
            {
                return null;
            }
        }

        var rest = new Remainder(problem, prefixes);
        var solved = solver.Solve(rest.Problem, Typing.Like(rest.Problem, wished), cancellation);
        return solved is null ? null : Solution.Of(problem, rest.Restore(solved.Duties));
    }

    private static bool MayStayOut(DutyPrefix prefix) =>
        prefix is { Locomotive.Counts: true, Activities: [], Assigned: [] };

    /// <summary>
    /// Extends the prefixes of one type, the earliest rule first. False if the rest cannot be planned.
    /// </summary>
    private bool LeadThroughRules(
        LocomotiveClass common,
        List<DutyPrefix> prefixes,
        TypedFlows solver,
        TypesOnTrain wished,
        RoutingStyle style,
        CancellationToken cancellation
    )
    {
        int rulesPerFlow = 1 + (prefixes.Sum(prefix => prefix.Assigned.Length + prefix.Outages.Length) / MostFlows);
        TailExchanges? exchanges = null;
        int sinceFlow = 0;
        while (prefixes.Where(HasRule).MinBy(prefix => prefix.NextRule) is { } next)
        {
            if (exchanges is null || (exchanges.IsStale && sinceFlow >= rulesPerFlow))
            {
                var rest = new Remainder(problem, prefixes, useAll: true).Problem;
                if (solver.FlowOf(common, rest, Typing.Like(rest, wished), cancellation) is not { } flow)
                {
                    return false;
                }

                (exchanges, sinceFlow) = (new TailExchanges(problem, common, flow, style), 0);
            }

            var taken = prefixes.SelectMany(prefix => prefix.Activities).Select(activity => activity.Train);
            if (exchanges.Extend(next, taken) is not { } longer)
            {
                return false;
            }

            prefixes[prefixes.IndexOf(next)] = longer;
            sinceFlow++;
        }

        return true;

        bool HasRule(DutyPrefix prefix) => prefix.Locomotive.Class.Common == common && prefix.NextRule is not null;
    }

    /// <summary>An assigned order takes its locomotive's type, and so does all that is kept with it.</summary>
    private TypesOnTrain WithAssignedTypes(TypesOnTrain wished, List<DutyPrefix> prefixes)
    {
        var assigned = new Dictionary<Train, string>();
        foreach (var prefix in prefixes)
        {
            foreach (var train in prefix.Assigned.SelectMany(problem.Rulings.ChainOf))
            {
                assigned.TryAdd(train, prefix.Locomotive.Type);
            }
        }

        return (train, kind) =>
            kind == LegKind.Haul && assigned.TryGetValue(train, out string? type) ? [type] : wished(train, kind);
    }
}
