using System.Diagnostics;
using System.Reflection;

namespace LocoPlanner.Packaging;

/// <summary>The checkout that this program was built in.</summary>
internal static class Repository
{
    public static string Version => FromBuild("Version");

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(FromBuild("Repository"), relative));

    /// <param name="folder">Where to run it, from the checkout's root.</param>
    public static void Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = PathOf(folder) };
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed.");
        }
    }

    private static string FromBuild(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(it => it.Key == key).Value!;
}
