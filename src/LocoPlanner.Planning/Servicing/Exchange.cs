using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>
/// Prices a move of a <see cref="Sweep"/>, and makes it if it is cheap enough. Every move is a few parts.
/// </summary>
internal sealed class Exchange(VisitPlacer placer)
{
    private const int MostParts = 3;

    private readonly Labelling labelling = placer.Labelling;
    private readonly Links links = placer.Labelling.Links;
    private readonly Front[] borrowed = [new(holdsNeeds: false), new(holdsNeeds: false)];
    private readonly long[] costs = new long[MostParts];
    private readonly Slot?[] lasts = new Slot?[MostParts];

    /// <inheritdoc cref="Sweep.Spare"/>
    public int Spare { get; set; }

    public required bool TakesEqual { get; init; }

    /// <param name="dropped">A slot that the move leaves uncovered.</param>
    /// <param name="covered">An uncovered slot that one of its parts has.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(ReadOnlySpan<Part> parts, long threshold, Slot? dropped = null, Slot? covered = null)
    {
        // The bound on each part gives way to its true cost, for as long as the sum stays under the threshold.
        long change = (dropped?.UncoveredCost ?? 0) - (covered?.UncoveredCost ?? 0);
        int opened = 0;
        for (int index = 0; index < parts.Length; index++)
        {
            costs[index] = Least(parts[index]);
            change += costs[index] - parts[index].Crossing.Cost;
            opened += Opened(parts[index]);
        }

        for (int index = 0; index < parts.Length && change < threshold && opened <= Spare; index++)
        {
            long cost = Exact(parts[index], below: costs[index] + threshold - change);
            change += cost - costs[index];
            costs[index] = cost;
        }

        if (change >= threshold || opened > Spare || (change == 0 && !TakesEqual))
        {
            return false;
        }

        Spare -= opened;
        Make(parts, dropped);
        return true;
    }

    private static int Opened(in Part part) =>
        part.Crossing.Tail.Counts
            ? (part.Count > 0 || part.Rest is not null ? 1 : 0) - (part.Crossing.Head is null ? 0 : 1)
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Least(in Part part)
    {
        var (from, worker) = (part.Crossing.Tail, part.Crossing.Worker);
        long cost = part.Crossing.Behind.Least;
        var slot = part.First;
        for (int count = 0; count < part.Count && cost < Front.Illegal / 2; count++, from = slot!, slot = slot!.Next)
        {
            cost += links.Least(from, slot, worker.From(from.Train)) + links.Taking(slot!, worker);
        }

        cost += links.Least(from, part.Rest, worker.From(from.Train));

        // Labelling a rest for another worker is dear, so its own worker's cost stands in unless rules tell them apart.
        var asked = worker.HasOwnRules || part.RestOf.Worker.HasOwnRules ? worker : part.RestOf.Worker;
        return cost >= Front.Illegal / 2 ? Front.Illegal : cost + labelling.Ahead(part.Rest, asked).Least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Exact(in Part part, long below)
    {
        var (from, worker, behind) = (part.Crossing.Tail, part.Crossing.Worker, part.Crossing.Behind);
        var ahead = labelling.Ahead(part.Rest, worker);
        var slot = part.First;
        for (int count = 0; count < part.Count; count++, from = slot!, slot = slot!.Next)
        {
            var ways = labelling.Between(from, slot, worker.From(from.Train));
            labelling.Extend(behind, ways, slot!, worker.From(slot!.Train), borrowed[count % 2]);
            behind = borrowed[count % 2];
        }

        return behind.Least + ahead.Least >= Front.Illegal / 2
            ? below
            : Labelling.Join(
                behind,
                labelling.Between(from, part.Rest, worker.From(from.Train)),
                ahead,
                worker.Rules.Counters,
                below
            );
    }

    private void Make(ReadOnlySpan<Part> parts, Slot? dropped)
    {
        for (int index = 0; index < parts.Length; index++)
        {
            lasts[index] = null;
            for (int count = 0; count < parts[index].Count; count++)
            {
                var slot = lasts[index] = lasts[index]?.Next ?? parts[index].First!;
                slot.Forget();
            }
        }

        if (dropped is not null)
        {
            placer.Release(dropped);
            dropped.Forget();
            (dropped.Duty, dropped.Next) = (null, null);
        }

        for (int index = 0; index < parts.Length; index++)
        {
            var (crossing, first, count, rest, _) = parts[index];
            crossing.Tail.Next = count > 0 ? first : rest;
            lasts[index]?.Next = rest;
            crossing.Duty.Placement = null;
        }

        for (int index = 0; index < parts.Length; index++)
        {
            parts[index].Crossing.Price(costs[index]);
        }
    }
}
