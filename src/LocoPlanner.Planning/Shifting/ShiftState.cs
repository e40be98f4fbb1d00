using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>
/// Successors and shifts for a <see cref="ShiftGraph"/>, with their cost and the two moves that change them.
/// </summary>
/// <remarks>A <em>fault</em> is a connection that does not hold, or a train that is dropped and may not be.</remarks>
internal sealed class ShiftState
{
    public const int LeastWeight = 64;

    /// <summary>The other costs and the temperatures are measured against this.</summary>
    public const int FullShiftCost = 6400;
    private const int UncoveredCost = 12 * FullShiftCost;

    /// <summary>A fault costs its minutes and this many more, times the weights of its two ends.</summary>
    private const int MinutesOfAnyFault = 20;
    private const int MinutesOfDroppedTrain = 120;

    private readonly ShiftGraph graph;
    private readonly NodeTimes[] times;
    private readonly Chance chance;
    private readonly int[] next;
    private readonly int[] previous;

    /// <summary>By node, so the places on one train hold the same.</summary>
    private readonly int[] shifts;
    private readonly int[] weights;
    private readonly int mostLocomotives;

    /// <summary>Some train is uncovered, so one may be given up for another.</summary>
    private readonly bool isShort;
    private int faults;
    private int uncovered;
    private int locomotives;
    private int shifted;
    private long metres;

    /// <param name="fewer">The locomotives to do without. Their trains start out dropped.</param>
    public ShiftState(ShiftGraph graph, int fewer, Chance chance)
    {
        (this.graph, this.chance, times) = (graph, chance, graph.Times);
        next = [.. graph.Next];
        var nodes = Enumerable.Range(0, graph.Count);
        var working = nodes.Where(node => Used(node, next[node]) > 0);
        foreach (int start in working.OrderBy(_ => chance.Below(1000)).Take(fewer).ToList())
        {
            while (!graph.IsStart(next[start]))
            {
                int dropped = next[start];
                (next[start], next[dropped]) = (next[dropped], dropped);
            }
        }

        previous = new int[graph.Count];
        weights = new int[graph.Count];
        shifts = [.. times.Select(node => node.Train < 0 ? 0 : graph.Trains[node.Train].Shift)];
        isShort = nodes.Any(node => graph.Next[node] == node && times[node].MayDrop);
        Begin(next, shifts);
        mostLocomotives = isShort && fewer == 0 ? int.MaxValue : locomotives;
    }

    public int ShiftCost { get; set; }

    public int CostPerKm { get; set; }

    public int[] Next => next;

    public int[] Previous => previous;

    public int[] Shifts => shifts;

    public int[] Weights => weights;

    public int Faults => faults;

    /// <summary>The aims in their order.</summary>
    public (int Uncovered, int Locomotives, int Shifted, long Metres) Rank => (uncovered, locomotives, shifted, metres);

    public void Begin(int[] successors, int[] minutes)
    {
        successors.CopyTo(next, 0);
        minutes.CopyTo(shifts, 0);
        Array.Fill(weights, LeastWeight);
        (faults, uncovered, locomotives, metres) = (0, 0, 0, 0);
        for (int node = 0; node < graph.Count; node++)
        {
            previous[next[node]] = node;
            Tally(node, 1);
        }

        shifted = graph.Crews.Select((crew, train) => Asks(train, shifts[crew[0]])).Sum();
    }

    public bool HasFault(int tail) => Fault(tail, next[tail]) > 0;

    /// <summary>Whether a node is a train that is uncovered, or shifted at a cost.</summary>
    public bool IsCostly(int node) =>
        times[node].Train >= 0 && (next[node] == node || (ShiftCost > 0 && Asks(times[node].Train, shifts[node]) > 0));

