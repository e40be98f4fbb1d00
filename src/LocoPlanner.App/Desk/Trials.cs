namespace LocoPlanner.App;

/// <summary>What a change would make of the draft, and how that differs from the draft as it is.</summary>
public sealed record Price(Plan Plan, Consequence Cost, PlanChanges Changes)
{
    /// <summary>The less the better: by a re-plan's aims, and then by what the depots feel.</summary>
    public (int Uncovered, int Added, decimal Km, int Moved) Rank =>
        (Cost.Uncovered, Math.Max(0, Cost.Locomotives), Cost.LightKm + ChangesAsKm, Changes.OnOtherLocomotives);

    private decimal ChangesAsKm => Cost.ChangedOrders * (Plan.Settings.ChangeKm ?? PlanSettings.MostChangeKm);

    public bool Hauls(string order, string? locomotive = null) =>
        Plan
            .Rosters.Where(roster => locomotive is null || roster.Locomotive == locomotive)
            .Any(roster => roster.Legs.Any(leg => leg.Kind == LegKind.Haul && leg.Order == order));
}

/// <summary>Prices a change by the very re-plan that would follow it. Nothing is stored.</summary>
public sealed record Trials(Month Month, PlanSettings Settings, Plan Basis, Plan Shown, WallTime Now)
{
    /// <exception cref="BadInputException">The change would be refused.</exception>
    public Task<Price> PriceAsync(MonthEdit edit, CancellationToken cancellation) =>
        WorkQueue.Prices.RunAsync(() => Price(edit, cancellation), cancellation);

    private Price Price(MonthEdit edit, CancellationToken cancellation)
    {
        var plan = Planner.Replan(edit.Apply(Month), Replans.Quick(Settings), Basis, Now, cancellation: cancellation);
        var compared = Answers.Compare(Shown, plan);
        return new Price(plan, compared.Difference, compared.Changes);
    }
}
