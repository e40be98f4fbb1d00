using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>An open database with the current schema: an external server's, or that of a private one which lives as long as this object.</summary>
public sealed class Database : IAsyncDisposable
{
    private const long SchemaLock = 0x4C6F636F;

    private readonly PrivatePostgres? server;
    private readonly PooledDbContextFactory<PlannerContext> contexts;

    private Database(string connectionString, PrivatePostgres? server)
    {
        this.server = server;
        Source = NpgsqlDataSource.Create(WithOurDefaults(connectionString));
        contexts = new(PlannerContext.Configure(new(), Source).Options);
    }

    public NpgsqlDataSource Source { get; }

    /// <exception cref="DatabaseException">It cannot be started or is from a later version.</exception>
    public static async Task<Database> OpenPrivateAsync(string dataFolder)
    {
        var server = await PrivatePostgres.StartAsync(dataFolder);
        return await OpenAsync(server.ConnectionString, server);
    }

    /// <summary>Creates the database on that server if it is not there yet.</summary>
    /// <exception cref="DatabaseException">It cannot be reached or is from a later version.</exception>
    public static Task<Database> OpenExternalAsync(string connectionString) => OpenAsync(connectionString, server: null);

    /// <summary>Whether a failure comes from the server being away, so that trying again may succeed.</summary>
    public static bool IsOutage(Exception? failure) => failure is NpgsqlException { IsTransient: true } || (failure is not null && IsOutage(failure.InnerException));

    /// <summary>Lets one process at a time change the schema, however many start together.</summary>
    public async Task ChangeSchemaAsync(Func<NpgsqlConnection, Task> change)
    {
        await using var holder = await Source.OpenConnectionAsync();
        await using var holding = await holder.BeginTransactionAsync();
        await using var take = new NpgsqlCommand($"SELECT pg_advisory_xact_lock({SchemaLock})", holder) { CommandTimeout = 0 };
        await take.ExecuteNonQueryAsync();
        await using var connection = await Source.OpenConnectionAsync();
        await change(connection);
    }

    public async Task<bool> IsReadyAsync(CancellationToken cancellation)
    {
        await using var db = Open();
        return await db.Database.CanConnectAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        await Source.DisposeAsync();
        await (server?.DisposeAsync() ?? default);
    }

    internal PlannerContext Open() => contexts.CreateDbContext();

    private static async Task<Database> OpenAsync(string connectionString, PrivatePostgres? server)
    {
        Database? database = null;
        try
        {
            database = new Database(connectionString, server);
            await database.CreateIfAbsentAsync(connectionString);
            await database.ChangeSchemaAsync(_ => database.MigrateAsync());
            return database;
        }
        catch (Exception failure) when (failure is NpgsqlException or ArgumentException or DatabaseException or System.Net.Sockets.SocketException)
        {
            await (database?.DisposeAsync() ?? default);
            throw failure as DatabaseException ?? new DatabaseException(database is null
                ? "The connection string cannot be read. It looks like: Host=db;Database=locoplanner;Username=planner;Password=..."
                : $"The database cannot be opened: {failure.Message}", failure);
        }
    }

    private static NpgsqlConnectionStringBuilder WithOurDefaults(string connectionString)
    {
        var given = new NpgsqlConnectionStringBuilder(connectionString);

        // Several processes must fit in the 100 connections that a server allows by default, and few have Kerberos installed.
        var settings = new NpgsqlConnectionStringBuilder { MaxPoolSize = 24, Timeout = 30, GssEncryptionMode = GssEncryptionMode.Disable, ApplicationName = "LocoPlanner" };
        foreach (string key in given.Keys)
        {
            settings[key] = given[key];
        }

        return settings;
    }

    private async Task CreateIfAbsentAsync(string connectionString)
    {
        try
        {
            await using var connection = await Source.OpenConnectionAsync();
        }
        catch (PostgresException absent) when (absent.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            var settings = WithOurDefaults(connectionString);
            using var quoting = new NpgsqlCommandBuilder();
            string name = quoting.QuoteIdentifier(settings.Database ?? settings.Username!);
            (settings.Database, settings.Pooling) = ("postgres", false);
            await using var connection = new NpgsqlConnection(settings.ConnectionString);
            await connection.OpenAsync();
            await using var create = new NpgsqlCommand($"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0", connection);
            try
            {
                await create.ExecuteNonQueryAsync();
            }
            catch (PostgresException raced) when (raced.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
            {
                // Another process made it in the meantime.
            }
        }
    }

    private async Task MigrateAsync()
    {
        await using var db = Open();
        string[] known = [.. db.Database.GetMigrations()], applied = [.. await db.Database.GetAppliedMigrationsAsync()];
        if (applied.Except(known).Any())
        {
            throw new DatabaseException("The database belongs to a later version of LocoPlanner. Upgrade LocoPlanner; the database has not been touched.");
        }

        if (known.Except(applied).Any())
        {
            await db.Database.MigrateAsync();
        }
    }
}
