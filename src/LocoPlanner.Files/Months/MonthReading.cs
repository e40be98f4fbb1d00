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

    /// <summary>The rows that are not live, such as cancelled trains and withdrawn locomotives.</summary>
    public IReadOnlyList<LeftOutRow> LeftOut { get; init; } = [];

    /// <summary>Of the tables that were read. An order keeps them as its notes.</summary>
    public IReadOnlyList<UnusedColumn> UnusedColumns { get; init; } = [];

    /// <summary>Answered through <see cref="ReadOptions.Columns"/>.</summary>
    public IReadOnlyList<ColumnQuestion> ColumnQuestions { get; init; } = [];

    /// <summary>Answered through <see cref="ReadOptions.DateOrder"/>.</summary>
    public Message? DateOrderQuestion { get; init; }

    /// <summary>The upload has links of its own.</summary>
    public bool BringsNetwork { get; init; }

    /// <summary>The upload has services or depots of its own.</summary>
    internal bool BringsServices { get; init; }

    /// <summary>Whether they were used or left out.</summary>
    internal bool HasHiddenRows { get; init; }

    /// <summary>The month holds orders of the revision that the upload changes, beside its own.</summary>
    internal bool KeepsEarlierOrders { get; init; }

    public bool UsesKnownNetwork { get; init; }

    /// <summary>The month's network, or that of a sound upload which has only network tables.</summary>
    /// <remarks>It also has last time's services and depots that this month has no use for.</remarks>
    public RailNetwork? Network { get; init; }

    /// <exception cref="BadInputException">There are problems.</exception>
    public Month MonthOrThrow() => Month ?? throw new BadInputException(Problems);
}
