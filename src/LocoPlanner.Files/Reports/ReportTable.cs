namespace LocoPlanner.Files;

/// <summary>A table for people, in their language, that can go into a sheet, a CSV file or a page.</summary>
/// <param name="Rows">
/// Each cell is text, a number, a <c>Distance</c>, a <c>WallTime</c>, a <see cref="Share"/> or null.
/// </param>
internal sealed record ReportTable(string Name, string[] Headers, List<object?[]> Rows)
{
    /// <summary>The last column holds sentences, which a narrow page puts under their rows.</summary>
    public bool EndsInRemarks { get; init; }

    /// <summary>The rows begin with a time, in order. A page gives their other times as a clock alone.</summary>
    public bool IsDiary { get; init; }
}

/// <summary>A part of a whole, shown as a percentage.</summary>
internal sealed record Share(decimal Fraction)
{
    public static Share? Of(long part, long whole) =>
        whole > 0 ? new Share(Math.Round((decimal)part / whole, 4)) : null;
}
