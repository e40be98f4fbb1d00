namespace LocoPlanner.App;

/// <summary>Collects all garbage whenever a large heap has grown by a quarter.</summary>
/// <remarks>
/// Left alone, the collector lets a year's plan take nearly three times the memory that it needs. The runtime's own
/// setting for this would hold for the server too, where the pauses would delay every planner.
/// </remarks>
internal static class FrequentCollection
{
    private const long SmallHeap = 230 << 20;

    /// <summary>For the rest of the process. It has a thread of its own, as planning keeps the pool busy.</summary>
    public static void Start() => new Thread(Watch) { IsBackground = true }.Start();

    private static void Watch()
    {
        long limit = SmallHeap;
        while (true)
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(50));
            if (GC.GetTotalMemory(forceFullCollection: false) > limit)
            {
                // This mode also hands the freed memory back to the system.
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                limit = Math.Max(SmallHeap, GC.GetTotalMemory(forceFullCollection: false) * 5 / 4);
            }
        }
    }
}
