namespace LocoPlanner.Planning;

public enum PlanStage
{
    Routes,
    Rosters,
    Window,
    Checking,

    /// <summary>A legal plan exists, and the search is looking for a better one.</summary>
    Improving,
}

/// <param name="Percent">An estimate, as nobody can know how many pivots are left. It never falls.</param>
public readonly record struct PlanProgress(PlanStage Stage, int Percent)
{
    /// <summary>What stopping now would keep. Null until a search has its first plan.</summary>
    public BestSoFar? Best { get; init; }
}

/// <param name="LowerBound">A proven least number of locomotives for covering every order.</param>
public sealed record BestSoFar(int Uncovered, int Locomotives, Distance LightRunning, int LowerBound);
