namespace LocoPlanner.Planning;

/// <summary>Sorts the shifts of one type by the locomotives that they save.</summary>
/// <remarks>
/// The connections are a matching, and each train that lacks a predecessor takes one locomotive more. Shifts are taken
/// back, with augmenting paths to mend the matching, for as long as that costs at most one more. They are one group.
/// </remarks>
internal sealed class ShiftGroups
{
    private const int None = -1;

    /// <summary>After so many connections have been tried, the remaining shifts are one group.</summary>
    private const long MostWork = 100_000_000;

    private readonly ShiftGraph graph;
    private readonly NodeTimes[] times;
    private readonly int[] shifts;
    private readonly int[] starts;
    private readonly int[] byArrival;
    private readonly int[] arrivals;
    private readonly int longestShift;
    private int[] next;
    private int[] previous;
    private long work;

    public ShiftGroups(ShiftGraph graph)
    {
        this.graph = graph;
        times = graph.Times;
        var nodes = Enumerable.Range(0, graph.Count);
        shifts = [.. times.Select(node => node.Train < 0 ? 0 : graph.Trains[node.Train].Shift)];
        longestShift = shifts.Select(Math.Abs).DefaultIfEmpty().Max();
        starts = [.. nodes.Where(node => graph.IsStart(node) && !(times[node].Counts && graph.Next[node] == node))];
        byArrival =
        [
            .. nodes.Where(node => !graph.IsStart(node) && graph.Next[node] != node).OrderBy(node => times[node].Free),
        ];
        arrivals = Array.ConvertAll(byArrival, node => times[node].Free);
        next = [.. nodes.Select(node => graph.IsStart(graph.Next[node]) ? None : graph.Next[node])];
        previous = [.. nodes.Select(_ => None)];
        foreach (int node in nodes.Where(node => next[node] != None))
        {
            previous[next[node]] = node;
        }
    }

    private IEnumerable<int> Lacking => byArrival.Where(node => previous[node] == None);

    /// <summary>
    /// Each group saves its locomotives once those before it are granted. Shifts that save none are left out.
    /// </summary>
    public List<(int Saves, List<Train> Trains)> Find()
    {
        var left = Enumerable
            .Range(0, graph.Trains.Length)
            .Where(train => graph.Trains[train].Shift != 0 && graph.Ranges[train].Contains(0))
            .ToList();
        left.RemoveAll(train => TryTakeBack(train, mostLacking: 0));

        var groups = new List<(int Saves, List<Train> Trains)>();
        List<int> group = [];
        for (var (saved, most) = (0, 1); left.Count > 0; most++)
        {
            int allowed = work < MostWork ? most : int.MaxValue;
            group.AddRange(left.FindAll(train => TryTakeBack(train, allowed)));
            left.RemoveAll(group.Contains);
            if (Lacking.Count() is var lacking && lacking > saved)
            {
                groups.Insert(0, (lacking - saved, group.ConvertAll(train => graph.Trains[train])));
                (saved, group) = (lacking, []);
            }
        }

        groups.FirstOrDefault().Trains?.AddRange(group.Select(train => graph.Trains[train]));
        return groups;
    }

    private bool TryTakeBack(int train, int mostLacking)
    {
        int[] crew = graph.Crews[train];
        var was = (Next: next.ToArray(), Previous: previous.ToArray());
        Array.ForEach(crew, node => shifts[node] = 0);
        foreach (int tail in crew.SelectMany(node => new[] { previous[node], node }).Where(tail => tail != None))
        {
            if (next[tail] is var head and not None && !Connects(tail, head))
            {
                (next[tail], previous[head]) = (None, None);
            }
        }

        while (Augment()) { }

        if (Lacking.Count() <= mostLacking)
        {
            return true;
        }

        (next, previous) = was;
        Array.ForEach(crew, node => shifts[node] = graph.Trains[train].Shift);
        return false;
    }

    /// <summary>
    /// Searches breadth first from the trains that lack a locomotive to a locomotive that has no more work.
    /// </summary>
    private bool Augment()
    {
        var heads = new Queue<int>(Lacking);
        int[] wantedBy = new int[graph.Count];
        Array.Fill(wantedBy, None);
        while (heads.TryDequeue(out int head))
        {
            foreach (int tail in TailsNear(head))
            {
                work++;
                if (wantedBy[tail] != None || !Connects(tail, head))
                {
                    continue;
                }

                wantedBy[tail] = head;
                if (next[tail] == None)
                {
                    HandOver(tail, wantedBy);
                    return true;
                }

                heads.Enqueue(next[tail]);
            }
        }

        return false;
    }

    private void HandOver(int tail, int[] wantedBy)
    {
        while (tail != None)
        {
            int head = next[tail] = wantedBy[tail];
            (previous[head], tail) = (tail, previous[head]);
        }
    }

    private IEnumerable<int> TailsNear(int head)
    {
        int departure = times[head].Departure;
        int latest = departure + (2 * longestShift);
        int found = Array.BinarySearch(arrivals, latest);
        int rank = found >= 0 ? found : ~found - 1;
        for (
            ;
            rank >= 0 && departure - arrivals[rank] - (2 * longestShift) <= times[byArrival[rank]].LongestWait;
            rank--
        )
        {
            yield return byArrival[rank];
        }

        foreach (int start in starts)
        {
            yield return start;
        }
    }

    private bool Connects(int tail, int head) => graph.Excess(tail, shifts[tail], head, shifts[head]) == 0;
}
