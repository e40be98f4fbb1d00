using System.Diagnostics;
using System.Net.Sockets;
using System.Security.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace LocoPlanner.Storage;

public enum Opening
{
    /// <summary>Makes the database if it is not there, and brings its schema up to date.</summary>
    CreateOrUpgrade,

    /// <summary>
    /// Refuses if it is not there, so that a mistyped name is not taken for a database with nothing in it.
    /// </summary>
    Existing,

    /// <summary>
    /// Refuses if it is not there, and leaves its schema as it is, so that the backup also suits the version that wrote
    /// it.
    /// </summary>
    ForBackup,

    /// <summary>Makes the database if it is not there, and leaves its schema to the restore.</summary>
    ForRestore,
}

/// <summary>
/// An open database with the current schema: an external server's, or that of a private one which lives as long as this
/// object.
/// </summary>
public sealed class Database : IAsyncDisposable
{
    private const long SchemaLock = 0x4C6F636F;

    private readonly PrivatePostgres? server;
    private readonly PooledDbContextFactory<PlannerContext> contexts;

    private Database(string connectionString, PrivatePostgres? server)
    {
        this.server = server;
        Source = NpgsqlDataSource.Create(ConnectionSettings.Read(connectionString));
        contexts = new(PlannerContext.Configure(new(), Source).Options);
    }

    public NpgsqlDataSource Source { get; }

    /// <exception cref="DatabaseException">It cannot be started or is from a later version.</exception>
    public static async Task<Database> OpenPrivateAsync(string dataFolder, Opening opening = Opening.CreateOrUpgrade)
    {
        if (MustExist(opening) && !DataFolder.HoldsDatabase(dataFolder))
        {
            throw new DatabaseException(
                $"There is no LocoPlanner database in {dataFolder}. "
                    + "Name its folder with --data, or its server with --database."
            );
        }

        var server = await PrivatePostgres.StartAsync(dataFolder);
        return await OpenAsync(server.ConnectionString, server, opening);
    }

    /// <exception cref="DatabaseException">It cannot be reached or is from a later version.</exception>
    public static Task<Database> OpenExternalAsync(
        string connectionString,
        Opening opening = Opening.CreateOrUpgrade
    ) => OpenAsync(connectionString, server: null, opening);

    /// <summary>Whether a failure comes from the server being away, so that trying again may succeed.</summary>
    /// <remarks>
    /// PgBouncer calls a lost server a protocol violation. A true one, from PostgreSQL, names the routine that met it.
    /// </remarks>
    public static bool IsOutage(Exception? failure) =>
        failure is NpgsqlException { IsTransient: true } or SocketException
        || failure is PostgresException { SqlState: PostgresErrorCodes.ProtocolViolation, Routine: null }
        || (failure is not null && IsOutage(failure.InnerException));

    /// <summary>Lets one process at a time change the schema, however many start together.</summary>
    /// <exception cref="DatabaseException">The role lacks a right.</exception>
    public async Task ChangeSchemaAsync(Func<NpgsqlConnection, Task> change)
    {
        await using var holder = await Source.OpenConnectionAsync();
        await using var holding = await holder.BeginTransactionAsync();
        await holder.ExecuteAsync($"SELECT pg_advisory_xact_lock({SchemaLock})");
        await using var connection = await Source.OpenConnectionAsync();
        try
        {
            await change(connection);
        }
        catch (PostgresException denied) when (denied.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            string role = await RoleOfAsync(holder);
            throw new DatabaseException(
                $"The role {role} may not set up LocoPlanner's tables: {denied.MessageText}. "
                    + "It must own those that exist. For new ones, have an administrator run this in the database: "
                    + $"GRANT USAGE, CREATE ON SCHEMA public TO {role}; CREATE SCHEMA hangfire AUTHORIZATION {role};",
                denied
            );
        }
    }