    /// <param name="allowance">What the move may cost.</param>
    public bool TrySwap(int one, int other, long allowance)
    {
        var (oneNext, otherNext) = (next[one], next[other]);
        long room = allowance + Cost(one, oneNext) + Cost(other, otherNext) - Cost(one, otherNext);
        if (room < 0 || one == other || room < Cost(other, oneNext))
        {
            return false;
        }

        int more = Used(one, otherNext) + Used(other, oneNext) - Used(one, oneNext) - Used(other, otherNext);
        if (locomotives + more > mostLocomotives)
        {
            return false;
        }

        Tally(one, -1);
        Tally(other, -1);
        (next[one], next[other]) = (otherNext, oneNext);
        (previous[otherNext], previous[oneNext]) = (one, other);
        Tally(one, 1);
        Tally(other, 1);
        return true;
    }

    /// <inheritdoc cref="TrySwap"/>
    public bool TryShift(int node, long allowance)
    {
        int train = times[node].Train;
        if (train < 0 || Proposal(node, graph.Ranges[train]) is var shift && shift == shifts[node])
        {
            return false;
        }

        int[] crew = graph.Crews[train];
        int was = shifts[node];
        var before = Around(crew, was);
        var after = Around(crew, shift);
        int more = Asks(train, shift) - Asks(train, was);
        if (after.Cost - before.Cost + (more * ShiftCost) > allowance)
        {
            Around(crew, was);
            return false;
        }

        faults += after.Faults - before.Faults;
        shifted += more;
        return true;
    }

    /// <summary>A shift that costs nothing, one that just makes a connection, or one at the end of the range.</summary>
    private int Proposal(int node, ShiftRange range)
    {
        int shift = chance.Below(8) switch
        {
            0 => 0,
            1 => range.Agreed,
            2 or 3 => shifts[node] - Slack(previous[node], node),
            4 or 5 => shifts[node] + Slack(node, next[node]),
            6 => range.Least,
            _ => range.Most,
        };
        return Math.Clamp(shift, range.Least, range.Most);
    }

    /// <summary>How much closer two trains could move. If they are outside the window, how much they must.</summary>
    private int Slack(int tail, int head)
    {
        int wait = times[head].Departure + shifts[head] - shifts[tail] - times[tail].Free;
        return times[head].Train < 0 ? 0
            : wait > times[tail].LongestWait ? wait - times[tail].LongestWait
            : wait - times[tail].Leads[times[head].Station].Minutes;
    }

    /// <summary>Gives a train a shift, and adds up its connections.</summary>
    private (long Cost, int Faults) Around(int[] crew, int shift)
    {
        foreach (int node in crew)
        {
            shifts[node] = shift;
        }

        var (cost, broken) = (0L, 0);
        foreach (int node in crew)
        {
            var (into, onward) = (Fault(previous[node], node), Fault(node, next[node]));
            cost += Penalty(previous[node], node, into) + Penalty(node, next[node], onward);
            broken += Math.Sign(into) + Math.Sign(onward);
        }

        return (cost, broken);
    }

    private void Tally(int node, int sign)
    {
        faults += sign * Math.Sign(Fault(node, next[node]));
        uncovered += next[node] == node && times[node].MayDrop ? sign : 0;
        locomotives += sign * Used(node, next[node]);
        metres += sign * Metres(node, next[node]);
    }

    private int Asks(int train, int shift) => shift != 0 && shift != graph.Ranges[train].Agreed ? 1 : 0;

    private int Used(int tail, int head) => times[tail].Counts && times[head].Train >= 0 ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Cost(int tail, int head) =>
        tail == head && times[tail].MayDrop
            ? UncoveredCost + Penalty(tail, head, Fault(tail, head))
            : Penalty(tail, head, Fault(tail, head)) + unchecked((Metres(tail, head) * CostPerKm) >> 10);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Metres(int tail, int head) =>
        tail == head || times[head].Train < 0 ? 0 : times[tail].Leads[times[head].Station].Metres;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Penalty(int tail, int head, int minutes) =>
        minutes == 0 ? 0 : unchecked((long)(minutes + MinutesOfAnyFault) * (weights[tail] + weights[head]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Fault(int tail, int head) =>
        tail != head ? graph.Excess(tail, shifts[tail], head, shifts[head])
        : times[tail].Train < 0 || (times[tail].MayDrop && isShort) ? 0
        : MinutesOfDroppedTrain;
}
