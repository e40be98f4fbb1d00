using LocoPlanner.Storage;

namespace LocoPlanner.Jobs;

internal static class DatabaseOutages
{
    /// <summary>Repeats a step, which must be safe to repeat, until the database is back.</summary>
    public static async Task OutlastAsync(Func<Task> step, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await step();
                return;
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                await Task.Delay(TimeSpan.FromMilliseconds(500), cancellation);
            }
        }
    }
}
