namespace LocoPlanner.App;

/// <summary>Collects all garbage whenever a large heap has grown by a quarter.</summary>
/// <remarks>
/// Left alone, the collector lets a year's plan take nearly three times the memory that it needs. The runtime's own
/// setting for this would hold for the server too, where the pauses would delay every planner.
/// </remarks>
internal static class FrequentCollection
{
    private const long SmallHeap = 260 << 20;
    private const long LargeProcess = 340 << 20;
    private const long LittleGarbage = 16 << 20;

    private static bool hasStarted;

    /// <summary>For the rest of the process. It has a thread of its own, as planning keeps the pool busy.</summary>
    public static void Start()
    {
        hasStarted = true;
        new Thread(Watch) { IsBackground = true }.Start();
    }

    /// <summary>Reading leaves several times the month in garbage, which is never cheaper to collect.</summary>
    public static void AfterReading()
    {
        if (hasStarted && GC.GetTotalMemory(forceFullCollection: false) > LittleGarbage)
        {
            Collect();
        }
    }

    private static void Watch()
    {
        long limit = SmallHeap;
        while (true)
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(20));
            if (GC.GetTotalMemory(forceFullCollection: false) > limit)
            {
                Collect();
                limit = Math.Max(SmallHeap, GC.GetTotalMemory(forceFullCollection: false) * 5 / 4);
            }
        }
    }

    /// <summary>The aggressive mode hands memory back to the system, which is slow to get again.</summary>
    private static void Collect()
    {
        var mode = Environment.WorkingSet > LargeProcess ? GCCollectionMode.Aggressive : GCCollectionMode.Forced;
        GC.Collect(GC.MaxGeneration, mode, blocking: true, compacting: true);
    }
}
