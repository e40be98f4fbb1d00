namespace LocoPlanner.Files;

/// <summary>What was recognised in one file or sheet.</summary>
/// <param name="Kind">Null if it was not recognised.</param>
/// <param name="Fields">For each header, the field that it holds, or null.</param>
/// <param name="Preview">The first rows.</param>
public sealed record TableReport(
    string File,
    string? Sheet,
    TableKind? Kind,
    int Rows,
    IReadOnlyList<string> Headers,
    IReadOnlyList<string?> Fields,
    IReadOnlyList<IReadOnlyList<string>> Preview
)
{
    /// <summary>How messages name it, and its key in <see cref="ReadOptions.TableRoles"/>.</summary>
    public string Place { get; init; } = File;
}
