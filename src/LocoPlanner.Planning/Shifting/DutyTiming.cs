namespace LocoPlanner.Planning;

/// <summary>
/// Times the duties of a loosened month: on time where the range allows that, and else as early as can be.
/// </summary>
internal sealed class DutyTiming
{
    private readonly Dictionary<string, Train> timed = [];

    /// <summary>For each train that had to wait, the one that it waited for.</summary>
    private readonly Dictionary<string, Train> waitsFor = [];
    private readonly Connections connections;

    /// <param name="trains">At their true times, with their ranges.</param>
    public DutyTiming(RosterProblem loose, IReadOnlyList<Duty> duties, IEnumerable<Train> trains)
    {
        connections = loose.Connections with { WindowMinutes = loose.Timetable.WindowMinutes };
        var byId = trains.ToDictionary(train => train.Id);
        var arrivals = duties.SelectMany(duty =>
            duty.Trains.Prepend(null).Zip(duty.Trains, (before, train) => (Duty: duty, Before: before, Train: train))
        );
        foreach (var crew in arrivals.GroupBy(each => each.Train).OrderBy(crew => crew.Key.Index))
        {
            var train = byId[crew.Key.Id] with { Index = crew.Key.Index };
            timed[train.Id] = train.ShiftedTo(train.Range.Contains(0) ? 0 : train.Range.Least);
            foreach (var (duty, before, _) in train.Range.Contains(0) ? [] : crew.ToList())
            {
                WaitFor(duty, before, timed[train.Id]);
            }
        }

        Duties =
        [
            .. duties.Select(duty =>
                duty with
                {
                    Activities = [.. duty.Activities.Select(each => each with { Train = timed[each.Train.Id] })],
                }
            ),
        ];
        InTheWay = Duties.Select(FirstConflict).FirstOrDefault(conflict => conflict.Count > 0) ?? [];
    }

    public IReadOnlyList<Duty> Duties { get; }

    /// <summary>The trains of one connection that fails, and those that they waited for. None if all hold.</summary>
    public List<Train> InTheWay { get; }

    private void WaitFor(Duty duty, Train? before, Train train)
    {
        var from = before is null ? duty.Start : Position.After(timed[before.Id]);
        if (connections.Between(duty.Class.Rules, from, train).Ready - train.Departure is { } late and > 0)
        {
            timed[train.Id] = train.ShiftedTo(Math.Min(train.Range.Most, train.Shift + late));
            if (before is not null)
            {
                waitsFor[train.Id] = timed[before.Id];
            }
        }
    }

    private List<Train> FirstConflict(Duty duty)
    {
        var from = duty.Start;
        foreach (var train in duty.Trains)
        {
            if (!connections.Allow(duty.Class.Rules, from, train))
            {
                return [.. WithCauses(train), .. WithCauses(from.Last)];
            }

            from = Position.After(train);
        }

        return connections.MetresToEnd(duty.Class.Rules, from) is null ? [.. WithCauses(from.Last)] : [];
    }

    private IEnumerable<Train> WithCauses(Train? train)
    {
        for (; train is not null; train = waitsFor.GetValueOrDefault(train.Id))
        {
            yield return train;
        }
    }
}
