using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LocoPlanner.Storage;

/// <summary>Ends a PostgreSQL when this process ends, even by a crash or kill -9.</summary>
internal static class Watchdog
{
    /// <summary>Dispose of the result once that server has stopped.</summary>
    public static IDisposable Over(int processId) =>
        OperatingSystem.IsWindows() ? JobObject.Holding(processId) : new WaitingShell(processId);

    /// <summary>Waits for its input to close, which it does when we end.</summary>
    private sealed class WaitingShell(int processId) : IDisposable
    {
        private const string Script = """trap '' INT TERM HUP; read -r _; kill -INT "$1" """;

        private readonly Process shell = Subprocess.Start([
            "/bin/sh",
            "-c",
            Script,
            "sh",
            processId.ToString(CultureInfo.InvariantCulture),
        ]);

        public void Dispose()
        {
            shell.Kill();
            shell.Dispose();
        }
    }

    /// <summary>
    /// Windows kills what is in the job when its handle closes. PostgreSQL's older processes follow their parent.
    /// </summary>
    /// <remarks>This process stays out of the job, or it would take along the browser that it opened.</remarks>
    private sealed class JobObject() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
    {
        private const int ExtendedLimitInformation = 9;
        private const uint KillOnJobClose = 0x2000;

        /// <summary>Where a policy forbids jobs, the server runs unwatched, and the next start stops it.</summary>
        public static JobObject Holding(int processId)
        {
            var job = CreateJobObjectW(attributes: 0, name: 0);
            try
            {
                using var server = Process.GetProcessById(processId);
                var limits = new Limits { Flags = KillOnJobClose };
                if (
                    !SetInformationJobObject(job, ExtendedLimitInformation, limits, Marshal.SizeOf<Limits>())
                    || !AssignProcessToJobObject(job, server.SafeHandle)
                )
                {
                    throw new Win32Exception();
                }
            }
            catch (Exception failure) when (failure is Win32Exception or ArgumentException or InvalidOperationException)
            {
                Console.Error.WriteLine($"Warning: PostgreSQL will not stop if LocoPlanner crashes. {failure.Message}");
            }

            return job;
        }

        protected override bool ReleaseHandle() => CloseHandle(handle);

        [DllImport("kernel32", SetLastError = true)]
        private static extern JobObject CreateJobObjectW(nint attributes, nint name);

        [DllImport("kernel32", SetLastError = true)]
        private static extern bool SetInformationJobObject(JobObject job, int kind, in Limits limits, int size);

        [DllImport("kernel32", SetLastError = true)]
        private static extern bool AssignProcessToJobObject(JobObject job, SafeProcessHandle process);

        [DllImport("kernel32")]
        private static extern bool CloseHandle(nint handle);

        /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION, in 64 bits.</summary>
        [StructLayout(LayoutKind.Explicit, Size = 144)]
        private struct Limits
        {
            [FieldOffset(16)]
            public uint Flags;
        }
    }
}
