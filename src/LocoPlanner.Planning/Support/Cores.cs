using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace LocoPlanner.Planning;

internal static class Cores
{
    /// <summary>A pass over so many orders repays handing part of it to another core.</summary>
    public const int OrdersWorthSharingOut = 5000;

    /// <summary>Does two pieces of work side by side.</summary>
    public static (TOne, TOther) Both<TOne, TOther>(Func<TOne> one, Func<TOther> other, CancellationToken cancellation)
    {
        var results = Map<Func<object?>, object?>([() => one(), () => other()], _ => 0, work => work(), cancellation);
        return ((TOne)results[0]!, (TOther)results[1]!);
    }

    /// <inheritdoc cref="MapIf"/>
    public static (TOne, TOther) BothIf<TOne, TOther>(bool isWorthIt, Func<TOne> one, Func<TOther> other) =>
        isWorthIt ? Both(one, other, CancellationToken.None) : (one(), other());

    /// <summary>For short pieces of work, which are shared out only if together they repay the handing over.</summary>
    public static TResult[] MapIf<TItem, TResult>(
        bool isWorthIt,
        IReadOnlyList<TItem> items,
        Func<TItem, TResult> work
    ) => isWorthIt ? Map(items, _ => 0, work, CancellationToken.None) : [.. items.Select(work)];

    /// <inheritdoc cref="MapIf"/>
    public static void ForEachIf<TItem>(bool isWorthIt, IReadOnlyList<TItem> items, Action<TItem> work) =>
        MapIf(isWorthIt, items, item =>
        {
            work(item);
            return item;
        });

    /// <summary>
    /// Does the work on all cores, the heaviest first so that none is left to the end.
    /// Results keep the order of the items.
    /// </summary>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items,
        Func<TItem, long> weight,
        Func<TItem, TResult> work,
        CancellationToken cancellation
    )
    {
        var results = new TResult[items.Count];
        var heaviestFirst = Enumerable.Range(0, items.Count).OrderByDescending(index => weight(items[index]));
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        try
        {
            Parallel.ForEach(
                Partitioner.Create(heaviestFirst, EnumerablePartitionerOptions.NoBuffering),
                options,
                index => results[index] = work(items[index])
            );
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
