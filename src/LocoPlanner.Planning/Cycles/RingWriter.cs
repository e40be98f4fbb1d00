namespace LocoPlanner.Planning;

/// <summary>
/// Cuts rings into rosters, one for each lap. The rosters of a ring are numbered in the order worked.
/// </summary>
internal sealed class RingWriter(CycleProblem cycle)
{
    private readonly Timetable timetable = cycle.Timetable;

    public List<Roster> Write(IEnumerable<List<RingSlot>> rings)
    {
        var rosters = new List<Roster>();
        foreach (
            var type in rings.GroupBy(ring => ring[0].Class.Type).OrderBy(type => type.Key, StringComparer.Ordinal)
        )
        {
            var cut = type.Select(Laps).OrderBy(laps => laps.Count).ToList();
            int count = cut.Sum(laps => laps.Count);
            var names = new Queue<string>(LocomotiveNames.For(type.Key, count).Take(count));
            foreach (var laps in cut)
            {
                var own = laps.ConvertAll(_ => names.Dequeue());
                rosters.AddRange(
                    laps.Select(
                        (legs, lap) => new Roster(own[lap], type.Key, legs) { Next = own[(lap + 1) % own.Count] }
                    )
                );
            }
        }

        return rosters;
    }

    /// <summary>A locomotive that is on one train, or waits, for a whole period has a roster with no leg.</summary>
    /// <param name="ring">From its earliest departure on, so its last connection passes into the next period.</param>
    private List<List<Leg>> Laps(List<RingSlot> ring)
    {
        List<List<Leg>> laps =
        [
            [],
        ];
        foreach (var slot in ring)
        {
            laps[^1].Add(Legs.Of(timetable, slot.Class, slot.Activity, ReadyAfter(slot.Previous)));
            laps[^1].AddRange(Onward(slot));
            laps.AddRange(Enumerable.Range(0, slot.Join.Laps).Select(_ => new List<Leg>()));
        }

        return laps[..^1];
    }

    private Moment ReadyAfter(RingSlot slot) =>
        slot.Visits is null
            ? slot.Next.Train.Departure - slot.Join.Slack
            : Onward(slot).Last().Arrival
                + timetable.Turnaround(slot.Next.Train.From)
                - (slot.Join.Laps * cycle.Period);

    /// <summary>With services a light run leaves at once, as their limits were kept on that understanding.</summary>
    private IEnumerable<Leg> Onward(RingSlot slot)
    {
        var (station, free) = (slot.Train.To, slot.Train.Arrival);
        foreach (var visit in slot.Visits?.WithEarlier() ?? [])
        {
            if (station != visit.Station)
            {
                yield return Run(visit.Station);
            }

            yield return Legs.Of(timetable, visit);
            (station, free) = (visit.Station, visit.End);
        }

        if (timetable.Settings.LightBufferMinutes is { } buffer && !timetable.Services.Concern(slot.Class.Type))
        {
            free += Math.Max(0, slot.Join.Slack - buffer);
        }

        if (station != slot.Next.Train.From)
        {
            yield return Run(slot.Next.Train.From);
        }

        Leg Run(int to)
        {
            var route = timetable.LightRun(slot.Class.Rules.NeedsWires, station, to)!.Value;
            return Legs.Of(timetable, new LightRun(station, to, route, default), free);
        }
    }
}
