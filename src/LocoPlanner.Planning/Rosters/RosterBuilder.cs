using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>Splits one type's flow into paths, and writes each out as a roster.</summary>
internal static class RosterBuilder
{
    public static List<Roster> Build(Timetable timetable, string type, IReadOnlyList<Train> trains, LocomotiveFlow flow)
    {
        var arriving = flow.Handovers.ToLookup(handover => handover.After);
        var aboard = new Queue<List<Leg>>[trains.Count];
        var rosters = new List<List<Leg>>();
        for (int index = 0; index < trains.Count; index++)
        {
            var train = trains[index];
            aboard[index] = new Queue<List<Leg>>(train.Locos);
            for (int unit = 0; unit < flow.Starting[index]; unit++)
            {
                rosters.Add([]);
                Board(rosters[^1], previous: null);
            }

            foreach (var handover in arriving[index])
            {
                for (int unit = 0; unit < handover.Locomotives; unit++)
                {
                    Board(aboard[handover.Before].Dequeue(), trains[handover.Before]);
                }
            }

            void Board(List<Leg> legs, Train? previous)
            {
                Work(
                    timetable,
                    type,
                    legs,
                    previous,
                    train,
                    aboard[index].Count < train.Locos ? LegKind.Haul : LegKind.Tow
                );
                aboard[index].Enqueue(legs);
            }
        }

        string digits = "D" + Math.Max(2, rosters.Count.ToString(CultureInfo.InvariantCulture).Length);
        return
        [
            .. rosters.Select(
                (legs, index) =>
                    new Roster($"{type}-{(index + 1).ToString(digits, CultureInfo.InvariantCulture)}", type, legs)
            ),
        ];
    }

    /// <summary>A light run leaves as soon as its locomotive is free, so that all the slack lies before the next train.</summary>
    private static void Work(
        Timetable timetable,
        string type,
        List<Leg> legs,
        Train? previous,
        Train train,
        LegKind kind
    )
    {
        if (previous is not null && previous.To != train.From)
        {
            var run = timetable.LightRuns(type, previous.To)[train.From]!.Value;
            legs.Add(
                new Leg(
                    LegKind.Light,
                    null,
                    previous.Order.To,
                    previous.Arrival,
                    train.Order.From,
                    previous.Arrival + run.Minutes,
                    run.Length
                )
            );
        }

        legs.Add(
            new Leg(
                kind,
                train.Id,
                train.Order.From,
                train.Departure,
                train.Order.To,
                train.Arrival,
                timetable.LengthOf(train, type)
            )
            {
                SlackMinutes = previous is null
                    ? null
                    : train.Departure - legs[^1].Arrival - timetable.Turnaround(train.From),
            }
        );
    }
}
