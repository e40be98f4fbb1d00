using System.Numerics;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The connection rule for one type's trains, in the form that the solver prices: a passage for each pair of stations.</summary>
/// <remarks>A locomotive may work w after v when arrival(v) + light run + turnaround &lt;= departure(w) &lt;= arrival(v) + window.</remarks>
internal sealed class Connections
{
    private const int RoutesWorthSharingOut = 100_000;

    private readonly Train[] trains;
    private readonly Moment origin;
    private readonly int[] tailGroup;
    private readonly int[] headGroup;
    private readonly int[] origins;
    private readonly int[] turnarounds;
    private readonly Route?[][] lightRuns;

    /// <param name="trains">In order of departure.</param>
    public Connections(Timetable timetable, string type, IReadOnlyList<Train> trains, int? windowMinutes)
    {
        this.trains = [.. trains];
        origin = trains[0].Departure;
        WindowMinutes = windowMinutes < trains[^1].Departure - origin ? windowMinutes : null;
        (int[] destinations, tailGroup) = Group(train => train.To, timetable.Stations.Count);
        (origins, headGroup) = Group(train => train.From, timetable.Stations.Count);
        turnarounds = Array.ConvertAll(origins, timetable.Turnaround);
        lightRuns =
            (long)destinations.Length * origins.Length < RoutesWorthSharingOut
                ? Array.ConvertAll(destinations, station => timetable.LightRuns(type, station))
                : Cores.Map(
                    destinations,
                    _ => 0,
                    station => timetable.LightRuns(type, station),
                    CancellationToken.None
                );
        (MetresPerUnit, LongestRun) = Measure();
        ByArrival = SortByArrival();

        NextToArrive = new int[trains.Count];
        var upcoming = new int[destinations.Length];
        Array.Fill(upcoming, -1);
        for (int rank = trains.Count - 1; rank >= 0; rank--)
        {
            int index = ByArrival[rank],
                group = tailGroup[this.trains[index].To];
            (NextToArrive[index], upcoming[group]) = (upcoming[group], index);
        }
    }

    /// <summary>Null also where the window is longer than the timetable, as it then forbids nothing.</summary>
    public int? WindowMinutes { get; }

    /// <summary>The largest length that divides every light run. Counting in it keeps the solver's numbers narrow.</summary>
    public long MetresPerUnit { get; }

    /// <summary>In units.</summary>
    public long LongestRun { get; }

    /// <summary>The trains' indices in order of arrival.</summary>
    public int[] ByArrival { get; }

    /// <summary>For each train, the next one to arrive at the same station, or −1.</summary>
    public int[] NextToArrive { get; }

    /// <summary>The arcs v″ → w′, where train i has the nodes <paramref name="firstDeparture"/> + i and <paramref name="firstArrival"/> + i.</summary>
    /// <param name="viaWaiting">
    /// With no window, leaves out what v can reach by first waiting for the next arrival at its station.
    /// The caller then adds those waiting arcs, and each band stays short however long the timetable is.
    /// </param>
    public TimedArcs Arcs(int firstDeparture, int firstArrival, long costPerUnit, bool viaWaiting)
    {
        var passages = new Passage[lightRuns.Length][];
        var longestLead = new int[lightRuns.Length];
        for (int group = 0; group < lightRuns.Length; group++)
        {
            (passages[group], longestLead[group]) = PassagesOver(lightRuns[group], costPerUnit);
        }

        var tails = new TimedTail[trains.Length];
        var heads = new TimedHead[trains.Length];
        for (int rank = 0; rank < trains.Length; rank++)
        {
            int index = ByArrival[rank],
                group = tailGroup[trains[index].To],
                arrival = Since(trains[index].Arrival);
            int deadline =
                WindowMinutes is { } window ? arrival + window
                : viaWaiting && NextToArrive[index] is var next and >= 0
                    ? Since(trains[next].Arrival) + longestLead[group]
                : int.MaxValue;
            tails[rank] = new TimedTail(firstArrival + index, group, arrival, deadline);
            heads[rank] = new TimedHead(headGroup[trains[rank].From], Since(trains[rank].Departure));
        }

        return new TimedArcs(tails, firstDeparture, heads, passages);
    }

    private (Passage[] Passages, int LongestLead) PassagesOver(Route?[] runs, long costPerUnit)
    {
        var passages = new Passage[origins.Length];
        int longestLead = 0;
        for (int group = 0; group < passages.Length; group++)
        {
            passages[group] = Passage.None;
            if (runs[origins[group]] is { } run)
            {
                passages[group] = new Passage(
                    run.Minutes + turnarounds[group],
                    run.Length.Metres / MetresPerUnit * costPerUnit
                );
                longestLead = Math.Max(longestLead, passages[group].Lead);
            }
        }

        return (passages, longestLead);
    }

    private (long MetresPerUnit, long LongestRun) Measure()
    {
        long unit = 0,
            longest = 0;
        foreach (var runs in lightRuns)
        {
            foreach (int station in origins)
            {
                long metres = runs[station] is { } run ? run.Length.Metres : 0;
                longest = Math.Max(longest, metres);
                unit = unit != 0 && metres % unit == 0 ? unit : (long)BigInteger.GreatestCommonDivisor(unit, metres);
            }
        }

        unit = Math.Max(1, unit);
        return (unit, longest / unit);
    }

    private int[] SortByArrival()
    {
        var keys = new long[trains.Length];
        for (int index = 0; index < keys.Length; index++)
        {
            keys[index] = ((long)Since(trains[index].Arrival) << 32) + index;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)(key & int.MaxValue));
    }

    /// <summary>Numbers the stations in the order in which the trains first use them.</summary>
    private (int[] Members, int[] GroupOfStation) Group(Func<Train, int> stationOf, int stationCount)
    {
        var members = new List<int>();
        var groups = new int[stationCount];
        Array.Fill(groups, -1);
        foreach (var train in trains)
        {
            if (stationOf(train) is var station && groups[station] < 0)
            {
                groups[station] = members.Count;
                members.Add(station);
            }
        }

        return ([.. members], groups);
    }

    private int Since(Moment moment) => moment - origin;
}
