using System.Text.RegularExpressions;

namespace LocoPlanner.App.Tests;

/// <summary>An address that starts with a slash leads out of the app when it is served under a path prefix.</summary>
public partial class AddressTests
{
    private const string App = "src/LocoPlanner.App";
    private static readonly string[] Patterns = ["*.cs", "*.razor", "*.js", "*.css"];

    [Fact]
    public void No_address_starts_at_the_root()
    {
        var files = Patterns.SelectMany(pattern => Sources.In(Checkout.PathOf(App), pattern)).ToList();

        var rooted = files.SelectMany(RootedLinesOf).ToList();

        Assert.NotEmpty(files);
        Assert.True(
            rooted.Count == 0,
            $"Drop the first slash, and write ./ for the home page:\n  {string.Join("\n  ", rooted)}"
        );
    }

    [Theory]
    [InlineData("""<a href="/">""", true)]
    [InlineData("""<a href="/@page/x">""", true)]
    [InlineData("""Navigation.NavigateTo("/");""", true)]
    [InlineData("""string next = $"/months/{id}";""", true)]
    [InlineData("fetch(`/uploads/${id}`)", true)]
    [InlineData("background: url(/icon.svg)", true)]
    [InlineData("""<a href="months/@Id">""", false)]
    [InlineData("""@page "/months/{Id:guid}" """, false)]
    [InlineData("""api.MapGet("/months", ListAsync)""", false)]
    public void A_link_is_told_from_a_route(string line, bool isRooted) => Assert.Equal(isRooted, IsRooted(line));

    private static IEnumerable<string> RootedLinesOf(string file) =>
        File.ReadLines(Checkout.PathOf($"{App}/{file}"))
            .Index()
            .Where(line => IsRooted(line.Item))
            .Select(line => $"{file}:{line.Index + 1}: {line.Item.Trim()}");

    private static bool IsRooted(string line) => Rooted().IsMatch(line) && !Route().IsMatch(line);

    [GeneratedRegex("""["'`]/[a-z_@]|url\(/|([hH]ref=|src=|action=|[nN]avigateTo\(|Redirect\(|fetch\()\$?["'`]/""")]
    private static partial Regex Rooted();

    /// <summary>Declares or matches a route, which never holds the prefix.</summary>
    [GeneratedRegex(@"^@page |\.Map[A-Z]|StartsWithSegments|ReExecute|Routes = ")]
    private static partial Regex Route();
}
