using System.Globalization;

namespace LocoPlanner.App;

/// <summary>The problems that have one cause: the same sentence, about the same column of one file.</summary>
internal sealed record ProblemGroup(IReadOnlyList<Problem> Problems)
{
    /// <summary>So few are quicker to mend if each is told with its own value.</summary>
    private const int MostToldApart = 3;
    private const int RowsNamed = 5;

    public Problem First => Problems[0];

    public Message Rows => RowsOf(Problems.Select(problem => problem.Row));

    public static List<ProblemGroup> Of(IEnumerable<Problem> problems) =>
        [
            .. problems
                .GroupBy(problem => (problem.File, problem.Column, CauseOf(problem)))
                .SelectMany(same =>
                    same.Count() > MostToldApart
                        ?
                        [
                            [.. same],
                        ]
                        : same.Chunk(1)
                )
                .Select(same => new ProblemGroup(same))
                .GroupBy(group => group.First.File)
                .SelectMany(file => file.OrderBy(group => group.First.Row ?? 0)),
        ];

    /// <summary>Such as "2, 3, 5, 8, 9 and 40 more".</summary>
    public static Message RowsOf(IEnumerable<int?> rows) =>
        Message.Some([.. rows.OfType<int>().Select(row => row.ToString(CultureInfo.InvariantCulture))], RowsNamed);

    /// <summary>A sentence without its values.</summary>
    public static string PatternOf(Message cause) =>
        cause.Template + string.Concat(cause.Values.OfType<Message>().Select(PatternOf));

    public Message ToMessage() =>
        Problems.Count == 1
            ? First.ToMessage()
            : Message.Of($"{First.ToMessage()} {Problems.Count} rows have this problem: {Rows}.");

    /// <summary>A problem with no row cannot be named by one, so it is a cause of its own.</summary>
    private static object CauseOf(Problem problem) => problem.Row is null ? problem : PatternOf(problem.Cause);
}
