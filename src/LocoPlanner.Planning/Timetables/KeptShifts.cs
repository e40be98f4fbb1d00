namespace LocoPlanner.Planning;

/// <summary>The shifts without which the planner's kept connections would be late.</summary>
internal static class KeptShifts
{
    /// <summary>All the trains. A chain that no shifts can mend stays as ordered, to be refused as late.</summary>
    public static IEnumerable<Train> Of(Timetable timetable, IEnumerable<ConnectionChoice> choices)
    {
        var trains = timetable.Trains.ToDictionary(train => train.Id);
        var kept = choices
            .Where(choice => choice.Rule == ConnectionRule.Keep)
            .Where(choice => trains.ContainsKey(choice.Before) && trains.ContainsKey(choice.After))
            .DistinctBy(choice => choice.Before)
            .ToDictionary(choice => choice.Before, choice => choice.After);
        foreach (string first in kept.Keys.Except(kept.Values).ToList())
        {
            List<Train> chain = [trains[first]];
            while (kept.Remove(chain[^1].Id, out string? next))
            {
                chain.Add(trains[next]);
            }

            Mended(timetable, chain).ForEach(train => trains[train.Id] = train);
        }

        return trains.Values;
    }

    /// <summary>Each train leaves as early as it can, and then, from the last one back, as near its time.</summary>
    private static List<Train> Mended(Timetable timetable, List<Train> chain)
    {
        List<Train> timed = [chain[0].ShiftedTo(chain[0].Range.Least)];
        foreach (var train in chain.Skip(1))
        {
            if (train.Shift - Slack(timetable, timed[^1], train) is not { } least || least > train.Range.Most)
            {
                return chain;
            }

            timed.Add(train.ShiftedTo(Math.Max(least, train.Range.Least)));
        }

        for (int index = timed.Count - 1; index >= 0; index--)
        {
            int? latest =
                timed[index].Shift
                + (index + 1 < timed.Count ? Slack(timetable, timed[index], timed[index + 1]) : null);
            timed[index] = timed[index].ShiftedTo(Math.Max(timed[index].Shift, Math.Min(0, latest ?? 0)));
        }

        return timed;
    }

    /// <summary>On the quickest type that both allow. Null if none has a route.</summary>
    private static int? Slack(Timetable timetable, Train before, Train after) =>
        before
            .Types.Intersect(after.Types)
            .Select(type => timetable.Approach(timetable.RulesOf(type).NeedsWires, Position.After(before), after.From))
            .Max(approach => after.Departure - approach?.Ready);
}
