using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LocoPlanner.App;

/// <summary>For somebody who starts the program with no arguments, as by a double click.</summary>
internal static class Desktop
{
    private static bool IsPresent =>
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? Environment.UserInteractive && !IsSet("SSH_CONNECTION")
            : IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY");

    /// <summary>Opens their browser, if they have a screen.</summary>
    public static void Show(string address, Terminal terminal)
    {
        if (!IsPresent || !Uri.TryCreate(address, UriKind.Absolute, out var page) || !page.IsLoopback)
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(page.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Tell($"No browser could be started. Open {address} in yours.");
        }
    }

    /// <summary>Windows closes a console with its last program, before anybody can read why that ended.</summary>
    public static void HoldWindow(Terminal terminal)
    {
        bool hasOwnWindow = OperatingSystem.IsWindows() && GetConsoleProcessList(new int[2], 2) == 1;
        if (hasOwnWindow && terminal.IsWatched && !Console.IsInputRedirected)
        {
            terminal.Tell("Press Enter to close this window.");
            Console.ReadLine();
        }
    }

    private static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 };

    [DllImport("kernel32")]
    private static extern int GetConsoleProcessList([Out] int[] processes, int count);
}
