namespace LocoPlanner.Planning;

public enum PlanStage
{
    Routes,
    Rosters,
    Window,
    Checking,
}

/// <param name="Percent">An estimate, as nobody can know how many pivots are left. It never falls.</param>
public readonly record struct PlanProgress(PlanStage Stage, int Percent);
