namespace LocoPlanner.Planning;

/// <summary>A locomotive's way from one order to its next.</summary>
/// <param name="Slack">The time between the two, less light runs, visits and turnaround.</param>
/// <param name="Laps">In a cycle, how many periods later the second order is worked.</param>
internal readonly record struct SlackConnection(Train Before, Train After, int Slack, int Laps);

/// <summary>The delay that connections pass on, on average, in whole ten-thousandths of a minute.</summary>
/// <remarks>
/// A train that is late by an exponentially distributed time with mean m passes m × exp(−slack / m) on. The table is
/// worked out in decimal arithmetic, so it is the same on every machine. An outage ends a connection.
/// </remarks>
internal sealed class KnockOnMeasure
{
    public const int UnitsPerMinute = 10_000;
    private const int SeriesTerms = 25;

    private readonly Timetable timetable;

    public KnockOnMeasure(Timetable timetable)
    {
        this.timetable = timetable;
        int mean = timetable.Settings.MeanDelayMinutes;
        decimal ratio = 1;
        for (int term = SeriesTerms; term > 0; term--)
        {
            ratio = 1 - (ratio / (term * mean));
        }

        var table = new List<int>();
        for (decimal units = mean * UnitsPerMinute; units >= 0.5m; units *= ratio)
        {
            table.Add((int)(units + 0.5m));
        }

        BySlack = [.. table];
    }

    /// <summary>By the minutes of slack, as far as anything is passed on.</summary>
    public int[] BySlack { get; }

    public static int Minutes(long units) => (int)((units + (UnitsPerMinute / 2)) / UnitsPerMinute);

    public int OfSlack(int minutes) => minutes < BySlack.Length ? BySlack[Math.Max(0, minutes)] : 0;

    /// <param name="before">Null for the start of a roster.</param>
    /// <param name="last">The last call between the two, if there is any.</param>
    public int Of(LocomotiveRules rules, Train? before, Train after, Call? last = null)
    {
        if (before is null || (rules.Outages.Length > 0 && HasOutageBetween(rules.Outages, before, after)))
        {
            return 0;
        }

        int slack = after.Departure - before.Arrival - timetable.Turnaround(after.From);
        int station = after.From;
        for (var call = last; call is not null; call = call.Earlier)
        {
            slack -= RunMinutes(rules, call.Station, station) + (call.End - call.Start);
            station = call.Station;
        }

        return OfSlack(slack - RunMinutes(rules, before.To, station));
    }

    public long Of(Duty duty)
    {
        long units = 0;
        var before = duty.Start.Last;
        for (int index = 0; index < duty.Activities.Count; index++)
        {
            var train = duty.Activities[index].Train;
            units += Of(duty.Class.Rules, before, train, duty.Itinerary?.Calls[index]);
            before = train;
        }

        return units;
    }

    public long Of(IEnumerable<Duty> duties) => duties.Sum(Of);

    public int MinutesOf(IReadOnlyList<Roster> rosters)
    {
        var byName = rosters.ToLookup(roster => roster.Locomotive);
        return Minutes(Cores.MapIf(timetable.Trains.Count >= Cores.OrdersWorthSharingOut, rosters, UnitsOf).Sum());

        long UnitsOf(Roster roster)
        {
            long units = 0;
            ForEachConnection(roster, byName, connection => units += OfSlack(connection.Slack));
            return units;
        }
    }

    /// <summary>In a cycle, also those from the last order of a roster to the first of a later one.</summary>
    public void ForEachConnection(IReadOnlyList<Roster> rosters, Action<SlackConnection> visit)
    {
        var byName = rosters.ToLookup(roster => roster.Locomotive);
        foreach (var roster in rosters)
        {
            ForEachConnection(roster, byName, visit);
        }
    }

    private void ForEachConnection(Roster roster, ILookup<string, Roster> byName, Action<SlackConnection> visit)
    {
        int period = timetable.Settings.CycleMinutes ?? 0;
        TimedOutage[] outages = [.. timetable.Outages[roster.Locomotive]];
        (Train? Train, Moment Arrival) before = default;
        int busy = 0;
        Follow(roster, laps: 0);
        var next = roster;
        for (int laps = 1; before.Train is not null && next.Next is not null; laps++)
        {
            next = byName[next.Next].First();
            Follow(next, laps);
        }

        void Follow(Roster worked, int laps)
        {
            foreach (var leg in worked.Legs)
            {
                if (!leg.WorksOrder || timetable.Find(leg.Order) is not { } train)
                {
                    busy += leg.Minutes;
                    continue;
                }

                if (before.Train is not null && !HasOutageBetween(outages, before.Train, train))
                {
                    int wait = leg.Departure + (laps * period) - before.Arrival;
                    visit(new(before.Train, train, wait - busy - timetable.Turnaround(train.From), laps));
                }

                (before, busy) = (laps == 0 ? (train, leg.Arrival) : default, 0);
                if (laps > 0)
                {
                    return;
                }
            }
        }
    }

    private static bool HasOutageBetween(TimedOutage[] outages, Train before, Train after)
    {
        foreach (var outage in outages)
        {
            if (before.Departure < outage.From && outage.From <= after.Departure)
            {
                return true;
            }
        }

        return false;
    }

    private int RunMinutes(LocomotiveRules rules, int from, int to) =>
        timetable.LightRun(rules.NeedsWires, from, to)?.Minutes ?? 0;
}
