using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace LocoPlanner.Testing;

/// <summary>The real executable, serving on a free loopback port.</summary>
internal sealed partial class AppProcess : IAsyncDisposable
{
    private readonly Process process;
    private readonly StringBuilder console = new();
    private readonly TaskCompletionSource<Uri> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private AppProcess(string[] arguments)
    {
        // Started from elsewhere, as a user would.
        process = Process.Start(new ProcessStartInfo(Executable, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        });
        process.OutputDataReceived += Note;
        process.ErrorDataReceived += Note;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>From the app's own build folder, in the configuration that the tests were built in.</summary>
    public static string Executable { get; } = Path.Combine(
        Checkout.PathOf("src/LocoPlanner.App/bin"),
        Path.GetRelativePath(Path.Combine(AppContext.BaseDirectory, "..", ".."), AppContext.BaseDirectory),
        OperatingSystem.IsWindows() ? "locoplanner.exe" : "locoplanner");

    public Uri Address => listening.Task.Result;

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

    public static async Task<AppProcess> ServeAsync(params string[] options)
    {
        var app = new AppProcess(["serve", .. options.Contains("--urls") ? Array.Empty<string>() : ["--urls", "http://127.0.0.1:0"], .. options]);
        await Task.WhenAny(app.listening.Task, app.process.WaitForExitAsync(), Task.Delay(TimeSpan.FromMinutes(2)));
        if (!app.listening.Task.IsCompleted)
        {
            await app.DisposeAsync();
            throw new InvalidOperationException($"The app did not start: {app.Console}");
        }

        return app;
    }

    public HttpClient NewClient() => new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = Address };

    /// <summary>As kill -9: the process alone, with no chance to tidy up.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return process.WaitForExitAsync();
    }

    /// <summary>Stops it in good order, where the system has a signal for that.</summary>
    public async ValueTask DisposeAsync()
    {
        const int Terminate = 15;
        if (!process.HasExited && !OperatingSystem.IsWindows() && Signal(process.Id, Terminate) == 0)
        {
            await Task.WhenAny(process.WaitForExitAsync(), Task.Delay(TimeSpan.FromSeconds(40)));
        }

        await KillAsync();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int processId, int signal);

    [GeneratedRegex(@"ready at (http\S+)")]
    private static partial Regex Ready();

    private void Note(object sender, DataReceivedEventArgs line)
    {
        lock (console)
        {
            console.AppendLine(line.Data);
        }

        if (Ready().Match(line.Data ?? "") is { Success: true } ready)
        {
            listening.TrySetResult(new Uri(ready.Groups[1].Value));
        }
    }
}
