using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>Writes duties out as rosters: it adds the light runs, and names the locomotives that are brought in.</summary>
internal static class RosterWriter
{
    /// <param name="engines">Every named locomotive, whether it has a duty or not.</param>
    /// <param name="taken">Further names that a new locomotive must not get.</param>
    public static List<Roster> Write(
        Workload work,
        IReadOnlyList<Engine> engines,
        IReadOnlyList<Duty> duties,
        IEnumerable<string> taken
    )
    {
        var stints = duties
            .Where(duty => duty.Engine is not null)
            .ToDictionary(duty => duty.Engine!.Name, duty => duty.Stints);
        var rosters = engines
            .Select(engine => Send(work, engine, stints.GetValueOrDefault(engine.Name) ?? []))
            .Where(engine => engine.Done.Count > 0)
            .ToList();
        var names = engines.Select(engine => engine.Name).Concat(taken).ToHashSet();
        foreach (
            var type in duties
                .Where(duty => duty.Engine is null)
                .OrderBy(duty => duty.Stints[0].Train.Index)
                .GroupBy(duty => duty.Type)
        )
        {
            int count = type.Count() + engines.Count(engine => engine.Type == type.Key);
            using var free = Names(type.Key, count).Where(names.Add).GetEnumerator();
            foreach (var duty in type)
            {
                free.MoveNext();
                rosters.Add(Send(work, new Engine(free.Current, type.Key, default), duty.Stints));
            }
        }

        return
        [
            .. rosters
                .OrderBy(engine => engine.Type, StringComparer.Ordinal)
                .ThenBy(engine => engine.Name.Length)
                .ThenBy(engine => engine.Name, StringComparer.Ordinal)
                .Select(engine => new Roster(engine.Name, engine.Type, engine.Done)),
        ];
    }

    /// <summary>TYPE-01, TYPE-02 and so on, with as many digits as <paramref name="count"/> needs.</summary>
    public static IEnumerable<string> Names(string type, int count)
    {
        string digits = "D" + Math.Max(2, count.ToString(CultureInfo.InvariantCulture).Length);
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"{type}-{number.ToString(digits, CultureInfo.InvariantCulture)}");
    }

    /// <summary>The locomotive after it has worked these trains. Where it has no route to one, the light run is left out.</summary>
    public static Engine Send(Workload work, Engine engine, IEnumerable<Stint> stints)
    {
        var timetable = work.Timetable;
        List<Leg> legs = [.. engine.Done];
        var position = engine.Position;
        foreach (var (train, towed) in stints)
        {
            var there = position.Free;
            if (
                position.Station is { } station
                && station != train.From
                && timetable.LightRuns(engine.Type, station)[train.From] is { } run
            )
            {
                var departure = LightDeparture(work, engine.Name, position, run, train);
                there = departure + run.Minutes;
                legs.Add(
                    new Leg(
                        LegKind.Light,
                        null,
                        timetable.Stations[station],
                        departure,
                        train.Order.From,
                        there.Value,
                        run.Length
                    )
                );
            }

            legs.Add(
                LegOf(
                    timetable,
                    engine.Type,
                    train,
                    towed ? LegKind.Tow : LegKind.Haul,
                    position.Last is null ? null : there
                )
            );
            position = Position.After(train);
        }

        return engine with
        {
            Done = legs,
            Position = position,
        };
    }

    /// <param name="there">When the locomotive is at the train's station, or null if this is its first order.</param>
    public static Leg LegOf(Timetable timetable, string type, Train train, LegKind kind, Moment? there) =>
        new(
            kind,
            train.Id,
            train.Order.From,
            train.Departure,
            train.Order.To,
            train.Arrival,
            timetable.LengthOf(train, type)
        )
        {
            SlackMinutes = train.Departure - there - timetable.Turnaround(train.From),
        };

    /// <summary>
    /// A light run keeps its time from the base plan if it can. Otherwise it leaves as soon as its locomotive is free,
    /// so that all the slack lies before the next train; but a locomotive stays at its depot until it is first needed.
    /// </summary>
    private static Moment LightDeparture(Workload work, string locomotive, Position from, Route run, Train train)
    {
        var earliest = from.EarliestRun;
        var latest = train.Departure - work.Timetable.Turnaround(train.From) - run.Minutes;
        return work.Precedent?.LightRunTo(locomotive, train)?.Departure is { } planned
            && planned <= latest
            && !(planned < earliest)
                ? planned
            : earliest is { } free && (from.Last is not null || free > latest) ? free
            : latest;
    }
}
