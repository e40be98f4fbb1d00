using System.Numerics;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The connection rule for one type's trains, in the form that the solver prices: a passage for each pair of stations.</summary>
/// <remarks>A locomotive may work w after v when arrival(v) + light run + turnaround &lt;= departure(w) &lt;= arrival(v) + window.</remarks>
internal sealed class Connections
{
    private readonly IReadOnlyList<Train> trains;
    private readonly Moment origin;
    private readonly int[] tailGroup;
    private readonly int[] headGroup;
    private readonly Passage[][] passagesInMetres;

    /// <param name="trains">In order of departure.</param>
    public Connections(Timetable timetable, string type, IReadOnlyList<Train> trains, int? windowMinutes)
    {
        this.trains = trains;
        origin = trains[0].Departure;
        WindowMinutes = windowMinutes < trains[^1].Departure - origin ? windowMinutes : null;
        (int[] destinations, tailGroup) = Group(trains.Select(train => train.To), timetable.Stations.Count);
        (int[] origins, headGroup) = Group(trains.Select(train => train.From), timetable.Stations.Count);

        long unit = 0;
        passagesInMetres = new Passage[destinations.Length][];
        for (int group = 0; group < destinations.Length; group++)
        {
            var runs = timetable.LightRuns(type, destinations[group]);
            passagesInMetres[group] = Array.ConvertAll(origins, station =>
                runs[station] is { } run ? new Passage(run.Minutes + timetable.Turnaround(station), run.Length.Metres) : Passage.None);
            foreach (var passage in passagesInMetres[group])
            {
                unit = unit != 0 && passage.Cost % unit == 0 ? unit : (long)BigInteger.GreatestCommonDivisor(unit, passage.Cost);
                LongestRun = Math.Max(LongestRun, passage.Cost);
            }
        }

        MetresPerUnit = Math.Max(1, unit);
        LongestRun /= MetresPerUnit;

        ByArrival = [.. Enumerable.Range(0, trains.Count)];
        Array.Sort(Array.ConvertAll(ByArrival, index => ((long)Since(trains[index].Arrival) << 32) + index), ByArrival);
        NextToArrive = new int[trains.Count];
        var upcoming = new int[destinations.Length];
        Array.Fill(upcoming, -1);
        for (int rank = trains.Count - 1; rank >= 0; rank--)
        {
            int index = ByArrival[rank], group = tailGroup[trains[index].To];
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
        int[] longestLead = Array.ConvertAll(passagesInMetres, row => row.Max(passage => passage.Exists ? passage.Lead : 0));
        var tails = Array.ConvertAll(ByArrival, index =>
        {
            int group = tailGroup[trains[index].To], arrival = Since(trains[index].Arrival);
            int deadline = WindowMinutes is { } window ? arrival + window
                : viaWaiting && NextToArrive[index] is var next and >= 0 ? Since(trains[next].Arrival) + longestLead[group]
                : int.MaxValue;
            return new TimedTail(firstArrival + index, group, arrival, deadline);
        });
        var heads = trains.Select(train => new TimedHead(headGroup[train.From], Since(train.Departure)));
        var passages = Array.ConvertAll(passagesInMetres, row =>
            Array.ConvertAll(row, passage => passage with { Cost = passage.Cost / MetresPerUnit * costPerUnit }));
        return new TimedArcs(tails, firstDeparture, heads, passages);
    }

    private static (int[] Members, int[] GroupOfStation) Group(IEnumerable<int> stations, int stationCount)
    {
        int[] members = [.. stations.Distinct()];
        var groups = new int[stationCount];
        for (int group = 0; group < members.Length; group++)
        {
            groups[members[group]] = group;
        }

        return (members, groups);
    }

    private int Since(Moment moment) => moment - origin;
}
