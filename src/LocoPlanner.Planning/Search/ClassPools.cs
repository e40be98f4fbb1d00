namespace LocoPlanner.Planning;

/// <summary>Numbers a problem's classes so that those which can do exactly the same share a number.</summary>
internal sealed class ClassPools
{
    private readonly Dictionary<LocomotiveClass, int> poolOf = [];

    public ClassPools(RosterProblem problem)
    {
        var trains = problem
            .Demands.SelectMany(demand => demand.Classes, (demand, each) => (Class: each, demand.Train))
            .GroupBy(use => use.Class, use => use.Train)
            .ToDictionary(own => own.Key, own => own.ToHashSet());
        Classes =
        [
            .. trains
                .Keys.OrderByDescending(each => trains[each].Count)
                .ThenByDescending(each => problem.Locomotives.Count(locomotive => locomotive.Class == each))
                .ThenBy(each => each.Type, StringComparer.Ordinal),
        ];

        // Two types in one pool could end up hauling the same train.
        bool mayShare = problem.Demands.All(demand => demand.Train.Locos == 1);
        foreach (var each in Classes)
        {
            int pool = First.FindIndex(other =>
                mayShare && other.Rules == each.Rules && trains[other].SetEquals(trains[each])
            );
            poolOf[each] = pool >= 0 ? pool : First.Count;
            if (pool < 0)
            {
                First.Add(each);
            }
        }
    }

    /// <summary>The most versatile come first.</summary>
    public IReadOnlyList<LocomotiveClass> Classes { get; }

    /// <summary>The first class of each pool.</summary>
    public List<LocomotiveClass> First { get; } = [];

    public int Of(LocomotiveClass member) => poolOf[member];

    /// <summary>For each pool, the locomotives that count.</summary>
    public int[] Fleets(Solution solution)
    {
        var counts = new int[First.Count];
        foreach (var duty in solution.Duties.Where(duty => duty.Counts))
        {
            counts[Of(duty.Class)]++;
        }

        return counts;
    }

    /// <summary>The problem's demands, each for the pool that it is given, or else for its booked type's.</summary>
    public List<Demand> Typed(RosterProblem problem, IEnumerable<int?> owners)
    {
        var types = problem
            .Demands.Zip(owners)
            .Where(each => each.Second is not null)
            .ToLookup(each => each.First.Train, each => First[each.Second!.Value].Type);
        return Widen(Typing.Like(problem, (train, kind) => kind == LegKind.Haul ? types[train] : []));
    }

    /// <summary>Opens demands of one class each to the rest of its pool, so that one flow plans a whole pool.</summary>
    public List<Demand> Widen(List<Demand> typed)
    {
        var members = Classes.GroupBy(Of).ToDictionary(pool => pool.Key, pool => pool.ToArray());
        return typed.ConvertAll(demand =>
            poolOf.TryGetValue(demand.Classes[0], out int pool) ? demand with { Classes = members[pool] } : demand
        );
    }
}
