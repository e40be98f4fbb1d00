using System.Globalization;
using System.Xml.Linq;
using LocoPlanner.Files;
using LocoPlanner.Planning;
using LocoPlanner.Storage;
using static LocoPlanner.App.Tests.Templates;

namespace LocoPlanner.App.Tests;

public class TranslationTests
{
    private const string Path = "src/LocoPlanner.Files/Wording/Wording.hu.resx";

    /// <summary>A stored sentence is still shown when no code writes it any more.</summary>
    private static readonly SortedSet<string> Used = new(
        [.. OfTheProduct(_ => true), .. SentenceCatalogue.Default.Templates.Values],
        StringComparer.Ordinal
    );

    private static readonly Dictionary<string, string> Hungarian = XDocument
        .Load(Checkout.PathOf(Path))
        .Root.Elements("data")
        .ToDictionary(entry => entry.Attribute("name").Value, entry => entry.Element("value").Value);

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

        foreach (string template in Used.Where(template => Hungarian.ContainsKey(KeyOf(template))))
        {
            string expected = new Message(Hungarian[KeyOf(template)], values).Format(culture, text => text);
            string found = new Wording(culture)[new Message(template, values)];
            Assert.Equal(expected, found, ignoreCase: KeyOf(template) != template);
        }
    }

    [Theory]
    [InlineData("megrendelés", "megbízás")]
    [InlineData("flott", "mozdonypark")]
    [InlineData("állomány", "mozdonypark")]
    [InlineData("sorozat", "típus")]
    [InlineData("vontatott mozdony", "hidegen")]
    public void The_Hungarian_has_one_word_for_one_thing(string other, string term) =>
        AssertNone(
            $"Say “{term}” in these",
            Hungarian.Keys.Where(key => Hungarian[key].Contains(other, StringComparison.OrdinalIgnoreCase))
        );

    /// <summary>Names in a .resx file ignore case, so "orders" shares the entry of "Orders".</summary>
    private static string KeyOf(string template) =>
        template is [var first, .. var rest] && Used.Contains(char.ToUpperInvariant(first) + rest)
            ? char.ToUpperInvariant(first) + rest
            : template;

    /// <summary>
    /// Each with its number format. Hungarian nouns stay singular after a number, so a plural may go.
    /// </summary>
    private static HashSet<string> PlaceholdersOf(string template) =>
        [.. Placeholder.Matches(template).Select(hole => IsPlural(hole) ? $"{{{hole.Groups[1]}}}" : hole.Value)];

    private static void AssertNone(string advice, IEnumerable<string> keys)
    {
        var entries = keys.Select(EntryOf).ToList();
        Assert.True(entries.Count == 0, $"{advice}:\n  {string.Join("\n  ", entries)}");
    }

    private static string EntryOf(string key)
    {
        var value = new XElement("value", Hungarian.GetValueOrDefault(key, key));
        return new XElement("data", new XAttribute("name", key), value).ToString(SaveOptions.DisableFormatting);
    }
}
