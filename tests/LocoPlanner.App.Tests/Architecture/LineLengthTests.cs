namespace LocoPlanner.App.Tests;

/// <summary>The formatter wraps code, but neither comments, strings nor pages.</summary>
public class LineLengthTests
{
    private const int MostColumns = 120;

    private static readonly string[] Kinds = ["*.cs", "*.razor", "*.js", "*.css"];

    [Theory, InlineData("src"), InlineData("tests")]
    public void No_line_of_source_passes_120_columns(string folder)
    {
        string root = Checkout.PathOf(folder);
        var files = Kinds.SelectMany(kind => Sources.In(root, kind)).ToList();

        var tooLong = files.SelectMany(file => LongLinesOf($"{folder}/{file}")).ToList();

        Assert.NotEmpty(files);
        Assert.True(tooLong.Count == 0, $"Wrap these {tooLong.Count} lines:\n  {string.Join("\n  ", tooLong)}");
    }

    private static IEnumerable<string> LongLinesOf(string file) =>
        File.ReadLines(Checkout.PathOf(file))
            .Index()
            .Where(line => line.Item.Length > MostColumns)
            .Select(line => $"{file}:{line.Index + 1} has {line.Item.Length} columns");
}
