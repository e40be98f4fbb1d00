using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.App.Tests;

public partial class TranslationTests
{
    private const string Path = "src/LocoPlanner.Files/Wording/Wording.hu.resx";

    private static readonly SortedSet<string> Used = Templates.OfTheProduct();

    private static readonly Dictionary<string, string> Hungarian = XDocument
        .Load(Checkout.PathOf(Path))
        .Root.Elements("data")
        .ToDictionary(entry => entry.Attribute("name").Value, entry => entry.Element("value").Value);

    [GeneratedRegex(@"\{(\d+)(?::([^}]*))?\}")]
    private static partial Regex Placeholder { get; }

    [Fact]
    public void Every_template_with_words_is_translated() =>
        AssertNone(
            $"Translate these and add them to {Path}",
            Used.Where(HasWords).Select(KeyOf).Distinct().Where(key => !Hungarian.ContainsKey(key))
        );

    [Fact]
    public void Every_translation_is_used() =>
        AssertNone($"Delete these from {Path}", Hungarian.Keys.Except(Used.Select(KeyOf)));

    [Fact]
    public void A_translation_has_the_placeholders_of_its_template() =>
        AssertNone(
            $"Mend the placeholders of these in {Path}",
            Hungarian
                .Where(entry => !PlaceholdersOf(entry.Key).SetEquals(PlaceholdersOf(entry.Value)))
                .Select(entry => entry.Key)
        );

    [Fact]
    public void Every_translation_is_found_at_run_time()
    {
        var culture = CultureInfo.GetCultureInfo("hu-HU");
        object[] values = [.. Enumerable.Range(2, 12).Cast<object>()];

        Assert.All(Used.Where(template => Hungarian.ContainsKey(KeyOf(template))), template =>
            Assert.Equal(
                new Message(Hungarian[KeyOf(template)], values).Format(culture, text => text),
                new Wording(culture)[new Message(template, values)],
                ignoreCase: KeyOf(template) != template
            )
        );
    }

    /// <summary>Names in a .resx file ignore case, so "orders" shares the entry of "Orders".</summary>
    private static string KeyOf(string template) =>
        template is [var first, .. var rest] && Used.Contains(char.ToUpperInvariant(first) + rest)
            ? char.ToUpperInvariant(first) + rest
            : template;

    private static bool HasWords(string template) =>
        Placeholder.Replace(template, hole => IsPlural(hole) ? hole.Value : "").Any(char.IsLetter);

    /// <summary>Each with its number format. Hungarian nouns stay singular after a number, so a choice of plural may go.</summary>
    private static HashSet<string> PlaceholdersOf(string template) =>
        [.. Placeholder.Matches(template).Select(hole => IsPlural(hole) ? $"{{{hole.Groups[1]}}}" : hole.Value)];

    private static bool IsPlural(Match hole) => hole.Value.Contains('|');

    private static void AssertNone(string advice, IEnumerable<string> keys)
    {
        string[] entries =
        [
            .. keys.Select(key =>
                new XElement(
                    "data",
                    new XAttribute("name", key),
                    new XElement("value", Hungarian.GetValueOrDefault(key, key))
                ).ToString(SaveOptions.DisableFormatting)
            ),
        ];
        Assert.True(entries.Length == 0, $"{advice}:\n  {string.Join("\n  ", entries)}");
    }
}
