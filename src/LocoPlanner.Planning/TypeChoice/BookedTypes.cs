namespace LocoPlanner.Planning;

/// <summary>Takes substitutes back where they gain nothing.</summary>
internal static class BookedTypes
{
    /// <summary>Hands each duty to the type, and the idle locomotive, that is booked for most of its trains and runs no further light.</summary>
    public static List<Duty> Prefer(Workload work, IReadOnlyList<Duty> duties)
    {
        List<Duty> result = [.. duties];
        var idle = work
            .Engines.Where(engine => engine.Counts)
            .Except(duties.Select(duty => duty.Engine).OfType<Engine>())
            .ToList();

        // Locomotives that haul a train together must change their type together.
        foreach (int[] team in Teams(duties).Where(team => team.All(index => duties[index].Counts)))
        {
            string current = duties[team[0]].Type;
            var booked = team.SelectMany(index => duties[index].Stints)
                .Where(stint => !stint.Towed && stint.Train.Order.Types.Count > 0)
                .CountBy(stint => stint.Train.Types[0])
                .ToDictionary();
            foreach (
                string type in booked
                    .Keys.Where(type => booked[type] > booked.GetValueOrDefault(current))
                    .OrderByDescending(type => booked[type])
            )
            {
                if (HandOver(work, team.Select(index => duties[index]), type, idle) is { } handed)
                {
                    idle =
                    [
                        .. idle.Except(handed.Select(duty => duty.Engine).OfType<Engine>()),
                        .. team.Select(index => duties[index].Engine).OfType<Engine>(),
                    ];
                    for (int member = 0; member < team.Length; member++)
                    {
                        result[team[member]] = handed[member];
                    }

                    break;
                }
            }
        }

        return result;
    }

    private static List<Duty>? HandOver(Workload work, IEnumerable<Duty> team, string type, List<Engine> idle)
    {
        List<Engine?> candidates = work.MayAdd
            ? [.. team.Select(_ => (Engine?)null)]
            : [.. idle.Where(engine => engine.Type == type)];
        var handed = new List<Duty>();
        foreach (var duty in team)
        {
            long? metres = work.Metres(duty.Type, duty.Start, duty.Trains);
            int able = candidates.FindIndex(engine =>
                work.Metres(type, engine?.Position ?? default, duty.Trains) <= metres
            );
            if (able < 0)
            {
                return null;
            }

            handed.Add(duty with { Engine = candidates[able], Type = type });
            candidates.RemoveAt(able);
        }

        return handed;
    }

    private static IEnumerable<int[]> Teams(IReadOnlyList<Duty> duties)
    {
        int[] team = [.. Enumerable.Range(0, duties.Count)];
        var hauling = team.SelectMany(index =>
            duties[index]
                .Stints.Where(stint => !stint.Towed && stint.Train.Locos > 1)
                .Select(stint => (stint.Train, index))
        );
        foreach (var crew in hauling.ToLookup(each => each.Train, each => each.index))
        {
            foreach (int member in crew)
            {
                team.AsSpan().Replace(team[member], team[crew.First()]);
            }
        }

        return Enumerable.Range(0, duties.Count).GroupBy(index => team[index]).Select(members => members.ToArray());
    }
}
