using System.Diagnostics;

namespace LocoPlanner.Storage;

/// <summary>Keeps a PostgreSQL of our own running under a data folder for as long as this object lives.</summary>
/// <remarks>
/// The first process to lock the folder owns the server: it starts it, starts it again if it dies, and stops it at the
/// end. Any other process attaches to it, and takes over when the owner goes.
/// </remarks>
internal sealed class PrivatePostgres : IAsyncDisposable
{
    private readonly string lockPath;
    private readonly Cluster cluster;
    private readonly PeriodicTimer timer = new(TimeSpan.FromSeconds(1));
    private Task keeping = Task.CompletedTask;
    private FileStream? ownership;
    private IDisposable? watchdog;
    private int? port;

    private PrivatePostgres(string dataFolder)
    {
        cluster = new Cluster(dataFolder);
        lockPath = Path.Combine(dataFolder, "owner.lock");
    }

    public string ConnectionString => cluster.ConnectionString(port!.Value);

    public static async Task<PrivatePostgres> StartAsync(string dataFolder)
    {
        try
        {
            var postgres = new PrivatePostgres(Path.GetFullPath(dataFolder));
            try
            {
                await postgres.WaitUntilReadyAsync();
            }
            catch
            {
                await (postgres.ownership?.DisposeAsync() ?? default);
                throw;
            }

            postgres.keeping = postgres.KeepRunningAsync();
            return postgres;
        }
        catch (Exception failure) when (IsSystemFailure(failure))
        {
            throw new DatabaseException($"The data folder {dataFolder} cannot be used: {failure.Message}", failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await keeping;
        if (ownership is not null)
        {
            cluster.Stop();
            DismissWatchdog();
            await ownership.DisposeAsync();
        }
    }

    private static bool IsSystemFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or System.ComponentModel.Win32Exception;

    private async Task WaitUntilReadyAsync()
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(200))
        {
            try
            {
                if ((port = EnsureRunning()?.Port) is not null)
                {
                    return;
                }
            }
            catch (DatabaseException) when (waited.Elapsed < TimeSpan.FromSeconds(3))
            {
                // The processes of a server that was killed a moment ago may not all have ended yet.
            }

            if (waited.Elapsed > TimeSpan.FromMinutes(5))
            {
                throw new DatabaseException($"Another LocoPlanner holds {lockPath}, but its database does not answer.");
            }
        }
    }

    private async Task KeepRunningAsync()
    {
        while (await timer.WaitForNextTickAsync())
        {
            try
            {
                EnsureRunning();
            }
            catch (Exception failure) when (failure is DatabaseException || IsSystemFailure(failure))
            {
                await Console.Error.WriteLineAsync(failure.Message);
            }
        }
    }

    private Cluster.Server? EnsureRunning()
    {
        // An orphan's watchdog may be about to stop it, so a new owner starts afresh.
        if (ownership is null && (ownership = TryLock()) is not null)
        {
            cluster.StopOrphan();
        }

        var server = cluster.Running();
        if (server is null && ownership is not null)
        {
            DismissWatchdog();
            server = cluster.Start(port);
            watchdog = Watchdog.Over(server.ProcessId);
        }

        return server is { IsReady: true } ? server : null;
    }

    private FileStream? TryLock()
    {
        try
        {
            return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            return null;
        }
    }

    private void DismissWatchdog()
    {
        watchdog?.Dispose();
        watchdog = null;
    }
}
