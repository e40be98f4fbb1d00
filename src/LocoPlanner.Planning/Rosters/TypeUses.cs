namespace LocoPlanner.Planning;

/// <summary>What a plan says about types.</summary>
internal static class TypeUses
{
    public static List<TypeUse> Of(
        Timetable timetable,
        IReadOnlyList<Roster> rosters,
        IReadOnlyDictionary<string, int>? missing = null
    ) =>
        [
            .. rosters
                .Select(roster => roster.Type)
                .Union(timetable.Fleet.Select(engine => engine.Type))
                .Union(missing?.Keys ?? [])
                .Order(StringComparer.Ordinal)
                .Select(type => new TypeUse(
                    type,
                    rosters.Count(roster => roster.Type == type),
                    timetable.Fleet.Count == 0 ? null : timetable.Fleet.Count(engine => engine.Type == type),
                    missing?.GetValueOrDefault(type) ?? 0
                )),
        ];

    /// <summary>An order that names no type has no booked one.</summary>
    public static List<Substitute> Substitutes(Timetable timetable, IReadOnlyList<Roster> rosters) =>
        [
            .. rosters
                .SelectMany(roster =>
                    roster
                        .Legs.Where(leg => leg.Kind == LegKind.Haul)
                        .Select(leg => (Train: timetable.Find(leg.Order!)!, roster.Type))
                )
                .Where(haul => haul.Train.Order.Types is [var booked, ..] && booked != haul.Type)
                .Distinct()
                .OrderBy(haul => haul.Train.Index)
                .Select(haul => new Substitute(haul.Train.Id, haul.Train.Types[0], haul.Type)),
        ];
}
