namespace LocoPlanner.Planning;

/// <summary>Looks for few shifts with which so many locomotives can do a type's work.</summary>
/// <remarks>
/// <para>Simulated annealing with two moves: swap two successors (2-opt*), or give one train another shift. A
/// connection may be late, at a penalty, so that each peak of the month is worked out by itself.</para>
/// <para>The penalty grows wherever a fault stays, as in the breakout method.</para>
/// </remarks>
internal sealed class ShiftAnnealer
{
    private const int Hot = 1800;
    private const int Warm = 1400;
    private const int Cold = 900;
    private const int CostPerKm = 3;
    private const int SweepsPerSpan = 600;
    private const int SweepsPerDecay = 8;
    private const int MostWeight = 1 << 16;

    /// <summary>What a fault adds to its weights in each sweep.</summary>
    private const int GentleStep = 2;
    private const int RepairStep = 4;
    private const int QuenchStep = 8;

    private readonly ShiftGraph graph;
    private readonly ShiftState state;
    private readonly Chance chance;
    private readonly CancellationToken stop;

    /// <summary>The locomotives at work, which is about how many nodes lie near each other in time.</summary>
    private readonly int near;

    /// <summary>The nodes that are shifted, uncovered or at fault. Half of the moves are tried near them.</summary>
    private readonly List<int> focus = [];

    /// <summary>The nodes among which moves are tried.</summary>
    private (int First, int End) span;
    private (int, int, int, long) bestRank = (int.MaxValue, 0, 0, 0);
    private (int[] Next, int[] Shifts)? best;

    /// <param name="fewer">The locomotives to do without.</param>
    public ShiftAnnealer(ShiftGraph graph, int fewer, int seed, CancellationToken stop)
    {
        (this.graph, this.stop) = (graph, stop);
        chance = new Chance(seed);
        state = new ShiftState(graph, fewer, chance);
        span = (0, graph.Count);
        near = Math.Max(
            4,
            Enumerable.Range(0, graph.Count).Count(node => graph.IsStart(node) && graph.Next[node] != node)
        );
    }

    /// <summary>The fewest faults that were left after any sweep of a repair.</summary>
    public int LeastFaults { get; private set; } = int.MaxValue;

    /// <summary>The family's duties in the best state that had no fault, or null if there was none.</summary>
    public List<Duty>? Best =>
        best is var (next, shifts) ? graph.Duties(next, Array.ConvertAll(graph.Crews, crew => shifts[crew[0]])) : null;

    /// <summary>Works the faults out at one temperature, with shifts for free.</summary>
    public void Repair(int sweeps)
    {
        for (int sweep = 0; sweep < sweeps && best is null; sweep++)
        {
            Review(RepairStep, decays: sweep % SweepsPerDecay == 0);
            Sweep(Cold, focusedEighths: 6);
            LeastFaults = Math.Min(LeastFaults, state.Faults);
        }
    }

    /// <summary>Cools the whole month.</summary>
    /// <param name="start">Other successors to start from, with no new shift. By default those of the duties.</param>
    public void CoolAll(int sweeps, int[]? start)
    {
        if (start is not null)
        {
            state.Begin(start, [.. graph.Times.Select(node => node.Train < 0 ? 0 : graph.Ranges[node.Train].Agreed)]);
        }

        Keep();
        Cool(start is null ? Hot : Warm, sweeps, start is null ? 0 : CostPerKm);
    }

    /// <summary>
    /// Cools around one shifted or uncovered train after another, for about so many sweeps of the whole.
    /// </summary>
    /// <remarks>Each span starts from the best state, so that a gain at one peak is not lost at another.</remarks>
    public void CoolSpans(int sweeps)
    {
        Keep();
        for (long moves = (long)sweeps * graph.Count; moves > 0 && best is var (next, shifts); )
        {
            state.Begin(next, shifts);
            state.ShiftCost = ShiftState.FullShiftCost;
            int[] costly = [.. Enumerable.Range(0, graph.Count).Where(state.IsCostly)];
            if (costly.Length == 0)
            {
                return;
            }

            int middle = costly[chance.Below(costly.Length)];
            int reach = near << (1 + chance.Below(3));
            span = (Math.Max(0, middle - reach), Math.Min(graph.Count, middle + reach + 1));

            // Light running makes it harder to move, so every other span does without.
            Cool(Hot, SweepsPerSpan, chance.Below(2) * CostPerKm);
            moves -= 3L * (span.End - span.First) * SweepsPerSpan / 2;
        }
    }

    /// <summary>After the cooling proper, it drives out the last faults, and then the light running down.</summary>
    private void Cool(int from, int sweeps, int costPerKm)
    {
        (state.ShiftCost, state.CostPerKm) = (ShiftState.FullShiftCost, costPerKm);
        Stage(from, Cold, sweeps, GentleStep);
        Stage(Cold, Cold, sweeps / 4, QuenchStep);
        state.CostPerKm = CostPerKm;
        Stage(Cold, 0, sweeps / 4, QuenchStep);
    }

    private void Stage(long from, long to, int sweeps, int step)
    {
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            Review(step, decays: sweep % SweepsPerDecay == 0);
            Sweep(from - ((from - to) * sweep / sweeps), focusedEighths: 4);
        }
    }

    private void Sweep(long temperature, int focusedEighths)
    {
        stop.ThrowIfCancellationRequested();
        int[] previous = state.Previous;
        for (int move = span.First; move < span.End; move++)
        {
            int kind = chance.Below(8);
            bool isFocused = kind < focusedEighths && focus.Count > 0;
            int node = isFocused ? focus[chance.Below(focus.Count)] : span.First + chance.Below(span.End - span.First);
            node = isFocused && kind > 1 ? Near(node, 2) : node;
            long allowance = chance.Allowance(temperature);
            bool hasMoved = chance.Below(8) switch
            {
                0 or 1 => state.TryShift(node, allowance),
                2 or 3 => state.TrySwap(node, Near(node, 1), allowance),
                4 => state.TrySwap(node, Near(node, 4), allowance),
                5 => state.TrySwap(previous[node], Near(previous[node], 1), allowance),
                _ => state.TrySwap(previous[node], previous[Near(node, 2)], allowance),
            };
            if (hasMoved)
            {
                Keep();
            }
        }
    }

    private int Near(int node, int times)
    {
        int first = Math.Max(0, node - (times * near));
        return first + chance.Below(Math.Min(graph.Count, node + (times * near) + 1) - first);
    }

    /// <summary>Adds weight to each fault, and finds the focus. Faults can stray a little beyond the span.</summary>
    private void Review(int step, bool decays)
    {
        int[] weights = state.Weights;
        focus.Clear();
        for (
            int node = Math.Max(0, span.First - (4 * near));
            node < Math.Min(graph.Count, span.End + (4 * near));
            node++
        )
        {
            weights[node] -= decays ? (weights[node] - ShiftState.LeastWeight + 31) / 32 : 0;
            if (state.HasFault(node))
            {
                Weigh(node);
                Weigh(state.Next[node]);
            }
            else if (span.First <= node && node < span.End && state.IsCostly(node))
            {
                focus.Add(node);
            }
        }

        void Weigh(int node)
        {
            weights[node] = Math.Min(MostWeight, weights[node] + step);
            focus.Add(node);
        }
    }

    private void Keep()
    {
        if (state.Faults == 0 && state.Rank.CompareTo(bestRank) < 0)
        {
            (bestRank, best) = (state.Rank, ([.. state.Next], [.. state.Shifts]));
        }
    }
}
