using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>Looks for the prices that give the best <see cref="PricedBound"/>, by Sinkhorn's method.</summary>
/// <remarks>
/// Every duty gets a weight, which halves with each so many metres that it runs beyond its prices. Sums along the
/// network tell how much weight passes each train, and the train's price is set so that this is its locomotives.
/// As the halving distance shrinks, the prices tend to the best ones. Floating point only proposes them.
/// </remarks>
internal sealed class PriceAscent
{
    private const int Levels = CountedLimit.Levels;

    /// <summary>Each node's levels lie between as many zeros, so that a shifted load needs no test.</summary>
    private const int Stride = 2 * Levels;

    /// <summary>
    /// A way is left out if each duty over it has been halved more often than this. No price moves further at once.
    /// </summary>
    private const int Horizon = 14;

    /// <summary>In halvings: the most that a price rises to hold a train's offset.</summary>
    private const int MostDrift = 100;

    private const double MostWeight = 1e290;
    private const double MostPrice = 1e13;
    private const double Ln2 = 0.6931471805599453;

    private readonly LimitNetwork network;
    private readonly LimitNetwork.Node[] nodes;

    /// <summary>For each node, the cost of the weight that its tables count as one.</summary>
    private readonly double[] offsets;

    /// <summary>For each node and level: the weight of the paths that lead to it, its own price included.</summary>
    private readonly double[] behind;

    /// <summary>The same for that level or any higher one.</summary>
    private readonly double[] behindAtLeast;
    private readonly double[] ahead;

    /// <summary>The weight of going on by the ways that need exactly that level.</summary>
    private readonly double[] aheadByVisit;

    /// <summary>For each node, the cost of its heaviest level ahead.</summary>
    private readonly double[] leastAhead;
    private readonly double locomotivePrice;
    private double halving;
    private double horizon;

    /// <param name="start">The flow of the same demands without services, whose prices are the first.</param>
    public PriceAscent(LimitNetwork network, RosterFlow start)
    {
        this.network = network;
        nodes = [.. network.Nodes];
        Prices = [.. Enumerable.Range(0, network.Demands.Count).Select(start.PriceOf)];
        locomotivePrice = start.LocomotivePrice;
        (behind, behindAtLeast, ahead, aheadByVisit) = (Table(), Table(), Table(), Table());
        offsets = Array.ConvertAll(nodes, node => start.CostAfter(node.Demand));
        leastAhead = new double[nodes.Length];

        double[] Table() => new double[(nodes.Length + 1) * Stride];
    }

    /// <summary>For each demand, in metres.</summary>
    public double[] Prices { get; }

    /// <summary>Sets every price twice, from the last train to the first and back.</summary>
    /// <param name="halvingMetres">A duty that runs so much more has half the weight.</param>
    public void Sweep(double halvingMetres)
    {
        bool isNewStage = halvingMetres != halving;
        halving = halvingMetres;
        horizon = isNewStage ? double.MaxValue : Horizon * halving;
        if (isNewStage)
        {
            Forwards(holdsOffsets: true);
        }

        Backwards();
        Forwards(holdsOffsets: false);
    }

