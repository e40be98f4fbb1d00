using System.Collections.Concurrent;

namespace LocoPlanner.Testing;

/// <summary>
/// Signed-in planners with live circuits. One in four edits and re-plans a month of their own, and three colleagues
/// read it meanwhile. A fault in any tab, or in any process's log, throws.
/// </summary>
internal sealed class Crowd(Office office, TimeSpan glance) : IAsyncDisposable
{
    public const int Team = 4;

    private readonly List<LiveTab> tabs = [];
    private readonly ConcurrentQueue<RushHour.Timing> timings = new();
    private readonly Random seeds = new(1);
    private readonly string[] loggedBefore = office.Errors;

    /// <summary>Uploads, plans and publishes a month, and opens its desk for a team.</summary>
    /// <param name="day">The day of the month on which they work, from 0.</param>
    public async Task<DeskMonth> AddTeamAsync(string folder, int day)
    {
        DeskMonth? month = null;
        for (int member = 0; member < Team; member++)
        {
            string name = office.NextPlanner;
            var client = await office.AddPlannerAsync();
            month ??= await DeskMonth.UploadAsync(client, folder, day);
            tabs.Add(new LiveTab(month, glance, timings.Enqueue));
            await tabs[^1].SignInAsync(client.BaseAddress!, name);
            await tabs[^1].OpenAsync();
        }

        return month!;
    }

    /// <summary>All planners work at once, until each has taken so many steps or the time is up.</summary>
    /// <param name="meanPause">Before each step, a planner waits for up to twice this.</param>
    public async Task<RushHour.Timing[]> WorkAsync(int steps, TimeSpan meanPause, TimeSpan time)
    {
        timings.Clear();
        using var timeUp = new CancellationTokenSource(time);
        await Task.WhenAll(tabs.Select((tab, planner) => WorkAsync(tab, planner % Team == 0, new(seeds.Next()))));
        return [.. timings];

        async Task WorkAsync(LiveTab tab, bool edits, Random random)
        {
            for (int step = 0; step < steps; step++)
            {
                await Task.WhenAny(Task.Delay(meanPause * 2 * random.NextDouble(), timeUp.Token));
                if (timeUp.IsCancellationRequested)
                {
                    return;
                }

                await (edits ? tab.EditAsync(random) : tab.ReadAsync(random));
            }
        }
    }

    public async Task LeaveAsync()
    {
        await Task.WhenAll(tabs.Select(tab => tab.CloseAsync()));
        Assert.Empty(office.Errors.Except(loggedBefore));
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(tabs.Select(tab => tab.DisposeAsync().AsTask()));
}
