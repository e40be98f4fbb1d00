using System.Net;
using System.Text.RegularExpressions;
using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

/// <summary>
/// An installation of real processes on loopback: a web server and two workers on one PostgreSQL, or one process with
/// its private database.
/// </summary>
internal sealed class Office : IAsyncDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly PostgresServer? server;
    private readonly string[] where;
    private readonly List<AppProcess> everStarted = [];
    private readonly List<HttpClient> clients = [];
    private readonly AppProcess[] workers;
    private AppProcess web = null!;

    private Office(bool alone)
    {
        server = alone ? null : new PostgresServer();
        where = server is null ? ["--data", DataFolder] : ["--database", PostgresServer.ConnectionTo(DataFolder)];
        workers = new AppProcess[alone ? 0 : 2];
    }

    /// <summary>Every planner's.</summary>
    public static string Password { get; } = Guid.NewGuid().ToString();

    /// <summary>A connection of our own, for seeing what is really stored.</summary>
    public Database Database { get; private set; } = null!;

    public string DataFolder => server?.Folder ?? scratch.Path;

    public int Workers => workers.Length;

    /// <summary>What all processes have written, the killed ones too.</summary>
    public string Console => string.Concat(everStarted.Select(process => process.Console));

    /// <summary>The entries that they have logged as errors.</summary>
    public string[] Errors =>
        [.. Console.Split('\n').Where(line => Regex.IsMatch(line, "\"LogLevel\":\"(Error|Critical)\""))];

    /// <summary>The name that the next account will have.</summary>
    public string NextPlanner => $"planner {clients.Count + 1}";

    public static async Task<Office> OpenAsync(bool alone = false)
    {
        var office = new Office(alone);
        try
        {
            // All at once, on a database with no schema.
            await Task.WhenAll([
                office.StartWebAsync("http://127.0.0.1:0"),
                .. Enumerable.Range(0, office.Workers).Select(office.StartWorkerAsync),
            ]);
            office.Database = await Database.OpenExternalAsync(PostgresServer.ConnectionTo(office.DataFolder));
            return office;
        }
        catch
        {
            await office.DisposeAsync();
            throw;
        }
    }

    /// <summary>A new planner's account, and a client that bears its token.</summary>
    public async Task<HttpClient> AddPlannerAsync()
    {
        var account = await new AccountStore(Database).AddAsync(NextPlanner, Password, Role.Planner);
        var client = new HttpClient(new OutageAsFailure()) { BaseAddress = web.Address };
        client.DefaultRequestHeaders.Authorization = new(
            "Bearer",
            await new TokenStore(Database).AddAsync(account.Id, "drill")
        );
        clients.Add(client);
        return client;
    }

    public async Task KillAndRestartWebAsync()
    {
        await web.KillAsync();
        await StartWebAsync(web.Address.GetLeftPart(UriPartial.Authority));
    }

    public async Task KillAndRestartWorkerAsync(int worker)
    {
        await workers[worker].KillAsync();
        await StartWorkerAsync(worker);
    }

    public async ValueTask DisposeAsync()
    {
        clients.ForEach(client => client.Dispose());
        await (Database?.DisposeAsync() ?? default);
        await Task.WhenAll(everStarted.Select(process => process.DisposeAsync().AsTask()));
        await (server?.DisposeAsync() ?? default);
        scratch.Dispose();
    }

    private async Task StartWebAsync(string address) =>
        web = await StartAsync("serve", ["--urls", address, "--workers", Workers == 0 ? "2" : "0"]);

    private async Task StartWorkerAsync(int worker) => workers[worker] = await StartAsync("worker", []);

    private async Task<AppProcess> StartAsync(string command, string[] options)
    {
        var process = await AppProcess.StartAsync([command, .. where, .. options]);
        lock (everStarted)
        {
            everStarted.Add(process);
        }

        return process;
    }

    /// <summary>To a caller, "the database does not answer" is the same as no answer.</summary>
    private sealed class OutageAsFailure()
        : DelegatingHandler(
            new HttpClientHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                AutomaticDecompression = DecompressionMethods.All,
            }
        )
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            var response = await base.SendAsync(request, cancellationToken);
            return response.StatusCode == HttpStatusCode.ServiceUnavailable
                ? response.EnsureSuccessStatusCode()
                : response;
        }
    }
}
