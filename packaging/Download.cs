using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace LocoPlanner.Packaging;

/// <summary>One platform's archive: the program with .NET, its PostgreSQL, and the licences.</summary>
internal sealed class Download(string runtime)
{
    private const string App = "src/LocoPlanner.App";
    private const string ProgramFolder = "program";

    public static IReadOnlyList<string> Runtimes { get; } =
    ["win-x64", "linux-x64", "linux-arm64", "osx-arm64", "osx-x64"];

    private string Name => $"LocoPlanner-{Repository.Version}-{runtime}";

    private bool IsForWindows => runtime.StartsWith("win-", StringComparison.Ordinal);

    /// <summary>As npm names it.</summary>
    private string PostgresPlatform => runtime.Replace("win-", "windows-").Replace("osx-", "darwin-");

    /// <summary>Returns the archive's path.</summary>
    public string MakeIn(string release)
    {
        var scratch = Directory.CreateTempSubdirectory("locoplanner-");
        try
        {
            string folder = Path.Combine(scratch.FullName, Name);
            string program = Path.Combine(folder, ProgramFolder);
            Publish(program);
            AddStarter(folder);
            File.Copy(Repository.PathOf("packaging/README.txt"), Path.Combine(folder, "README.txt"));
            File.Copy(Repository.PathOf("LICENSE"), Path.Combine(folder, "LICENSE.txt"));

            var licences = new Licences(Path.Combine(folder, "licences"));
            licences.AddPackages(
                Path.Combine(program, "locoplanner.deps.json"),
                Repository.PathOf($"{App}/obj/project.assets.json")
            );
            licences.AddPostgres(Carried(program, "postgres"));
            licences.AddFonts(Carried(program, "fonts"));
            return Pack(folder, Path.Combine(release, Name));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>The build goes on without what npm cannot fetch, but a download must not.</summary>
    private static string Carried(string folder, string part) =>
        Directory.Exists(Path.Combine(folder, part))
            ? Directory.GetFiles(Path.Combine(folder, part)).Single()
            : throw new InvalidOperationException($"npm could not fetch what belongs in the folder {part}.");

    private void Publish(string folder)
    {
        Repository.Run(
            ".",
            "dotnet",
            "publish",
            App,
            "--configuration=Release",
            $"--runtime={runtime}",
            "--self-contained",
            $"--output={folder}",
            "--verbosity=quiet",
            $"-p:PostgresPlatform={PostgresPlatform}",
            "-p:IsTransformWebConfigDisabled=true"
        );
    }

    /// <summary>A planner should see at a glance what to open, so all other files lie a folder down.</summary>
    private void AddStarter(string folder)
    {
        if (!IsForWindows)
        {
            File.CreateSymbolicLink(Path.Combine(folder, "locoplanner"), $"{ProgramFolder}/locoplanner");
            return;
        }

        // The executable holds the path of its library, with room for a longer one.
        string published = Path.Combine(folder, ProgramFolder, "locoplanner.exe");
        byte[] host = File.ReadAllBytes(published);
        int path = host.AsSpan().IndexOf("locoplanner.dll\0"u8);
        Encoding.ASCII.GetBytes($@"{ProgramFolder}\locoplanner.dll").CopyTo(host, path);
        File.WriteAllBytes(Path.Combine(folder, "locoplanner.exe"), host);
        File.Delete(published);
    }

    private string Pack(string folder, string stem)
    {
        using var archive = File.Create(stem + (IsForWindows ? ".zip" : ".tar.gz"));
        if (IsForWindows)
        {
            ZipFile.CreateFromDirectory(folder, archive, CompressionLevel.Optimal, includeBaseDirectory: true);
        }
        else
        {
            using var tar = new GZipStream(archive, CompressionLevel.Optimal, leaveOpen: true);
            TarFile.CreateFromDirectory(folder, tar, includeBaseDirectory: true);
        }

        return archive.Name;
    }
}
