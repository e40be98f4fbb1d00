using System.Globalization;
using LocoPlanner.Storage;
using Npgsql;

namespace LocoPlanner.Testing;

/// <summary>
/// A real PostgreSQL in the part of an office's server: on loopback, with a password, and started again whenever it
/// ends.
/// </summary>
public sealed class PostgresServer : IAsyncDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly Database keeper;

    public PostgresServer()
    {
        // Too long for a socket's path.
        Folder = scratch["an office's $erver, " + new string('x', 90)];
        keeper = Database.OpenPrivateAsync(Folder, Opening.ForRestore).GetAwaiter().GetResult();
    }

    public string Folder { get; }

    /// <summary>The process that PostgreSQL's others descend from.</summary>
    public static int PostmasterIn(string dataFolder) =>
        int.Parse(PidFile(dataFolder)[0], CultureInfo.InvariantCulture);

    public static string ConnectionTo(string dataFolder, string database = "locoplanner") =>
        new NpgsqlConnectionStringBuilder
        {
            Host = PidFile(dataFolder)[4].Length > 0 ? Path.Combine(dataFolder, "database") : "127.0.0.1",
            Port = int.Parse(PidFile(dataFolder)[3], CultureInfo.InvariantCulture),
            Username = "locoplanner",
            Password = File.ReadAllText(Path.Combine(dataFolder, "database", "password")),
            Database = database,
        }.ConnectionString;

    /// <summary>A connection string to a database that does not exist yet.</summary>
    public string NewDatabase() => ConnectionTo(Folder, $"test {Guid.NewGuid():N}");

    public Task<Database> OpenNewAsync(Opening opening = Opening.CreateOrUpgrade) =>
        Database.OpenExternalAsync(NewDatabase(), opening);

    public async ValueTask DisposeAsync()
    {
        await keeper.DisposeAsync();
        scratch.Dispose();
    }

    private static string[] PidFile(string dataFolder) =>
        File.ReadAllLines(Path.Combine(dataFolder, "database", "cluster", "postmaster.pid"));
}

internal static class Queries
{
    public static async Task ExecuteAsync(this Database database, string statement)
    {
        await using var command = database.Source.CreateCommand(statement);
        await command.ExecuteNonQueryAsync();
    }

    public static async Task<T> ValueAsync<T>(this Database database, string query)
    {
        await using var command = database.Source.CreateCommand(query);
        return (T)(await command.ExecuteScalarAsync())!;
    }

    /// <param name="rows">What follows FROM.</param>
    public static Task<long> CountAsync(this Database database, string rows) =>
        database.ValueAsync<long>($"SELECT count(*) FROM {rows}");
}
