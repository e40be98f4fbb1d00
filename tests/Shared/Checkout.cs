namespace LocoPlanner.Testing;

/// <summary>Files of the repository, and the reference data that may lie beside it.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A path under ../shared/data. Skips the test where that is absent.</summary>
    public static string ReferenceData(string relative)
    {
        string? path = FindReferenceData(relative);
        Assert.SkipUnless(
            path is not null,
            "The reference data is third-party, so it is not in the repository, and ../shared/data is absent."
        );
        return path!;
    }

    /// <summary>The same, or null, for a test that has something else to fall back on.</summary>
    public static string? FindReferenceData(string relative) =>
        Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", relative)) is var path && Path.Exists(path)
            ? path
            : null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "LocoPlanner.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
