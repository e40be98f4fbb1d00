using LocoPlanner.Storage;
using Npgsql;

namespace LocoPlanner.Testing;

/// <summary>A real PgBouncer in front of one database. It offers TLS.</summary>
internal sealed class PgBouncer(Daemon daemon, NpgsqlConnectionStringBuilder server) : IAsyncDisposable
{
    public string Url => $"postgres://planner@127.0.0.1:{daemon.Port}/pooled";

    public string CertificateFile => daemon.CertificateFile;

    public static async Task<PgBouncer> StartAsync(string connection)
    {
        var daemon = new Daemon("pgbouncer", "pgbouncer");
        await (await Database.OpenExternalAsync(connection, Opening.ForRestore)).DisposeAsync();
        var server = new NpgsqlConnectionStringBuilder(connection);
        string login = $"user={server.Username} password='{server.Password}'";
        string settings = $"""
            [databases]
            pooled = host={server.Host} port={server.Port} dbname='{server.Database}' {login}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {daemon.Port}
            unix_socket_dir =
            auth_type = any
            default_pool_size = 30
            server_login_retry = 1
            query_wait_timeout = 3
            client_tls_sslmode = allow
            client_tls_cert_file = {daemon.CertificateFile}
            client_tls_key_file = {daemon.KeyFile}
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """;
        await daemon.StartAsync("process up", daemon.Folder.Write("pgbouncer.ini", settings + "\n"));
        return new(daemon, server);
    }

    /// <summary>Only this database goes away, as other tests share the server.</summary>
    public Task LoseServerAsync() =>
        AdministerAsync(
            $"""ALTER DATABASE "{server.Database}" ALLOW_CONNECTIONS false""",
            $"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '{server.Database}'"
        );

    public Task RegainServerAsync() =>
        AdministerAsync($"""ALTER DATABASE "{server.Database}" ALLOW_CONNECTIONS true""");

    /// <summary>Waits until it has sent clients so many errors of its own.</summary>
    public Task UntilRefusalsAsync(int count) =>
        Patience.UntilAsync(() => Task.FromResult(daemon.Log.Count(line => line.Contains("pooler error")) >= count));

    public ValueTask DisposeAsync() => daemon.DisposeAsync();

    private async Task AdministerAsync(params string[] statements)
    {
        await using var source = NpgsqlDataSource.Create(
            new NpgsqlConnectionStringBuilder(server.ConnectionString) { Database = "postgres" }
        );
        foreach (string statement in statements)
        {
            await using var command = source.CreateCommand(statement);
            await command.ExecuteNonQueryAsync();
        }
    }
}
