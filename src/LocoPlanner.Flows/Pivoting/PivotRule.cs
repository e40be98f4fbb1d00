namespace LocoPlanner.Flows;

/// <summary>How to choose among the arcs that qualify.</summary>
internal enum PivotRule
{
    LeastIndex,
    LeastLabel,
}
