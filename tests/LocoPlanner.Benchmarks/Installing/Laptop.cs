using System.Diagnostics;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>A new user's account on this machine, with a browser that only notes what it is to open.</summary>
internal class Laptop : IDisposable
{
    protected const string UserName = "Kovács Éva";
    private const UnixFileMode OpenToAll = (UnixFileMode)0b111_111_111;

    public Laptop(string executable)
    {
        Executable = executable;
        Directory.CreateDirectory(Home);
        string browser = Folder.Write("xdg-open", $"#!/bin/sh\necho \"$1\" >> '{BrowserLog}'\n");
        if (!OperatingSystem.IsWindows())
        {
            foreach (string path in new[] { Folder.Path, browser })
            {
                File.SetUnixFileMode(path, OpenToAll);
            }
        }

        if (RunsAsNobody)
        {
            Command.Run("chown", "nobody", Home);
        }
    }

    /// <summary>Elsewhere the system's own browser cannot be replaced, so none is opened.</summary>
    public static bool WatchesBrowser => OperatingSystem.IsLinux();

    public string[] Opened => File.Exists(BrowserLog) ? File.ReadAllLines(BrowserLog) : [];

    /// <summary>Only Linux lets HOME move it. Elsewhere it is the real one, so run this only in CI there.</summary>
    public virtual string DataFolder =>
        OperatingSystem.IsLinux() ? Path.Combine(Home, ".local/share/LocoPlanner") : Storage.DataFolder.Default;

    protected string Executable { get; }

    protected ScratchFolder Folder { get; } = new();

    protected string Home => Folder[UserName];

    private static bool RunsAsNobody => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    private string BrowserLog => Folder["opened"];

    public virtual ProcessStartInfo DoubleClick() => AsUser(Executable);

    public virtual void Dispose() => Folder.Dispose();

    protected virtual ProcessStartInfo AsUser(params string[] command)
    {
        if (RunsAsNobody)
        {
            command = ["/usr/bin/setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups", .. command];
        }

        var start = new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = Folder.Path };
        var variables = start.Environment;
        if (WatchesBrowser)
        {
            variables.Clear();
            (variables["HOME"], variables["USER"], variables["LANG"]) = (Home, UserName, "C.UTF-8");
            (variables["PATH"], variables["WAYLAND_DISPLAY"]) = ($"{Folder.Path}:/usr/bin:/bin", "none");
        }
        else
        {
            variables["SSH_CONNECTION"] = "none";
        }

        variables["ASPNETCORE_URLS"] = "http://127.0.0.1:0";
        return start;
    }
}
