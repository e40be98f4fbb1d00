namespace LocoPlanner.App;

internal static class Logs
{
    /// <summary>A line of text for a person at a terminal, and a line of JSON for whatever else collects it.</summary>
    public static void ToStandardError(this ILoggingBuilder logging)
    {
        logging.ClearProviders();
        _ = Console.IsErrorRedirected
            ? logging.AddJsonConsole(format =>
                (format.UseUtcTimestamp, format.TimestampFormat) = (true, "yyyy-MM-ddTHH:mm:ss.fffZ")
            )
            : logging.AddSimpleConsole(format => (format.SingleLine, format.TimestampFormat) = (true, "HH:mm:ss "));
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        logging.SetMinimumLevel(LogLevel.Warning).AddFilter("LocoPlanner", LogLevel.Information);

        // The command reports a failure to start in one sentence, and the keys are as safe as the
        // database that holds them.
        logging
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
    }
}
