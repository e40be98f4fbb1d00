using System.Collections.Concurrent;
using Microsoft.Extensions.Caching.Memory;

namespace LocoPlanner.Storage;

/// <summary>
/// One copy of each month and plan in use, for all tabs and jobs of a process. They never change, so none goes stale.
/// </summary>
public sealed class SharedCache : IDisposable
{
    private const int MostOrders = 1_000_000;

    private readonly MemoryCache cache = new(
        new MemoryCacheOptions { SizeLimit = MostOrders, CompactionPercentage = 0.5 }
    );

    private readonly ConcurrentDictionary<object, Task> loading = new();

    /// <summary>Of those who ask at once, one loads it. If that fails or is cancelled, the next one tries.</summary>
    /// <param name="size">Roughly the number of orders that the value holds.</param>
    public async Task<T> GetAsync<T>(object key, Func<Task<T>> load, Func<T, int> size)
        where T : class
    {
        object slot = (typeof(T), key);
        var own = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        while (true)
        {
            if (cache.Get<T>(slot) is { } kept)
            {
                return kept;
            }

            var first = loading.GetOrAdd(slot, own.Task);
            if (first == own.Task)
            {
                break;
            }

            await first;
        }

        try
        {
            return cache.Get<T>(slot) ?? Keep(key, await load(), size);
        }
        finally
        {
            loading.TryRemove(slot, out _);
            own.SetResult();
        }
    }

    public void Dispose() => cache.Dispose();

    /// <summary>Rows in the order of their ids, of which only those that are not at hand are read.</summary>
    /// <param name="isFinal">Whether a row will stay as it is, and so may be kept.</param>
    internal async Task<List<T>> RowsAsync<T>(
        List<Guid> ids,
        Func<List<Guid>, Task<Dictionary<Guid, T>>> read,
        Func<T, bool> isFinal
    )
        where T : class
    {
        var known = ids.ConvertAll(id => cache.Get<T>((typeof(T), (object)id)));
        List<Guid> missing = [.. ids.Where((_, index) => known[index] is null)];
        var fresh = missing is [] ? [] : await read(missing);
        foreach (var (id, row) in fresh.Where(entry => isFinal(entry.Value)))
        {
            Keep(id, row, _ => 1);
        }

        return [.. ids.Select((id, index) => known[index] ?? fresh[id])];
    }

    internal T Keep<T>(object key, T value, Func<T, int> size) =>
        cache.Set(
            (typeof(T), key),
            value,
            new MemoryCacheEntryOptions { Size = size(value), SlidingExpiration = TimeSpan.FromMinutes(20) }
        );
}
