namespace LocoPlanner.Storage.Tests;

public class SharedCacheTests
{
    [Fact]
    public async Task Those_who_ask_at_once_share_one_load_and_outlast_one_that_is_cancelled()
    {
        using var cache = new SharedCache();
        TaskCompletionSource<string> abandoned = new();
        TaskCompletionSource<string> finished = new();
        int loads = 0;
        Task<string>[] asking = [.. Enumerable.Range(0, 4).Select(_ => cache.GetAsync("plan", LoadAsync, _ => 1))];
        Assert.Equal(1, loads);

        abandoned.SetCanceled();
        finished.SetResult("loaded");

        await Assert.ThrowsAsync<TaskCanceledException>(() => asking[0]);
        Assert.All(await Task.WhenAll(asking[1..]), value => Assert.Equal("loaded", value));
        Assert.Equal(2, loads);

        Task<string> LoadAsync() => (Interlocked.Increment(ref loads) == 1 ? abandoned : finished).Task;
    }
}
