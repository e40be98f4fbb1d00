namespace LocoPlanner.Planning;

/// <summary>Joins the hand-made rosters of a cycle into the rings that were given.</summary>
internal static class HandMadeRings
{
    public static List<Roster> Of(Timetable timetable, GivenRoster given, List<Roster> rosters)
    {
        if (timetable.Settings.CycleDays is null)
        {
            return rosters;
        }

        var blank = given
            .Next.Keys.Except(rosters.Select(roster => roster.Locomotive))
            .Select(name => new Roster(name, "", []));
        List<Roster> joined =
        [
            .. rosters.Concat(blank).Select(each => each with { Next = given.Next.GetValueOrDefault(each.Locomotive) }),
        ];
        return [.. RingCheck.Rings(joined).SelectMany(ring => ring.Select((_, place) => Completed(ring, place)))];

        // A roster with no train has the type of its ring. Light runs that were left open lead on to the next train.
        Roster Completed(List<Roster> ring, int place)
        {
            var roster = ring[place];
            var onward = ring.Skip(place + 1).Concat(ring).Where(each => each.Legs.Any(leg => leg.WorksOrder));
            if (onward.FirstOrDefault() is not { } next)
            {
                return roster;
            }

            if (!roster.Legs.Any(leg => leg.WorksOrder))
            {
                return roster with { Type = next.Type };
            }

            var (last, to) = (roster.Legs[^1], next.Legs[0].From);
            var runs = timetable.LightRuns(
                timetable.RulesOf(roster.Type).NeedsWires,
                timetable.IndexOf(last.To)!.Value
            );
            if (given.LightRuns is not null || last.To == to || runs[timetable.IndexOf(to)!.Value] is not { } route)
            {
                return roster;
            }

            var run = new Leg(
                LegKind.Light,
                null,
                last.To,
                last.Arrival,
                to,
                last.Arrival + route.Minutes,
                route.Length
            );
            return roster with { Legs = [.. roster.Legs, run] };
        }
    }
}
