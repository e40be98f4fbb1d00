using Hangfire;
using Hangfire.PostgreSql;
using LocoPlanner.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace LocoPlanner.Jobs;

public static class JobServices
{
    /// <summary>Makes or upgrades Hangfire's tables, which live beside ours.</summary>
    public static Task PrepareJobsAsync(this Database database) => database.ChangeSchemaAsync(connection =>
    {
        PostgreSqlObjectsInstaller.Install(connection);
        return Task.CompletedTask;
    });

    /// <param name="workers">How many plans this process makes at once. With none it only queues runs for other processes.</param>
    public static IServiceCollection AddJobs(this IServiceCollection services, Database database, int workers)
    {
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromSeconds(2),

            // A live job keeps renewing its claim, so these only say how long a killed worker's job and locks lie idle.
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(20),
            DistributedLockTimeout = TimeSpan.FromSeconds(20),
        };
        services.AddSingleton<JobStorage>(_ => new PostgreSqlStorage(new Connections(database.Source), options));
        services.AddHangfire(hangfire => hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings());
        services.AddSingleton<RunStarter>().AddSingleton<RunJob>().AddSingleton<RunWork>().AddHostedService<Sweeper>();
        if (workers > 0)
        {
            // Experiments have a worker of their own, so that they never hold up a plan or spoil each other's times.
            AddServer(RunKind.Plan, workers);
            AddServer(RunKind.Experiment, 1);
        }

        return services;

        void AddServer(RunKind kind, int count) => services.AddHangfireServer(server =>
        {
            server.Queues = [RunStarter.QueueOf(kind)];
            server.WorkerCount = count;
            server.ShutdownTimeout = TimeSpan.FromSeconds(5);
        });
    }

    private sealed class Connections(NpgsqlDataSource source) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => source.CreateConnection();
    }
}
