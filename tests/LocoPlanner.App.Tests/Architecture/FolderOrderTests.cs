namespace LocoPlanner.App.Tests;

/// <summary>Folders.txt lists a project's folders and root files. Each may use only those listed above it.</summary>
public class FolderOrderTests
{
    private const string ListName = "Folders.txt";

    public static TheoryData<string> Projects =>
        [
            .. Directory
                .GetDirectories(Checkout.PathOf("src"))
                .Where(folder => File.Exists(Path.Combine(folder, ListName)))
                .Select(Path.GetFileName),
        ];

    [Theory, MemberData(nameof(Projects))]
    public void A_folder_uses_only_those_listed_above_it(string project)
    {
        string root = Checkout.PathOf($"src/{project}");
        var files = Sources.In(root, "*.cs").ToDictionary(path => path, path => File.ReadAllText($"{root}/{path}"));

        var faults = Faults(project, File.ReadAllLines(Path.Combine(root, ListName)), files);

        Assert.True(faults.Count == 0, $"src/{project}/{ListName} is not kept:\n  {string.Join("\n  ", faults)}");
    }

    [Theory]
    [InlineData("object Field = new High();", "High")]
    [InlineData("int Field = High.Constant;", "High.Constant")]
    [InlineData("int Field = 1.Twice();", "Twice")]
    [InlineData("List<High>? Field;", "High")]
    public void A_use_of_a_later_folder_is_found(string member, string symbol)
    {
        var files = new Dictionary<string, string>
        {
            ["Below/Low.cs"] = $"class Low {{ {member} }}",
            ["Above/High.cs"] = "class High { public const int Constant = 1; }",
            ["Above/Deeper/Numbers.cs"] = "static class Numbers { public static int Twice(this int n) => 2 * n; }",
        };

        Assert.Contains(Faults("Example", ["Below # the lowest", "", "Above"], files), fault => fault.Contains(symbol));
        Assert.Empty(Faults("Example", ["Above", "Below"], files));
    }

    [Fact]
    public void The_list_names_every_folder_and_root_file_and_nothing_else()
    {
        var files = new Dictionary<string, string>
        {
            ["Listed/A.cs"] = "",
            ["Other/B.cs"] = "",
            ["Root.cs"] = "",
        };

        Assert.Equal(
            ["Other is not listed.", "Root.cs is not listed.", "Gone is listed, but has no source."],
            Faults("Example", ["Listed", "Gone"], files)
        );
    }

    private static List<string> Faults(string project, string[] lines, Dictionary<string, string> files)
    {
        var order = lines.Select(line => line.Split('#')[0].Trim()).Where(entry => entry.Length > 0).ToList();
        var present = files.Keys.Select(FolderOf).ToList();
        var unlisted = present.Except(order).Select(folder => $"{folder} is not listed.");
        var absent = order.Except(present).Select(folder => $"{folder} is listed, but has no source.");
        if (unlisted.Concat(absent).ToList() is { Count: > 0 } faultsOfTheList)
        {
            return faultsOfTheList;
        }

        var upward = SourceUses
            .Among(project, files)
            .Where(use => order.IndexOf(FolderOf(use.DeclaredIn)) > order.IndexOf(FolderOf(use.File)))
            .DistinctBy(use => (use.File, use.Symbol));
        return [.. upward.Select(use => $"{use.File}:{use.Line} uses {use.Symbol} of {use.DeclaredIn}")];
    }

    private static string FolderOf(string path) => path.Split('/')[0];
}
