using LocoPlanner.Planning;
using LocoPlanner.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

[assembly: AssemblyFixture(typeof(PostgresServer))]

namespace LocoPlanner.Jobs.Tests;

/// <summary>
/// What one process has: its own connections, cache and Hangfire server. It shares only the database with others.
/// </summary>
internal sealed class JobProcess(Database database, ServiceProvider services) : IAsyncDisposable
{
    private readonly List<IHostedService> started = [];

    public Database Database => database;

    public RunStore Runs => Get<RunStore>();

    /// <summary>Nothing works in the background before <see cref="StartAsync"/>.</summary>
    public static async Task<JobProcess> OpenAsync(string connection, int workers = 0)
    {
        var database = await Database.OpenExternalAsync(connection);
        await database.PrepareJobsAsync();
        var services = new ServiceCollection()
            .AddSingleton<ILoggerFactory>(NullLoggerFactory.Instance)
            .AddLogging()
            .AddStorage(database)
            .AddJobs(database, workers);
        return new JobProcess(database, services.BuildServiceProvider());
    }

    public T Get<T>() => services.GetRequiredService<T>();

    public async Task StartAsync()
    {
        started.AddRange(services.GetServices<IHostedService>());
        await Task.WhenAll(started.Select(service => service.StartAsync(CancellationToken.None)));
    }

    public async Task StopAsync()
    {
        await Task.WhenAll(started.Select(service => service.StopAsync(CancellationToken.None)));
        started.Clear();
    }

    public async Task<Guid> QueueAsync(RunKind kind, Month month) =>
        await Get<RunStarter>().StartAsync(kind, await Get<MonthStore>().AddAsync(month), new(), by: null);

    public async Task<Run> UntilAsync(Guid id, Func<Run, bool> holds)
    {
        Run run = null;
        await Patience.UntilAsync(async () => holds(run = await Runs.FindAsync(id)));
        return run;
    }

    public Task<Run> EndOfAsync(Guid id) => UntilAsync(id, run => !run.IsActive);

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await services.DisposeAsync();
        await database.DisposeAsync();
    }
}
