namespace LocoPlanner.Planning;

/// <summary>What stands in the way of a connection.</summary>
[Flags]
internal enum Obstacles
{
    None = 0,
    NoRoute = 1,
    Late = 2,
    Window = 4,
    Ruling = 8,

    /// <summary>The locomotive could not be at the station of an outage when that begins.</summary>
    Outage = 16,
}

/// <summary>The verdict on one connection.</summary>
/// <param name="Metres">Run light.</param>
/// <param name="Ready">When the locomotive could leave with the train, its turnaround done. Null is any time.</param>
internal readonly record struct Connection(Obstacles Obstacles, long Metres, Moment? Ready);

/// <summary>The connection rule.</summary>
/// <remarks>
/// A locomotive may work w after v when arrival(v) + light run + turnaround &lt;= departure(w) &lt;= arrival(v) +
/// window, and no ruling is against it. After an outage it starts afresh, as a locomotive of the fleet does.
/// Where there are millions of connections, its two halves are tabulated: <see cref="Timetable.Approach"/> and
/// <see cref="Deadline"/>.
/// </remarks>
internal sealed record Connections(Timetable Timetable, Rulings Rulings, int? WindowMinutes)
{
    /// <summary>The metres run light to be ready for a train, or null if the locomotive may not work it next.</summary>
    public long? Metres(LocomotiveRules rules, Position from, Train train) =>
        Between(rules, from, train) is { Obstacles: Obstacles.None } connection ? connection.Metres : null;

    public bool Allow(LocomotiveRules rules, Position from, Train train) => Metres(rules, from, train) is not null;

    /// <param name="runs">Receives the light runs that the connection takes.</param>
    public Connection Between(LocomotiveRules rules, Position from, Train train, List<LightRun>? runs = null)
    {
        var transfer = new Transfer(Timetable, rules.NeedsWires, from, runs);
        transfer.PassOutages(rules.Outages, before: train.Arrival);
        var position = transfer.Position;
        transfer.GoTo(train);

        var obstacles = transfer.Obstacles;
        obstacles |= transfer.Ready > train.Departure ? Obstacles.Late : Obstacles.None;
        obstacles |= train.Departure > Deadline(position) ? Obstacles.Window : Obstacles.None;
        obstacles |= Rulings.Permit(position.Last, train) ? Obstacles.None : Obstacles.Ruling;
        return new Connection(obstacles, transfer.Metres, transfer.Ready);
    }

    /// <summary>The metres still to run to its outages if a locomotive works no more, or null if it is late.</summary>
    public long? MetresToEnd(LocomotiveRules rules, Position from, List<LightRun>? runs = null)
    {
        var transfer = new Transfer(Timetable, rules.NeedsWires, from, runs);
        transfer.PassOutages(rules.Outages, before: TimedOutage.Never);
        return transfer.Obstacles == Obstacles.None ? transfer.Metres : null;
    }

    /// <summary>The latest departure that the window admits. Null is any.</summary>
    public Moment? Deadline(Position from) => from.Last?.Arrival + WindowMinutes;

    public int RoomInTow(Train train) => Rulings.IsKept(train) ? 0 : Timetable.RoomInTow;

    /// <summary>The types that can work a train and all that is kept with it, the booked one first.</summary>
    public IReadOnlyList<string> TypesFor(Train train)
    {
        if (!Rulings.IsKept(train))
        {
            return train.Types;
        }

        List<Train> ahead = [.. Rulings.ChainOf(train).Where(link => !Timetable.HasDeparted(link))];
        return [.. train.Types.Where(type => CanWork(type, ahead))];
    }

    public bool CanWork(string type, IReadOnlyList<Train> trains)
    {
        var rules = Timetable.RulesOf(type);
        return trains.All(train => train.Types.Contains(type))
            && trains.Zip(trains.Skip(1)).All(pair => Allow(rules, Position.After(pair.First), pair.Second));
    }
}
