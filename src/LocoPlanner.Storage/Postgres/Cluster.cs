using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>The files of a private PostgreSQL, and the commands that make, start and stop it.</summary>
internal sealed class Cluster
{
    private const string Superuser = "locoplanner";
    private const int SocketPort = 5432;
    private const int LongestSocketPath = 103;

    private readonly string folder;
    private readonly PostgresUser user;
    private readonly Lazy<(string Folder, int Version)> binaries;

    public Cluster(string dataFolder)
    {
        folder = Path.Combine(dataFolder, "database");
        user = new PostgresUser(folder);
        binaries = new(() => PostgresBinaries.Find(StoredVersion(), dataFolder));
        Directory.CreateDirectory(dataFolder);
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, (UnixFileMode)0b111_000_000);
    }

    /// <summary>
    /// A socket is private to its folder. Where its path is too long, or would be read as a list, loopback and a
    /// password serve.
    /// </summary>
    private bool UsesSocket =>
        !OperatingSystem.IsWindows()
        && folder.IndexOfAny([',', '\'', '"', '\\', ':']) < 0
        && Encoding.UTF8.GetByteCount($"{folder}/.s.PGSQL.{SocketPort}") <= LongestSocketPath;

    private string PidFile => Path.Combine(folder, "cluster", "postmaster.pid");

    private string PasswordFile => Path.Combine(folder, "password");

    public string ConnectionString(int port) =>
        new NpgsqlConnectionStringBuilder
        {
            Host = UsesSocket ? folder : "127.0.0.1",
            Port = port,
            Username = Superuser,
            Password = File.ReadAllText(PasswordFile),
            Database = "locoplanner",
        }.ConnectionString;

    /// <summary>The server that is running on these files, if there is one.</summary>
    public Server? Running()
    {
        try
        {
            if (File.ReadAllLines(PidFile) is not [var pid, _, _, var port, .. var rest])
            {
                return null;
            }

            // After a crash the number may belong to another program, or to a process that has ended unnoticed.
            using var process = Process.GetProcessById(int.Parse(pid, CultureInfo.InvariantCulture));
            bool isAlive =
                process.ProcessName.StartsWith("postgres", StringComparison.Ordinal) && process.WorkingSet64 > 0;
            return isAlive
                ? new Server(
                    process.Id,
                    int.Parse(port, CultureInfo.InvariantCulture),
                    rest is [.., var state] && state.Trim() == "ready"
                )
                : null;
        }
        catch (Exception gone)
            when (gone is IOException or ArgumentException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <param name="port">That of an earlier start, which the connections in use still name.</param>
    public Server Start(int? port)
    {
        // Refuses the files of another version before anything is written among them.
        _ = binaries.Value;
        if (StoredVersion() is null)
        {
            Create();
        }

        // PostgreSQL itself still refuses to start while a process of the old server holds its shared memory.
        File.Delete(PidFile);
        File.Delete(Path.Combine(folder, $".s.PGSQL.{SocketPort}.lock"));
        string settings = Path.Combine(folder, "cluster", "postgresql.auto.conf");
        File.WriteAllLines(
            settings,
            [
                $"port = {port ?? (UsesSocket ? SocketPort : FreePort())}",
                $"listen_addresses = '{(UsesSocket ? "" : "127.0.0.1")}'",
                $"unix_socket_directories = '{(UsesSocket ? $"\"{user.Folder}\"" : "")}'",
                "max_connections = 200",
                "log_checkpoints = off",
            ]
        );

        var (started, output) = Control("start", "--log", user.Argument("server.log"), "--timeout", "300");
        if (started && Running() is { } running)
        {
            return running;
        }

        string log = Path.Combine(folder, "server.log");
        string cause = File.Exists(log) ? string.Join(' ', File.ReadLines(log).TakeLast(3)) : output;
        throw new DatabaseException($"PostgreSQL did not start in {folder}: {cause}");
    }

    public void Stop() => Control("stop", "--mode", "fast");

    /// <summary>
    /// After a power cut the recorded process number may belong to another PostgreSQL, which must be left alone.
    /// </summary>
    public void StopOrphan()
    {
        if (Running() is { } orphan && Listens(orphan.Port))
        {
            Stop();
        }
        else if (File.Exists(PidFile))
        {
            File.Delete(PidFile);
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private bool Listens(int port)
    {
        EndPoint address = UsesSocket
            ? new UnixDomainSocketEndPoint(Path.Combine(folder, $".s.PGSQL.{port}"))
            : new IPEndPoint(IPAddress.Loopback, port);
        using var probe = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            probe.Connect(address);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private (bool Succeeded, string Output) Control(params string[] arguments) =>
        user.Run([
            Path.Combine(binaries.Value.Folder, "pg_ctl"),
            .. arguments,
            "--pgdata",
            user.Argument("cluster"),
            "--wait",
        ]);

    private int? StoredVersion() =>
        Path.Combine(folder, "cluster", "PG_VERSION") is var file && File.Exists(file)
            ? int.Parse(File.ReadAllText(file), CultureInfo.InvariantCulture)
            : null;

    /// <summary>
    /// Made under another name and then renamed, so that a first start that is cut short leaves nothing in the way.
    /// </summary>
    private void Create()
    {
        string unfinished = $"unfinished-{Guid.NewGuid():N}";
        File.WriteAllText(PasswordFile, RandomNumberGenerator.GetHexString(48));
        PostgresUser.TakeOver(folder);
        PostgresUser.TakeOver(PasswordFile);
        string[] locale = binaries.Value.Version >= 17 ? ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"] : [];
        var (made, output) = user.Run([
            Path.Combine(binaries.Value.Folder, "initdb"),
            "--pgdata",
            user.Argument(unfinished),
            "--username",
            Superuser,
            "--pwfile",
            user.Argument("password"),
            "--auth-local=trust",
            "--auth-host=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            .. locale,
        ]);
        if (!made)
        {
            bool mayBeThePath = OperatingSystem.IsWindows() && !Ascii.IsValid(folder);
            string advice = mayBeThePath ? " Try a data folder with only English letters in its path." : "";
            throw new DatabaseException($"PostgreSQL could not make its files in {folder}: {output}{advice}");
        }

        Directory.Move(Path.Combine(folder, unfinished), Path.Combine(folder, "cluster"));
    }

    public sealed record Server(int ProcessId, int Port, bool IsReady);
}
