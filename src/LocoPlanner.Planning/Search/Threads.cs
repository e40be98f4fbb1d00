namespace LocoPlanner.Planning;

internal static class Threads
{
    /// <summary>Fixed, and not the number of cores, so that every machine does the same work.</summary>
    public const int Count = 2;

    public static T[] Each<T>(Func<int, T> work, CancellationToken stop) =>
        Cores.Map([.. Enumerable.Range(0, Count)], _ => 0, work, stop);
}
