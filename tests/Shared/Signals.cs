using System.Runtime.InteropServices;

namespace LocoPlanner.Testing;

internal static class Signals
{
    public const int Interrupt = 2;
    public const int Kill = 9;
    public const int Terminate = 15;

    /// <summary>False if there is no such process, or the system has no signals.</summary>
    public static bool Send(int processId, int signal) =>
        !OperatingSystem.IsWindows() && processId > 0 && SendSignal(processId, signal) == 0;

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int processId, int signal);
}
