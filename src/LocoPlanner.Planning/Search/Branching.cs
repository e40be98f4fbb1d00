namespace LocoPlanner.Planning;

/// <summary>The ways to split a node of <see cref="BranchAndBound"/>. Each plan of the node is in some child.</summary>
/// <remarks>A node is its demands. Of children with equal bounds, the last is tried first.</remarks>
internal static class Branching
{
    /// <summary>Beyond this, an order has too many ways of staying as it was to list them.</summary>
    private const int MostPlaces = 8;

    /// <summary>A locomotive in tow need not be of the hauling type, so towing gets a choice of its own.</summary>
    public static IEnumerable<Demand> Apart(Demand demand) =>
        demand is { Classes.Count: > 1, Haul: > 0, Tow: > 0 }
            ? [demand with { Tow = 0 }, demand with { Haul = 0, Optional = false }]
            : [demand];

    /// <summary>The train stays uncovered, or it runs.</summary>
    public static List<Demand[]> OnCover(Demand[] node, Train train) => [Running(node, train), Uncovered(node, train)];

    /// <summary>No place of the demand goes to the class, or one does.</summary>
    public static List<Demand[]> OnClass(Demand[] node, int index, LocomotiveClass chosen)
    {
        var demand = node[index];
        var others = Only(demand.Classes, each => each != chosen);
        Demand[] without = demand is { Haul: > 0, Tow: > 0 }
            ? [demand with { Classes = others, Tow = 0 }, demand with { Haul = 0, Optional = false }]
            : [demand with { Classes = others }];
        var with = Running(Replaced(node, index, WithPlaceFor(demand, chosen)), demand.Train);
        return [Replaced(node, index, without), [.. with.Select(each => Beside(each, demand, chosen))]];
    }

    /// <summary>The order counts as changed, or its locomotives come from where they did, in any places.</summary>
    public static List<Demand[]> OnChange(Demand[] node, Train train, BasePlan basePlan)
    {
        List<Demand[]> children = [Each(node, train, demand => demand with { IsChanged = true })];
        if (basePlan.LeftUncovered(train))
        {
            return [.. children, Each(Uncovered(node, train), train, demand => demand with { IsChanged = false })];
        }

        Train?[] before = [.. basePlan.CrewOf(train).Select(member => member.Before)];
        List<Demand> places =
        [
            .. node.Where(each => each.Train == train).SelectMany(each => Places(each, before.Length)),
        ];
        if (places.Count > MostPlaces)
        {
            return [];
        }

        int first = Array.FindIndex(node, demand => demand.Train == train);
        int end = Array.FindLastIndex(node, demand => demand.Train == train) + 1;
        children.AddRange(
            Fillings(places, before, null).Select(filled => (Demand[])[.. node[..first], .. filled, .. node[end..]])
        );
        return children;
    }

    private static Demand[] Running(Demand[] node, Train train) =>
        Each(node, train, demand => demand with { Optional = false });

    private static Demand[] Uncovered(Demand[] node, Train train) =>
        Each(node, train, demand => demand with { Classes = [] });

    private static Demand[] Each(Demand[] node, Train train, Func<Demand, Demand> change) =>
        Array.ConvertAll(node, demand => demand.Train == train ? change(demand) : demand);

    private static Demand[] Replaced(Demand[] node, int index, IEnumerable<Demand> parts) =>
        [.. node[..index], .. parts, .. node[(index + 1)..]];

    private static IReadOnlyList<LocomotiveClass> Only(
        IReadOnlyList<LocomotiveClass> classes,
        Func<LocomotiveClass, bool> keeps
    )
    {
        List<LocomotiveClass> kept = [.. classes.Where(keeps)];
        return kept is [var one] ? one.Alone : kept;
    }

    /// <summary>One place is taken by the class, and the others stay open.</summary>
    private static IEnumerable<Demand> WithPlaceFor(Demand demand, LocomotiveClass chosen)
    {
        bool hauls = demand.Haul > 0;
        yield return demand.For(chosen) with
        {
            Haul = hauls ? 1 : 0,
            Tow = hauls ? 0 : 1,
            LeastTow = hauls ? 0 : 1,
        };

        var rest = hauls ? demand with { Haul = demand.Haul - 1 } : demand with { Tow = demand.Tow - 1 };
        if (rest.Haul + rest.Tow > 0)
        {
            yield return rest with
            {
                Classes = Only(rest.Classes, each => each != chosen || !chosen.IsSingle),
            };
        }
    }

    /// <summary>
    /// What follows for another demand: one type hauls a train, and a locomotive is on one train at once.
    /// </summary>
    private static Demand Beside(Demand other, Demand decided, LocomotiveClass chosen)
    {
        if (other.Train == decided.Train)
        {
            return other.Haul > 0 && decided.Haul > 0
                ? other with
                {
                    Classes = Only(other.Classes, each => each.Type == chosen.Type),
                }
                : other;
        }

        bool overlaps = other.Train.Departure < decided.Train.Arrival && decided.Train.Departure < other.Train.Arrival;
        return chosen.IsSingle && overlaps
            ? other with
            {
                Classes = Only(other.Classes, each => each != chosen),
            }
            : other;
    }

    /// <summary>A demand for each locomotive, of which the train is to have so many.</summary>
    private static IEnumerable<Demand> Places(Demand demand, int locomotives)
    {
        var one = demand with { Optional = false, IsChanged = false };
        int towed = Math.Min(demand.Tow, Math.Max(demand.LeastTow, locomotives - demand.Train.Locos));
        return Enumerable
            .Repeat(one with { Haul = 1, Tow = 0, LeastTow = 0 }, demand.Haul)
            .Concat(Enumerable.Repeat(one with { Haul = 0, Tow = 1 }, towed));
    }

    /// <summary>Every way to give each of these orders a place. Only places in tow may stay empty.</summary>
    /// <param name="last">The place just filled. Alike ones are filled in one order only.</param>
    private static IEnumerable<IEnumerable<Demand>> Fillings(List<Demand> places, Train?[] before, Demand? last)
    {
        if (places is not [var place, ..])
        {
            return before.Length == 0
                ?
                [
                    [],
                ]
                : [];
        }

        bool isAlike = last is not null && (last.Haul, last.Classes) == (place.Haul, place.Classes);
        var choices = before.Distinct().Where(train => !isAlike || IndexOf(train) >= IndexOf(last!.After));
        var empty = place is { Haul: 0, LeastTow: 0 } ? Fillings(places[1..], before, null) : [];
        return choices.SelectMany(Filled).Concat(empty);

        IEnumerable<IEnumerable<Demand>> Filled(Train? train)
        {
            var filled = place with { After = train, LeastTow = place.Tow };
            int taken = Array.IndexOf(before, train);
            Train?[] left = [.. before[..taken], .. before[(taken + 1)..]];
            return Fillings(places[1..], left, filled).Select(rest => rest.Prepend(filled));
        }

        static int IndexOf(Train? train) => train?.Index ?? -1;
    }
}
