using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>The same under Wine 8, with the ways round Wine's own gaps. None of them is in the download.</summary>
internal sealed class WineLaptop : Laptop
{
    /// <summary>Wine's ntdll lacks the first, and its locales fail the second. The lengths must hold.</summary>
    private static readonly (string Old, string New)[] Patches =
    [
        ("NtFlushBuffersFileEx", "NtFlushBuffersFile\0\0"),
        ("pg_import_system_collations('pg_catalog')", "1".PadRight(41)),
    ];

    public WineLaptop(string executable)
        : base(executable)
    {
        PatchPostgres(
            Directory.GetFiles(Path.Combine(Path.GetDirectoryName(executable)!, "program/postgres")).Single()
        );
        Run("wine", "wineboot", "--init");
    }

    public override string DataFolder =>
        Directory.GetDirectories(Path.Combine(Home, ".wine/drive_c/ProgramData"), "LocoPlanner-*").Single();

    public override ProcessStartInfo DoubleClick() => AsUser("/usr/bin/wine", Executable);

    public async Task RefusesWithoutVisualCppAsync()
    {
        var start = DoubleClick();
        start.Environment["WINEDLLOVERRIDES"] += ";vcruntime140=d";
        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => AppProcess.StartAsync(start));
        Assert.True(refusal.Message.Contains("Visual C++"), refusal.Message);
    }

    public override void Dispose()
    {
        // Only this user's own Wine, which the folder names.
        Run("wineserver", "--kill");
        Run("wineserver", "--wait");
        base.Dispose();
    }

    protected override ProcessStartInfo AsUser(params string[] command)
    {
        var start = base.AsUser(command);
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        start.Environment["WINEDEBUG"] = "-all";
        start.Environment["WINEDLLOVERRIDES"] = "mshtml=d";
        return start;
    }

    private static void PatchPostgres(string archive)
    {
        using var unpacked = new ScratchFolder();
        using (var tar = new GZipStream(File.OpenRead(archive), CompressionMode.Decompress))
        {
            TarFile.ExtractToDirectory(tar, unpacked.Path, overwriteFiles: false);
        }

        foreach (string file in Directory.GetFiles(unpacked["package/native/bin"]))
        {
            string bytes = File.ReadAllText(file, Encoding.Latin1);
            string patched = Patches.Aggregate(bytes, (text, patch) => text.Replace(patch.Old, patch.New));
            File.WriteAllBytes(file, Encoding.Latin1.GetBytes(patched));
        }

        using var repacked = new GZipStream(File.Create(archive), CompressionLevel.Fastest);
        TarFile.CreateFromDirectory(unpacked.Path, repacked, includeBaseDirectory: false);
    }

    private void Run(string program, params string[] arguments)
    {
        using var process = Process.Start(AsUser([$"/usr/bin/{program}", .. arguments]))!;
        process.WaitForExit();
    }
}
