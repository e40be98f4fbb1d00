using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan, with what its reports need besides.</summary>
public sealed record PlanReport(string Title, Month Month, Plan Plan, Wording Wording)
{
    internal ReportIssue? Issue { get; init; }

    internal ReportScope Scope { get; init; } = ReportScope.Whole;
}
