namespace LocoPlanner.Planning;

/// <summary>A re-plan with another price on a change.</summary>
/// <param name="ChangeKm">As <see cref="PlanSettings.ChangeKm"/>.</param>
/// <param name="Difference">Its figures less those of the plan that was asked about.</param>
/// <param name="OnOtherLocomotives">The same difference in <see cref="PlanChanges.OnOtherLocomotives"/>.</param>
public sealed record ReplanChoice(decimal? ChangeKm, Consequence Difference, int OnOtherLocomotives);

/// <summary>How far a plan's remaining days are from their best.</summary>
/// <param name="LightRunning">From the time asked about on.</param>
/// <param name="Least">The same if any order could change, with no more locomotives.</param>
/// <param name="Proven">False where a longer search might find less.</param>
/// <param name="Tidyings">Re-plans from that time that save light running, those with the fewest changes first.</param>
public sealed record Drift(Distance LightRunning, Distance Least, bool Proven, IReadOnlyList<ReplanChoice> Tidyings);

/// <summary>Two locomotives that have each other's trains in a re-plan, and could swap back where they meet.</summary>
/// <param name="Departure">Of the first train that would be back on its own locomotive.</param>
/// <param name="Connections">To accept the offer, keep these with <see cref="MonthEdits.Rule"/>, and re-plan.</param>
/// <param name="Cost">What it adds to the re-plan.</param>
/// <param name="Returned">So many fewer orders are then on another locomotive.</param>
public sealed record SwapBack(
    string One,
    string Other,
    Moment Departure,
    IReadOnlyList<ConnectionChoice> Connections,
    Consequence Cost,
    int Returned
);
