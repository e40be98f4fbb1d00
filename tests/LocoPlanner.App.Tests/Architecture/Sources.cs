namespace LocoPlanner.App.Tests;

/// <summary>The source files of the repository, without what the build makes.</summary>
internal static class Sources
{
    /// <summary>Paths are relative to the folder, with forward slashes.</summary>
    public static IEnumerable<string> In(string folder, string pattern) =>
        Directory
            .EnumerateFiles(folder, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(part => part is "bin" or "obj"))
            .Order(StringComparer.Ordinal);
}
