using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LocoPlanner.App;

/// <summary>
/// A process that only works through the queue. It has no pages, and listens only if it is to answer a health check.
/// </summary>
internal static class WorkerHost
{
    public static async Task RunAsync(Database database, string? urls, int workers, Terminal terminal)
    {
        await database.PrepareJobsAsync();
        using var host = urls is null ? Silent(database, workers) : Answering(database, workers, urls);
        await host.StartOrRefuseAsync();
        string where = host is WebApplication app ? $" at {string.Join(" and ", app.Urls)}" : "";
        GiveWay();
        terminal.Print($"The LocoPlanner worker is ready{where} (Ctrl+C stops it).");
        await host.WaitForShutdownAsync();
    }

    /// <summary>
    /// Where a web server or the database shares the machine, somebody is waiting for them, so
    /// they get the larger share.
    /// </summary>
    /// <remarks>.NET's own "below normal" is a niceness of 10, at which a busy machine starves the plans.</remarks>
    private static void GiveWay()
    {
        if (OperatingSystem.IsLinux())
        {
            // Each thread has a niceness of its own, which new threads inherit. It does no harm if one cannot be set.
            using var self = Process.GetCurrentProcess();
            foreach (ProcessThread thread in self.Threads)
            {
                _ = SetPriority(which: 0, thread.Id, niceness: 4);
            }
        }
    }

    [DllImport("libc", EntryPoint = "setpriority")]
    private static extern int SetPriority(int which, int id, int niceness);

    private static IHost Silent(Database database, int workers)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        AddWork(builder, database, workers);
        return builder.Build();
    }

    private static WebApplication Answering(Database database, int workers, string urls)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(urls);
        builder.Services.AddRoutingCore();
        AddWork(builder, database, workers);
        var app = builder.Build();
        app.MapHealth(database);
        return app;
    }

    private static void AddWork(IHostApplicationBuilder builder, Database database, int workers)
    {
        builder.Logging.ToStandardError();
        builder.Services.AddStorage(database).AddJobs(database, workers).AddHostedService<WarmUp>();
    }
}