    private static int At(int node) => (node * Stride) + Levels;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<double> into, ReadOnlySpan<double> from, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(into);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(from);
        for (int part = 0; part < targets.Length; part++)
        {
            targets[part] += sources[part] * factor;
        }
    }

    /// <summary>
    /// Two to a power, from a series for its fraction. It is several times as quick as the library's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Exp2(double power)
    {
        power = Math.Clamp(power, -1000, 1000);
        double whole = Math.Round(power);
        double x = (power - whole) * Ln2;
        double fraction = 1 + (x * (1 + (x * (0.5 + (x * ((1.0 / 6) + (x * ((1.0 / 24) + (x * (1.0 / 120))))))))));
        return fraction * BitConverter.Int64BitsToDouble(unchecked((long)whole + 1023) << 52);
    }

    /// <param name="holdsOffsets">
    /// Sets each price so that the paths to its train weigh what they did. A new halving distance would otherwise
    /// put the change in the weight of whole duties on their last trains, from where it spreads very slowly.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forwards(bool holdsOffsets)
    {
        for (int first = 0, end; first < nodes.Length; first = end)
        {
            int demand = nodes[first].Demand;
            double weight = 0;
            double drift = double.MaxValue;
            for (end = first; end < nodes.Length && nodes[end].Demand == demand; end++)
            {
                double before = offsets[end];
                Gather(end);
                weight += Through(end, shift: (before - offsets[end]) / halving);
                drift = Math.Min(drift, offsets[end] - before);
            }

            double rise = Move(
                demand,
                holdsOffsets ? Math.Min(drift, MostDrift * halving) : Correction(demand, weight)
            );
            for (int node = first; node < end; node++)
            {
                offsets[node] -= rise;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int node)
    {
        var links = network.LinksTo(nodes[node]);
        double price = Prices[nodes[node].Demand];
        double offset = locomotivePrice;
        foreach (var link in links)
        {
            double cost = offsets[link.Tail] + link.Metres;
            offset = cost < offset ? cost : offset;
        }

        var own = behind.AsSpan(At(node), Levels);
        own.Clear();
        double rate = 1 / halving;
        if (nodes[node].Fresh >= 0)
        {
            own[nodes[node].Fresh] = Exp2((offset - locomotivePrice) * rate);
        }

        double most = horizon + price - leastAhead[node];
        foreach (var link in links)
        {
            double before = offsets[link.Tail];
            if (before + link.Metres <= most)
            {
                int tail = At(link.Tail);
                Add(own, behind.AsSpan(tail + link.Spent, Levels), Exp2((offset - before - link.Metres) * rate));
                foreach (var reset in network.ResetsOf(link))
                {
                    own[reset.Left] += behindAtLeast[tail + reset.Need] * Exp2((offset - before - reset.Metres) * rate);
                }
            }
        }

        double sum = 1 / MostWeight;
        foreach (double weight in own)
        {
            sum += weight;
        }

        offsets[node] = offset - price - (halving * Math.Log2(sum));
        double atLeast = 0;
        for (int level = Levels - 1; level >= 0; level--)
        {
            own[level] = InRange(own[level] / sum);
            behindAtLeast[At(node) + level] = atLeast += own[level];
        }
    }

    private static double InRange(double weight) =>
        weight < 1 / MostWeight ? 0
        : weight < MostWeight ? weight
        : MostWeight;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backwards()
    {
        Array.Clear(ahead);
        Array.Clear(aheadByVisit);
        for (int end = nodes.Length, first; end > 0; end = first)
        {
            int demand = nodes[end - 1].Demand;
            double weight = 0;
            for (first = end; first > 0 && nodes[first - 1].Demand == demand; first--)
            {
                Complete(first - 1);
                weight += Through(first - 1, shift: 0);
            }

            Move(demand, Correction(demand, weight));
            for (int node = first; node < end; node++)
            {
                Spread(node, Prices[demand]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Complete(int node)
    {
        double byVisit = 0;
        double most = 1e-300;
        for (int level = 0; level < Levels; level++)
        {
            byVisit +=
                aheadByVisit[At(node) + level] + (level == nodes[node].ToEnd ? Exp2(-offsets[node] / halving) : 0);
            double weight = ahead[At(node) + level] + byVisit;
            ahead[At(node) + level] = weight = InRange(weight);
            most = weight > most ? weight : most;
        }

        leastAhead[node] = -offsets[node] - (halving * Math.Log2(most));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int node, double price)
    {
        int own = At(node);
        double rate = 1 / halving;
        double offset = offsets[node] + price;
        double most = horizon + price - leastAhead[node];
        foreach (var link in network.LinksTo(nodes[node]))
        {
            double before = offsets[link.Tail];
            if (before + link.Metres <= most)
            {
                int tail = At(link.Tail);
                Add(
                    ahead.AsSpan(tail, Levels),
                    ahead.AsSpan(own - link.Spent, Levels),
                    Exp2((offset - before - link.Metres) * rate)
                );
                foreach (var reset in network.ResetsOf(link))
                {
                    aheadByVisit[tail + reset.Need] +=
                        ahead[own + reset.Left] * Exp2((offset - before - reset.Metres) * rate);
                }
            }
        }
    }

    /// <summary>The weight of all duties over a node.</summary>
    /// <param name="shift">The halvings by which its offset has fallen since the weights ahead were summed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Through(int node, double shift)
    {
        double weight = 0;
        for (int level = At(node); level < At(node) + Levels; level++)
        {
            weight += behind[level] * ahead[level];
        }

        return weight * Exp2(shift);
    }

    /// <returns>How far the price has moved.</returns>
    private double Move(int demand, double rise)
    {
        double old = Prices[demand];
        Prices[demand] = Math.Clamp(old + rise, -MostPrice, MostPrice);
        return Prices[demand] - old;
    }

    /// <summary>What gives a train its due weight. One with room in tow may have more, and then has no price.</summary>
    private double Correction(int demand, double weight)
    {
        var (_, _, haul, tow, _) = network.Demands[demand];
        double price = Prices[demand];
        return price + Step(haul) >= 0 ? Step(haul) : Math.Min(-price, Step(haul + tow));

        double Step(int due) => halving * Math.Clamp(Math.Log2(due / weight), -Horizon, Horizon);
    }
}
