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

    /// <summary>For each cut's family, a number of locomotives that no outage can bring down.</summary>
    /// <remarks>
    /// A locomotive starts afresh after an outage, so each that ends can join two rosters that the window or a ruling
    /// keeps apart. With neither of those, only being taken from one workshop to the next can.
    /// </remarks>
    public static int[] Bounds(ProblemStatement statement, IReadOnlyList<Cut> cuts, CancellationToken cancellation)
    {
        var problem = statement.Problem;
        var outages = problem.Timetable.Outages;
        var returning = statement
            .Locomotives.Where(each => outages[each.Name].Any(outage => !outage.IsForGood))
            .ToList();
        if (returning.Count == 0)
        {
            return [.. cuts.Select(cut => cut.Bound)];
        }

        var unruled = problem with
        {
            Connections = new Connections(problem.Timetable, Rulings.None, WindowMinutes: null),
        };
        return [.. cuts.Zip(Of(unruled, solved: [], cancellation), BoundOf)];

        int BoundOf(Cut cut, Cut unruledCut)
        {
            var types = cut.Trains.SelectMany(train => train.Types).ToHashSet();
            var own = returning.Where(each => types.Contains(each.Type)).Select(each => outages[each.Name]).ToList();
            int returns = own.Sum(all => all.Count(outage => !outage.IsForGood));
            int moves = own.Sum(all => Math.Max(0, all.Count(outage => outage.Station is not null) - 1));
            return Math.Max(0, Math.Max(cut.Bound - returns, unruledCut.Bound - moves));
        }
    }

    /// <summary>Whether the problem's own flow, if its types are fixed, gives the cut.</summary>
    public static bool IsUnlimited(RosterProblem problem) =>
        problem is { MayAdd: true, Locomotives.Count: 0, BasePlan: null, Cap: null, Rulings.IsEmpty: true }
        && !problem.Demands.Any(demand => demand.Optional);

    /// <summary>Every train of the timetable, with as many locomotives as it takes.</summary>
    public static RosterProblem Unlimited(RosterProblem problem)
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
            int tow = problem.Connections.RoomInTow(train);
            return new Demand(train, classes, train.Locos, tow, Optional: false);
        }
    }
}
