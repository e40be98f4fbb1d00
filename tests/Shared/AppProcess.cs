using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace LocoPlanner.Testing;

/// <summary>The real executable, serving on a free loopback port.</summary>
internal sealed partial class AppProcess : IAsyncDisposable
{
    private readonly Process process;
    private readonly StringBuilder console = new();
    private readonly TaskCompletionSource<string> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private AppProcess(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        process.OutputDataReceived += Note;
        process.ErrorDataReceived += Note;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>
    /// Unless it is set, from the app's own build folder, in the configuration that the tests were built in.
    /// </summary>
    public static string Executable { get; set; } =
        Path.Combine(
            Checkout.PathOf("src/LocoPlanner.App/bin"),
            Path.GetRelativePath(Path.Combine(AppContext.BaseDirectory, "..", ".."), AppContext.BaseDirectory),
            OperatingSystem.IsWindows() ? "locoplanner.exe" : "locoplanner"
        );

    public Uri Address => new(listening.Task.Result);

    /// <summary>Standard output and error so far.</summary>
    public string Console
    {
        get
        {
            lock (console)
            {
                return console.ToString();
            }
        }
    }

    public static Task<AppProcess> ServeAsync(params string[] options) =>
        StartAsync([
            "serve",
            .. options.Contains("--urls") ? Array.Empty<string>() : ["--urls", "http://127.0.0.1:0"],
            .. options,
        ]);

    /// <summary>Starts a command, and does not wait for it.</summary>
    public static AppProcess Launch(params string[] arguments) => new(new(Executable, arguments));

    /// <summary>Runs a command until it says that it is ready. It is started from elsewhere, as a user would.</summary>
    public static Task<AppProcess> StartAsync(params string[] arguments) =>
        StartAsync(new ProcessStartInfo(Executable, arguments) { WorkingDirectory = Path.GetTempPath() });

    public static async Task<AppProcess> StartAsync(ProcessStartInfo start)
    {
        var app = new AppProcess(start);
        await Task.WhenAny(app.listening.Task, app.process.WaitForExitAsync(), Task.Delay(TimeSpan.FromMinutes(6)));
        if (!app.listening.Task.IsCompleted)
        {
            await app.DisposeAsync();
            throw new InvalidOperationException($"The app did not start: {app.Console}");
        }

        return app;
    }

    public HttpClient NewClient() =>
        new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = Address };

    /// <summary>A script's client, with a user's token.</summary>
    public HttpClient NewClient(string token)
    {
        var client = NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", token);
        return client;
    }

    public async Task<int> ExitCodeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return process.ExitCode;
    }

    /// <summary>As kill -9: the process alone, with no chance to tidy up.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return process.WaitForExitAsync();
    }

    /// <summary>Stops it in good order, where the system has a signal for that.</summary>
    public async ValueTask DisposeAsync()
    {
        if (!process.HasExited && Signals.Send(process.Id, Signals.Terminate))
        {
            await Task.WhenAny(process.WaitForExitAsync(), Task.Delay(TimeSpan.FromSeconds(40)));
        }

        await KillAsync();
    }

    [GeneratedRegex(@"is ready(?: at (http\S+))?")]
    private static partial Regex Ready();

    private void Note(object sender, DataReceivedEventArgs line)
    {
        lock (console)
        {
            console.AppendLine(line.Data);
        }

        if (Ready().Match(line.Data ?? "") is { Success: true } ready)
        {
            listening.TrySetResult(ready.Groups[1].Value);
        }
    }
}
