using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>The proof: a minimum cut of the network in which types are pooled and locomotives unlimited.</summary>
internal static class MinimumCut
{
    /// <summary>One for each family of types, over the whole month.</summary>
    /// <param name="solved">Flows that are known already. One of that very network saves solving it again.</param>
    public static Cut[] Of(RosterProblem problem, IEnumerable<RosterFlow> solved, CancellationToken cancellation)
    {
        var known = IsUnlimited(problem) ? solved.ToDictionary(flow => flow.Demands[0].Train) : [];
        var families = (IsUnlimited(problem) ? problem : Unlimited(problem)).Split();
        return Cores.Map(families, family => family.Demands.Count, CutOf, cancellation);

        Cut CutOf(RosterProblem family)
        {
            var flow = family.HasChoice ? null : known.GetValueOrDefault(family.Demands[0].Train);
            flow ??= new RosterNetwork(family with { FleetOnly = true }, family.Demands).Solve(cancellation);
            var named = flow?.SourceSide() ?? throw new UnreachableException("A locomotive for each order is a plan.");
            return new Cut(problem.Connections, [.. family.Demands.Select(demand => demand.Train)], named);
        }
    }

    private static bool IsUnlimited(RosterProblem problem) =>
        problem is { MayAdd: true, Locomotives.Count: 0, BasePlan: null, Cap: null, Rulings.IsEmpty: true };

    private static RosterProblem Unlimited(RosterProblem problem)
    {
        var timetable = problem.Timetable;
        return new RosterProblem(problem.Connections, [.. timetable.Trains.Select(DemandOf)], Locomotives: [])
        {
            MayAdd = true,
            Types = problem.Types,
            KeptOrdersMayBegin = true,
        };

        Demand DemandOf(Train train)
        {
            var classes = train.Types is [var only]
                ? problem.Types[only].Alone
                : [.. train.Types.Select(type => problem.Types[type])];
            int tow = problem.Rulings.IsKept(train) ? 0 : timetable.Settings.Tow;
            return new Demand(train, classes, train.Locos, tow, Optional: false);
        }
    }
}
