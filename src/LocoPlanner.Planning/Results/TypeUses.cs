namespace LocoPlanner.Planning;

/// <summary>What a plan says about types.</summary>
internal static class TypeUses
{
    public static List<TypeUse> Of(Timetable timetable, List<Roster> rosters, Dictionary<string, int> missing)
    {
        var used = rosters.ToLookup(roster => roster.Type);
        var available = timetable.Fleet.ToLookup(entry => entry.Type);
        var types = used.Select(own => own.Key).Union(available.Select(own => own.Key)).Union(missing.Keys);
        return [.. types.Order(StringComparer.Ordinal).Select(Use)];

        TypeUse Use(string type) =>
            new(
                type,
                used[type].Count(),
                available.Count == 0 ? null : available[type].Count(),
                missing.GetValueOrDefault(type)
            );
    }

    /// <summary>An order that names no type has no booked one.</summary>
    public static List<Substitute> Substitutes(Timetable timetable, List<Roster> rosters)
    {
        if (timetable.Now is null && timetable.Trains.All(train => train.Types.Count == 1))
        {
            return [];
        }

        var substituted = rosters
            .SelectMany(roster => roster.Legs, (roster, leg) => (roster.Type, Leg: leg))
            .Where(each => each.Leg.Kind == LegKind.Haul)
            .Select(each => (each.Type, Train: timetable.Find(each.Leg.Order!)!))
            .Where(haul => haul.Train.Order.Types is [var booked, ..] && booked != haul.Type)
            .Distinct()
            .OrderBy(haul => haul.Train.Index);
        return [.. substituted.Select(haul => new Substitute(haul.Train.Id, haul.Train.Types[0], haul.Type))];
    }
}
