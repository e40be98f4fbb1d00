using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace LocoPlanner.Testing;

/// <summary>An installed server, run on a free loopback port with a folder and a certificate of its own.</summary>
internal sealed class Daemon : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> log = new();
    private readonly string executable;
    private Process? process;

    /// <summary>Skips the test where the program is absent.</summary>
    public Daemon(string program, string package)
    {
        executable = $"{Environment.GetEnvironmentVariable("PATH")}{Path.PathSeparator}/usr/sbin"
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(executable is null, $"{program} is not installed; Debian has it as {package}.");
        Folder = new();
        if (!OperatingSystem.IsWindows())
        {
            // Started by root, it goes on as nobody.
            File.SetUnixFileMode(Folder.Path, File.GetUnixFileMode(Folder.Path) | UnixFileMode.OtherExecute);
        }

        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=LocoPlanner test", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var signed = request.CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        CertificateFile = Folder.Write("certificate.pem", signed.ExportCertificatePem());
        KeyFile = Folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem());

        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Port = ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public ScratchFolder Folder { get; }

    public int Port { get; }

    /// <summary>Signed by itself, for 127.0.0.1.</summary>
    public string CertificateFile { get; }

    public string KeyFile { get; }

    public IEnumerable<string> Log => log;

    /// <param name="ready">What it logs once it listens.</param>
    public async Task StartAsync(string ready, params string[] arguments)
    {
        process = Process.Start(new ProcessStartInfo(executable, arguments) { RedirectStandardError = true });
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        await Patience.UntilAsync(() => Task.FromResult(process.HasExited || log.Any(line => line.Contains(ready))));
        Assert.False(process.HasExited, string.Join('\n', log));
    }

    public async ValueTask DisposeAsync()
    {
        if (process is not null)
        {
            process.Kill();
            await process.WaitForExitAsync();
            process.Dispose();
        }

        Folder.Dispose();
    }
}
