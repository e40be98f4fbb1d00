namespace LocoPlanner.Files;

/// <summary>A column that holds something, but has no bearing on the plan.</summary>
/// <param name="File">The file or sheet, as messages name it.</param>
public sealed record UnusedColumn(string File, string Header);
