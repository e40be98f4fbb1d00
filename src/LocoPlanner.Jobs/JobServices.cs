using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.PostgreSql;
using LocoPlanner.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace LocoPlanner.Jobs;

public static class JobServices
{
    /// <summary>Makes or upgrades Hangfire's tables, which live beside ours.</summary>
    public static Task PrepareJobsAsync(this Database database) =>
        database.ChangeSchemaAsync(connection =>
        {
            PostgreSqlObjectsInstaller.Install(connection);
            return Task.CompletedTask;
        });

    /// <param name="workers">
    /// How many plans this process makes at once. With none it only queues runs for other processes.
    /// </param>
    public static IServiceCollection AddJobs(this IServiceCollection services, Database database, int workers)
    {
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,

            // A job queued by this process wakes a worker at once. Long polling would do that for other processes too,
            // but it costs a connection for each worker, and a database restart breaks its listener.
            QueuePollInterval = TimeSpan.FromMilliseconds(500),

            // A live job keeps renewing its place in the queue, so these only say how long a killed worker's leavings
            // lie about.
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(30),
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        };
        services.AddSingleton<JobStorage>(_ => new PostgreSqlStorage(new Connections(database.Source), options));

        // Hangfire would take it from a static property, which another set of services in this process may have set.
        services.AddSingleton<JobActivator, AspNetCoreJobActivator>();
        services.AddHangfire(hangfire =>
            hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings()
        );
        services.AddSingleton<RunStarter>().AddSingleton<RunJob>().AddSingleton<RunWork>().AddHostedService<Sweeper>();
        return workers == 0
            ? services
            : services.AddHostedService(provider => ActivatorUtilities.CreateInstance<Workers>(provider, workers));
    }

    private sealed class Connections(NpgsqlDataSource source) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => source.CreateConnection();
    }
}
