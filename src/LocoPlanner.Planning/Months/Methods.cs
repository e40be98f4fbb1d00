using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Which algorithms and starts a month can be solved with, and which go together.</summary>
internal static class Methods
{
    public const string Trivial = "trivial";
    public const string Greedy = "greedy";
    public const string FirstFromHead = "first-from-head";

    public static IReadOnlyList<string> Algorithms { get; } =
    [.. FlowAlgorithm.All.Select(algorithm => algorithm.Name)];

    public static IReadOnlyList<string> Starts { get; } =
    [Greedy, Trivial, .. FlowStart.All.Select(start => start.Name)];

    public static IReadOnlyList<string> TieRules { get; } = ["least-index", FirstFromHead];

    public static FlowAlgorithm Find(string algorithm, string? tieRule) =>
        FlowAlgorithm.Find(algorithm)!.With(tieRule == FirstFromHead ? TieRule.FirstFromHead : TieRule.LeastIndex);

    /// <summary>
    /// The start that an algorithm really uses when it is asked for this one, or null if it makes its own.
    /// </summary>
    public static string? StartOf(string algorithm, string? asked) =>
        FlowAlgorithm.Find(algorithm) is { TakesStart: true } ? asked ?? Greedy : null;

    public static IEnumerable<Message> Faults(string algorithm, string? start, string? tieRule = null)
    {
        if (tieRule is not null && !TieRules.Contains(tieRule))
        {
            yield return Message.Of(
                $"The tie rule “{tieRule}” is unknown. Choose from: {string.Join(", ", TieRules)}."
            );
        }

        var known = FlowAlgorithm.Find(algorithm);
        if (known is null)
        {
            yield return Message.Of(
                $"The algorithm “{algorithm}” is unknown. Choose from: {string.Join(", ", Algorithms)}."
            );
        }

        if (start is not null && !Starts.Contains(start))
        {
            yield return Message.Of($"The start “{start}” is unknown. Choose from: {string.Join(", ", Starts)}.");
        }
        else if (start is not null && known is { RefusesStart: true })
        {
            yield return Message.Of($"The algorithm {algorithm} builds its own first basis, so it takes no start.");
        }
    }
}
