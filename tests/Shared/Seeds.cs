namespace LocoPlanner.Testing;

/// <summary>
/// Runs a property on many seeded cases. A failure names its seed, and SEED=n replays that case alone.
/// </summary>
internal static class Seeds
{
    public static bool Replaying => Environment.GetEnvironmentVariable("SEED") is not null;

    /// <summary>So many cases, or as many as SEEDS=n asks for in a long campaign.</summary>
    public static int Campaign(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("SEEDS"), out int count) ? count : usual;

    /// <param name="alsoSeed">One beyond the count that has found a fault before.</param>
    public static void Each(int count, Action<Random> property, int? alsoSeed = null)
    {
        var seeds = int.TryParse(Environment.GetEnvironmentVariable("SEED"), out int only)
            ? [only]
            : Enumerable.Range(1, count).Concat(alsoSeed is { } known ? [known] : []);
        foreach (int seed in seeds)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The property fails with SEED={seed}.", failure);
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
