using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>A list for each of many numbers. Most hold one item, which then takes no object of its own.</summary>
internal sealed class ShortLists<T>(int lists)
{
    private readonly int[] counts = new int[lists];
    private readonly T[] firsts = new T[lists];

    /// <summary>Those that have had more than one.</summary>
    private readonly Dictionary<int, List<T>> longer = [];

    /// <summary>In the order in which they were added. It holds until that list is changed.</summary>
    public ReadOnlySpan<T> this[int list] =>
        counts[list] > 1 ? CollectionsMarshal.AsSpan(longer[list]) : firsts.AsSpan(list, counts[list]);

    public void Add(int list, T item)
    {
        switch (++counts[list])
        {
            case 1:
                firsts[list] = item;
                break;
            case 2:
                longer[list] = [firsts[list], item];
                break;
            default:
                longer[list].Add(item);
                break;
        }
    }
}
