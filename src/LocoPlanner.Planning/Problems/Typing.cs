namespace LocoPlanner.Planning;

/// <summary>The types that hauled a train, or that it towed, in some plan.</summary>
internal delegate IEnumerable<string> TypesOnTrain(Train train, LegKind kind);

/// <summary>Fixes a type for each train of a problem that has no class of one. A flow then solves it.</summary>
internal static class Typing
{
    /// <summary>No earlier plan: each train gets its booked type.</summary>
    public static readonly TypesOnTrain Booked = (_, _) => [];

    public static TypesOnTrain Of(IEnumerable<Duty> duties)
    {
        var types = duties
            .SelectMany(duty => duty.Activities, (duty, activity) => (Activity: activity, duty.Class.Type))
            .ToLookup(each => each.Activity, each => each.Type);
        return (train, kind) => types[new Activity(kind, train)];
    }

    /// <summary>The demands on which these duties are a plan, with those of the trains that they leave out.</summary>
    public static List<Demand> Like(RosterProblem problem, IEnumerable<Duty> duties) => Like(problem, Of(duties));

    /// <summary>Demands of one class each: the one wished for, unless the train or a ruling rules that out.</summary>
    public static List<Demand> Like(RosterProblem problem, TypesOnTrain wished)
    {
        var chosen = new Dictionary<Train, LocomotiveClass>();
        foreach (var locomotive in problem.Locomotives.Where(each => problem.Rulings.Restrict(each.Position.Last)))
        {
            chosen[locomotive.Position.Last!] = locomotive.Class;
        }

        var available = problem.Locomotives.ToLookup(locomotive => locomotive.Class);
        var typed = new List<Demand>(problem.Demands.Count);
        foreach (var demand in problem.Demands.Where(demand => demand.Classes.Count > 0))
        {
            var hauling = demand.Classes is [var only] ? only : Choose(demand);
            if (problem.Rulings.Restrict(demand.Train))
            {
                chosen[demand.Train] = hauling;
            }

            typed.Add(demand.For(hauling));
            if (demand.Tow > 0 && demand.Train.Types.Count > 1)
            {
                AddOtherTypesInTow(problem, typed, wished(demand.Train, LegKind.Tow));
            }
        }

        return typed;

        LocomotiveClass Choose(Demand demand)
        {
            string? type = problem.Rulings.KeptBefore(demand.Train) is { } before
                ? chosen.GetValueOrDefault(before)?.Type
                : wished(demand.Train, LegKind.Haul).FirstOrDefault();
            var workable = problem.Connections.TypesFor(demand.Train);
            return demand.Classes.FirstOrDefault(each => each.Type == type)
                ?? demand.Classes.FirstOrDefault(each => workable.Contains(each.Type) && HasEnough(each, demand))
                ?? demand.Classes[0];
        }

        bool HasEnough(LocomotiveClass each, Demand demand) => problem.MayAdd || available[each].Count() >= demand.Haul;
    }

    /// <summary>Gives each locomotive that the last demand is to tow behind another type a demand of its own.</summary>
    private static void AddOtherTypesInTow(RosterProblem problem, List<Demand> typed, IEnumerable<string> towed)
    {
        var hauled = typed[^1];
        var train = hauled.Train;
        string[] others =
        [
            .. towed.Where(type => type != hauled.Classes[0].Type && train.Types.Contains(type)).Take(hauled.Tow),
        ];
        typed[^1] = hauled with { Tow = hauled.Tow - others.Length };
        typed.AddRange(others.Select(type => new Demand(train, problem.Types[type].Alone, 0, 1, Optional: false)));
    }
}
