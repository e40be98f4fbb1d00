namespace LocoPlanner.Testing;

/// <summary>Runs a property on many seeded cases. A failure names its seed, and SEED=n replays that case alone.</summary>
internal static class Seeds
{
    public static bool Replaying => Environment.GetEnvironmentVariable("SEED") is not null;

    public static void Each(int count, Action<Random> property)
    {
        var seeds = int.TryParse(Environment.GetEnvironmentVariable("SEED"), out int only) ? [only] : Enumerable.Range(1, count);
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
