using System.Diagnostics;
using System.Runtime.CompilerServices;
using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

internal static class Patience
{
    /// <summary>
    /// Waits, also through an outage of the database, for longer than the busiest machine should need.
    /// </summary>
    public static async Task UntilAsync(
        Func<Task<bool>> holds,
        [CallerArgumentExpression(nameof(holds))] string what = ""
    )
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromMinutes(3); await Task.Delay(50))
        {
            try
            {
                if (await holds())
                {
                    return;
                }
            }
            catch (Exception failure) when (Database.IsOutage(failure))
            {
                // Asked again in a moment.
            }
        }

        throw new TimeoutException($"This never came true: {what}");
    }
}
