namespace LocoPlanner.Planning;

/// <summary>
/// One way to look for a better plan. It goes in rounds of fixed work, so any machine finds the same.
/// </summary>
internal interface IImprovement
{
    /// <summary>What it has proven on the way: no plan scores better.</summary>
    Score Bound => default;

    /// <summary>Whether it is in the middle of something, and should keep its turn.</summary>
    bool WantsNextRound => false;

    /// <summary>Whether more rounds from this plan are unlikely to gain.</summary>
    bool IsExhausted(Solution best);

    /// <summary>Returns a plan that is no worse.</summary>
    /// <param name="bound">No plan scores better than this.</param>
    Solution Round(Solution best, Score bound, CancellationToken stop);
}
