using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>
/// The ways from one slot to the few that were last asked about. A search comes back to the same ones.
/// </summary>
internal sealed class RecentWays
{
    /// <summary>The one used last comes first.</summary>
    private Entry[] entries = [];

    /// <summary>
    /// The entry for a slot. If there is none, it is a new one, or the one that has been unused longest.
    /// </summary>
    /// <param name="most">How many to keep.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Entry To(Slot? slot, Worker worker, int most)
    {
        int index = 0;
        while (index < entries.Length && (entries[index].To != slot || entries[index].Worker != worker))
        {
            index++;
        }

        if (index == entries.Length)
        {
            entries = index < most ? [.. entries, new Entry()] : entries;
            index = entries.Length - 1;
            (entries[index].To, entries[index].Worker, entries[index].GoodUntil) = (slot, worker, 0);
        }

        var entry = entries[index];
        for (; index > 0; index--)
        {
            entries[index] = entries[index - 1];
        }

        return entries[0] = entry;
    }

    public void Forget(Slot? to)
    {
        foreach (var entry in entries)
        {
            entry.GoodUntil = entry.To == to ? 0 : entry.GoodUntil;
        }
    }

    internal sealed class Entry
    {
        public Slot? To { get; set; }
        public Worker? Worker { get; set; }
        public List<Way> Ways { get; } = new(2);

        /// <summary>The sweep from which the depots may have changed too much.</summary>
        public int GoodUntil { get; set; }

        /// <summary>What a breach cost when the ways were last used.</summary>
        public long BreachCost { get; set; }
    }
}
