using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>A cost, with the state that it leaves a locomotive in or the state that it needs.</summary>
internal readonly record struct Label(long Cost, Limits Limits);

/// <summary>A Pareto set of labels, the cheapest first: the summary of the first or the last part of a duty.</summary>
/// <param name="holdsNeeds">Its labels are needs, so that less is better.</param>
internal sealed class Front(bool holdsNeeds)
{
    /// <summary>The cost of what cannot be done. A few may be added up.</summary>
    public const long Illegal = 1L << 58;

    private Label[] labels = new Label[2];
    private int count;

    public ReadOnlySpan<Label> Labels => labels.AsSpan(0, count);

    public long Least => count == 0 ? Illegal : labels[0].Cost;

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long cost, in Limits limits)
    {
        int place = 0;
        for (int index = 0; index < count && labels[index].Cost <= cost; index++)
        {
            if (IsAsGood(labels[index].Limits, limits))
            {
                return;
            }

            place += labels[index].Cost < cost ? 1 : 0;
        }

        int kept = place;
        for (int index = place; index < count; index++)
        {
            if (!IsAsGood(limits, labels[index].Limits))
            {
                labels[kept++] = labels[index];
            }
        }

        if (kept == labels.Length)
        {
            Array.Resize(ref labels, 2 * kept);
        }

        for (int index = kept; index > place; index--)
        {
            labels[index] = labels[index - 1];
        }

        labels[place] = new Label(cost, limits);
        count = kept + 1;
    }

    /// <summary>Keeps the cheapest half, and of the dearer ones, which have more in hand, an even sample.</summary>
    public void ThinTo(int most)
    {
        int half = most / 2;
        for (int index = half; index < most && count > most; index++)
        {
            labels[index] = labels[half - 1 + ((index + 1 - half) * (count - half) / (most - half))];
        }

        count = Math.Min(count, most);
    }

    /// <summary>Of needs: the least cost that a locomotive in this state can go on at, if it is below a cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LeastFor(in Limits state, long below)
    {
        for (int index = 0; index < count && labels[index].Cost < below; index++)
        {
            if (state.Covers(labels[index].Limits))
            {
                return labels[index].Cost;
            }
        }

        return below;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAsGood(in Limits one, in Limits other) => holdsNeeds ? other.Covers(one) : one.Covers(other);
}
