namespace LocoPlanner.Planning;

/// <summary>A time in which a locomotive may run light.</summary>
/// <param name="From">Null is any time before.</param>
internal readonly record struct Gap(Moment? From, Moment Until)
{
    public int Minutes => (Until - From) ?? int.MaxValue;
}

/// <summary>A light run, and the gap in which it must lie.</summary>
internal readonly record struct LightRun(int From, int To, Route Route, Gap Gap)
{
    public bool FitsFrom(Moment departure) => !(departure < Gap.From) && departure + Route.Minutes <= Gap.Until;
}

/// <summary>A locomotive's way from its position to its next train, through the outages between the two.</summary>
/// <remarks>
/// It makes one light run to each place where it must be: an outage's station, or the train's. An outage with no
/// station splits the time for that run. The run then comes after it if it can, and otherwise before.
/// </remarks>
internal ref struct Transfer(Timetable timetable, bool needsWires, Position start, List<LightRun>? runs)
{
    private Gap? longestEarlierGap;
    private bool isAtOutageStation;

    public Position Position { get; private set; } = start;

    public long Metres { get; private set; }

    public Obstacles Obstacles { get; private set; }

    /// <summary>Known after <see cref="GoTo"/>.</summary>
    public Moment? Ready { get; private set; }

    public void PassOutages(TimedOutage[] outages, Moment before)
    {
        var since = Position.Free;
        foreach (var outage in outages)
        {
            if (outage.From < before && !(outage.From < since))
            {
                Pass(outage);
            }
        }
    }

    public void GoTo(Train train)
    {
        if (timetable.Approach(needsWires, Position, train.From) is not { } approach)
        {
            Obstacles |= Obstacles.NoRoute;
            return;
        }

        Ready = approach.Ready;
        if (Position.Station is { } station && station != train.From)
        {
            int turnaround = timetable.Turnaround(train.From);
            var gap = new Gap(Position.EarliestRun, train.Departure - turnaround);
            if (Ready > train.Departure && longestEarlierGap?.Minutes >= approach.Run.Minutes)
            {
                gap = longestEarlierGap.Value;
                Ready = Position.Free + turnaround;
            }

            Run(new LightRun(station, train.From, approach.Run, gap));
        }
    }

    private void Pass(TimedOutage outage)
    {
        var gap = new Gap(Position.EarliestRun, outage.From);
        if (outage.Station is { } station)
        {
            // From one workshop to the next, a locomotive that has no time to run is taken there.
            bool isThere = !Position.HasWorked || Position.Station == station || TryRun(station, gap);
            Obstacles |= isThere || isAtOutageStation ? Obstacles.None : Obstacles.Outage;
            longestEarlierGap = null;
            isAtOutageStation = true;
        }
        else if (!(longestEarlierGap?.Minutes > gap.Minutes))
        {
            longestEarlierGap = gap;
        }

        Position = Position.BackFrom(outage);
    }

    private bool TryRun(int to, Gap lastGap)
    {
        int from = Position.Station!.Value;
        if (timetable.LightRun(needsWires, from, to) is not { } route)
        {
            return false;
        }

        var gap = route.Minutes <= lastGap.Minutes ? lastGap : longestEarlierGap ?? lastGap;
        if (route.Minutes > gap.Minutes)
        {
            return false;
        }

        Run(new LightRun(from, to, route, gap));
        return true;
    }

    private void Run(LightRun run)
    {
        Metres += run.Route.Length.Metres;
        runs?.Add(run);
    }
}