    /// <remarks>It takes a query, as a pooler lets clients in while its server is away.</remarks>
    public async Task<bool> IsReadyAsync(CancellationToken cancellation)
    {
        try
        {
            await using var query = Source.CreateCommand("SELECT 1");
            await query.ExecuteNonQueryAsync(cancellation);
            return true;
        }
        catch (Exception failure) when (failure is NpgsqlException || IsOutage(failure))
        {
            return false;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Source.DisposeAsync();
        await (server?.DisposeAsync() ?? default);
    }

    internal PlannerContext Open() => contexts.CreateDbContext();

    private static bool MustExist(Opening opening) => opening is Opening.Existing or Opening.ForBackup;

    private static async Task<Database> OpenAsync(string connectionString, PrivatePostgres? server, Opening opening)
    {
        Database? database = null;
        try
        {
            database = new Database(connectionString, server);
            if (!await database.ExistsAsync() && !MustExist(opening))
            {
                await CreateAsync(connectionString);
            }

            await database.ChangeSchemaAsync(connection => database.MigrateAsync(connection, opening));
            return database;
        }
        catch (Exception failure)
            when (failure is NpgsqlException or ArgumentException or DatabaseException or SocketException)
        {
            await (database?.DisposeAsync() ?? default);
            throw failure as DatabaseException ?? new DatabaseException(WhyNotOpened(failure), failure);
        }
    }

    private static string WhyNotOpened(Exception failure) =>
        failure.InnerException switch
        {
            AuthenticationException { InnerException: null } distrust =>
                $"The database's certificate is not trusted. {distrust.Message} "
                    + "Name its authority's file with sslrootcert, and the host as the certificate names it.",
            { } cause => $"The database cannot be opened: {failure.Message}: {cause.Message}",
            null => $"The database cannot be opened: {failure.Message}",
        };

    private static async Task<string> RoleOfAsync(NpgsqlConnection connection) =>
        Sql.Quote((await connection.ListAsync<string>("SELECT current_user::text"))[0]);

    /// <summary>A server that is starting, or replaying its log after a crash, says so and is waited for.</summary>
    private async Task<bool> ExistsAsync()
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(250))
        {
            try
            {
                await using var connection = await Source.OpenConnectionAsync();
                return true;
            }
            catch (PostgresException absent) when (absent.SqlState == PostgresErrorCodes.InvalidCatalogName)
            {
                return false;
            }
            catch (PostgresException busy)
                when (busy.SqlState == PostgresErrorCodes.CannotConnectNow && waited.Elapsed < TimeSpan.FromMinutes(1))
            {
                // Asked again in a moment.
            }
        }
    }

    private static async Task CreateAsync(string connectionString)
    {
        var settings = ConnectionSettings.Read(connectionString);
        string name = Sql.Quote(settings.Database ?? settings.Username ?? Environment.UserName);
        (settings.Database, settings.Pooling) = ("postgres", false);
        await using var connection = new NpgsqlConnection(settings.ConnectionString);
        await connection.OpenAsync();
        try
        {
            await connection.ExecuteAsync($"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0");
        }
        catch (PostgresException raced)
            when (raced.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another process made it in the meantime.
        }
        catch (PostgresException denied) when (denied.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            string role = await RoleOfAsync(connection);
            throw new DatabaseException(
                $"The database {name} does not exist, and the role {role} may not create it. "
                    + $"Have an administrator run: CREATE DATABASE {name} OWNER {role} ENCODING 'UTF8' "
                    + "TEMPLATE template0;",
                denied
            );
        }
    }

    private async Task MigrateAsync(NpgsqlConnection connection, Opening opening)
    {
        if (connection.PostgresParameters["server_encoding"] is var encoding and not ("UTF8" or "SQL_ASCII"))
        {
            throw new DatabaseException(
                $"The database is encoded in {encoding}, which cannot hold every station's name. "
                    + "Create one with ENCODING 'UTF8'."
            );
        }

        await using var db = Open();
        string[] known = [.. db.Database.GetMigrations()];
        string[] applied = [.. await db.Database.GetAppliedMigrationsAsync()];
        if (applied.Except(known).Any())
        {
            throw new DatabaseException(
                "The database belongs to a later version of LocoPlanner. "
                    + "Upgrade LocoPlanner; the database has not been touched."
            );
        }

        if (MustExist(opening) && applied.Length == 0)
        {
            throw new DatabaseException(
                $"LocoPlanner has never used the database {connection.Database}. Check its name."
            );
        }

        if (opening is Opening.CreateOrUpgrade or Opening.Existing && known.Except(applied).Any())
        {
            await db.Database.MigrateAsync();
        }
    }
}
