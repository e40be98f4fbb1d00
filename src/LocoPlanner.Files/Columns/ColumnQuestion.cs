namespace LocoPlanner.Files;

/// <summary>Asks which column holds a field.</summary>
/// <param name="Field">
/// The key to answer under. It names the table, as in <c>links.from</c>, where two tables need different answers.
/// </param>
/// <param name="Candidates">The headers to choose from.</param>
public sealed record ColumnQuestion(string File, string? Sheet, string Field, IReadOnlyList<string> Candidates);
