using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan, with what its reports need besides.</summary>
public sealed record PlanReport(string Title, Month Month, Plan Plan, Wording Wording)
{
    internal ReportIssue? Issue { get; init; }

    /// <summary>The plan is a cycle laid over the month, so its changes are against that cycle.</summary>
    internal bool KeepsToCycle { get; init; }

    internal ReportScope Scope { get; init; } = ReportScope.Whole;
}
