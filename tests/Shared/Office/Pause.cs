using LocoPlanner.Storage;
using Npgsql;

namespace LocoPlanner.Testing;

/// <summary>
/// Stops a write half way, so that a kill can meet it there. A trigger calls drill.pause(N), which waits for as long as
/// a pause with that number lasts.
/// </summary>
internal sealed class Pause(Database database, NpgsqlConnection holder, int number) : IAsyncDisposable
{
    public const string Schema = """
        CREATE SCHEMA drill;
        CREATE FUNCTION drill.pause(number bigint) RETURNS void LANGUAGE sql
            AS 'SELECT pg_advisory_xact_lock_shared(number)';
        """;

    public static async Task<Pause> BeginAsync(Database database, string connection, int number)
    {
        var holder = new NpgsqlConnection($"{connection};Pooling=false");
        await Patience.UntilAsync(async () =>
        {
            await holder.CloseAsync();
            await holder.OpenAsync();
            await using var locking = new NpgsqlCommand($"SELECT pg_advisory_lock({number})", holder);
            await locking.ExecuteNonQueryAsync();
            return true;
        });
        return new(database, holder, number);
    }

    public Task UntilMetAsync() =>
        Patience.UntilAsync(async () =>
            await database.CountAsync($"pg_locks WHERE locktype = 'advisory' AND objid = {number} AND NOT granted") > 0
        );

    public ValueTask DisposeAsync() => holder.DisposeAsync();
}
