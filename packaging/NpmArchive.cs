using System.Formats.Tar;
using System.IO.Compression;

namespace LocoPlanner.Packaging;

/// <summary>What npm pack gives. Paths are from its folder "package".</summary>
internal sealed class NpmArchive(string path)
{
    public IEnumerable<string> Files => Entries().Select(NameOf);

    public static NpmArchive Fetch(string package, string version)
    {
        const string Folder = "packaging/obj";
        string file = Repository.PathOf($"{Folder}/{package}-{version}.tgz");
        if (!File.Exists(file))
        {
            // On Windows npm is a script.
            string[] npm = OperatingSystem.IsWindows() ? ["cmd", "/c", "npm"] : ["npm"];
            Repository.Run(Folder, npm[0], [.. npm[1..], "pack", "--silent", $"{package}@{version}"]);
        }

        return new(file);
    }

    public string TextOf(string file) =>
        Entries()
            .Where(entry => NameOf(entry) == file)
            .Select(entry => new StreamReader(entry.DataStream!).ReadToEnd())
            .FirstOrDefault()
        ?? throw new InvalidOperationException($"{path} has no {file}.");

    private static string NameOf(TarEntry entry) => entry.Name["package/".Length..];

    private IEnumerable<TarEntry> Entries()
    {
        using var tar = new TarReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        while (tar.GetNextEntry() is { } entry)
        {
            yield return entry;
        }
    }
}
