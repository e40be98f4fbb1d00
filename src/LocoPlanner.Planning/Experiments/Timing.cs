namespace LocoPlanner.Planning;

/// <summary>How every experiment is timed.</summary>
public static class Timing
{
    public const int MostRepeats = 1000;

    /// <exception cref="BadInputException">The number is out of range.</exception>
    public static void Validate(int? repeat)
    {
        if (repeat is < 1 or > MostRepeats)
        {
            throw new BadInputException(
                Message.Of($"The number of repeats must be between 1 and {MostRepeats}, not {repeat}.")
            );
        }
    }

    /// <summary>The result of some work, and the median time of so many runs after a warm-up.</summary>
    /// <param name="repeat">Null is one run with no warm-up.</param>
    /// <param name="time">Null is the system's clock.</param>
    public static (T Result, double Milliseconds) Median<T>(int? repeat, Func<T> work, TimeProvider? time = null)
    {
        Validate(repeat);
        time ??= TimeProvider.System;
        var result = repeat is null ? default! : work();
        var times = new double[repeat ?? 1];
        for (int run = 0; run < times.Length; run++)
        {
            long began = time.GetTimestamp();
            result = work();
            times[run] = time.GetElapsedTime(began).TotalMilliseconds;
        }

        Array.Sort(times);
        return (result, Math.Round((times[(times.Length - 1) / 2] + times[times.Length / 2]) / 2, 3));
    }
}
