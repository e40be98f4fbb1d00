using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What came of reading an upload: a month, or every reason why not.</summary>
public sealed record MonthReading
{
    /// <summary>Null exactly when there are problems.</summary>
    public Month? Month { get; init; }

    /// <summary>Open questions are among them, as is the lack of orders in an upload that has only a network.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public IReadOnlyList<TableReport> Tables { get; init; } = [];

    /// <summary>Answered through <see cref="ReadOptions.Columns"/>.</summary>
    public IReadOnlyList<ColumnQuestion> ColumnQuestions { get; init; } = [];

    /// <summary>Answered through <see cref="ReadOptions.DateOrder"/>.</summary>
    public Message? DateOrderQuestion { get; init; }

    /// <summary>The upload has links of its own.</summary>
    public bool BringsNetwork { get; init; }

    public bool UsesKnownNetwork { get; init; }

    /// <summary>The month's network, or that of a sound upload which has only network tables.</summary>
    public RailNetwork? Network { get; init; }

    /// <exception cref="BadInputException">There are problems.</exception>
    public Month MonthOrThrow() => Month ?? throw new BadInputException(Problems);
}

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
);

/// <summary>Asks which column holds a field.</summary>
/// <param name="Field">The key to answer under. It names the table, as in <c>links.from</c>, where two tables need different answers.</param>
/// <param name="Candidates">The headers to choose from.</param>
public sealed record ColumnQuestion(string File, string? Sheet, string Field, IReadOnlyList<string> Candidates);
