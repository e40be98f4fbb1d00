namespace LocoPlanner.Files.Tests;

/// <summary>Reads tables as planners keep them, and shows what came of it as text.</summary>
internal static class Kept
{
    /// <summary>Each order as "F1 A 09-14 04:10 B 09-14 09:00".</summary>
    public static string[] Runs(this MonthReading reading) =>
        [
            .. reading
                .MonthOrThrow()
                .Orders.Select(order =>
                    $"{order.Id} {order.From} {Short(order.Departure)} {order.To} {Short(order.Arrival)}"
                ),
        ];

    public static string[] Ids(this MonthReading reading) =>
        [.. reading.MonthOrThrow().Orders.Select(order => order.Id)];

    public static string Warned(this MonthReading reading) => string.Join('\n', reading.MonthOrThrow().Warnings);

    public static string Refusal(this MonthReading reading) => Assert.Single(reading.Problems).ToString();

    private static string Short(Planning.WallTime time) => time.ToString()["2026-".Length..];
}
