namespace LocoPlanner.App;

internal static class Logs
{
    public static void ToStandardError(this ILoggingBuilder logging)
    {
        logging.ClearProviders().AddSimpleConsole(format => (format.SingleLine, format.TimestampFormat) = (true, "HH:mm:ss "));
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        logging.SetMinimumLevel(LogLevel.Warning).AddFilter("LocoPlanner", LogLevel.Information);

        // The command reports a failure to start in one sentence, and the keys are as safe as the database that holds them.
        logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical).AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
    }
}
