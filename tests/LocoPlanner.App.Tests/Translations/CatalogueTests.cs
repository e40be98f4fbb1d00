using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LocoPlanner.Storage;
using Mono.Cecil;

namespace LocoPlanner.App.Tests;

public partial class CatalogueTests
{
    private const string Folder = "src/LocoPlanner.Storage/Sentences";
    private const int WordsInAKey = 4;

    private static readonly SentenceCatalogue Catalogue = SentenceCatalogue.Default;

    /// <summary>What these types of Files say is never part of a month, a plan or a failed run.</summary>
    private static readonly string[] NeverStored =
    [
        "Booklet",
        "Dimacs",
        "DimacsReader",
        "JsonPart",
        "LegChange",
        "PlanJsonReader",
        "ReportScope",
        "SettingsJson",
        "Typeface",
    ];

    private static readonly string[] SmallWords = "a an and are as at be by in is it its of on so that the to".Split();

    [GeneratedRegex("[a-z]{2,}")]
    private static partial Regex Word { get; }

    [Fact]
    public void Every_sentence_that_can_be_stored_has_a_key()
    {
        var storable = Templates.OfTheProduct(CanBeStored).Where(Templates.HasWords).ToList();
        var taken = Catalogue.Templates.Keys.ToHashSet();
        var missing = storable.Except(Catalogue.Keys.Keys).Select(text => $"{NewKey(text, taken)} = {text}").ToList();
        var unused = Catalogue.Templates.ExceptBy(storable, entry => entry.Value);

        Assert.Contains("Uploaded", storable);
        Assert.True(
            missing.Count == 0,
            $"""
            Add these lines to {Folder}/Catalogue.txt:
            {string.Join('\n', missing)}

            If one only rewords a line of the following, which no code writes, give that line the new words instead:
            {string.Join('\n', unused.Select(entry => $"{entry.Key} = {entry.Value}"))}
            """
        );
    }

    [Fact]
    public void Every_sentence_of_the_release_has_a_wording_that_its_values_fill() =>
        Assert.All(Catalogue.ReleasedKeys, released =>
        {
            string today = Assert.Contains(released.Value, Catalogue.Templates);
            Assert.True(ValuesIn(today) <= ValuesIn(released.Key), $"It needs more values, so a new key: {today}");
        });

    [Fact]
    public void The_sentences_of_the_release_are_never_edited()
    {
        byte[] hash = SHA256.HashData(File.ReadAllBytes(Checkout.PathOf($"{Folder}/Released.txt")));

        Assert.Equal("683c6b501cc97996", Convert.ToHexStringLower(hash)[..16]);
    }

    private static int ValuesIn(string template) => CompositeFormat.Parse(template).MinimumArgumentCount;

    /// <summary>It errs towards yes, as a key too many costs one line.</summary>
    private static bool CanBeStored(Template template)
    {
        bool isWordedAtOnce = template.Receiver?.DeclaringType.Name is "Wording" or "Phrases";
        return template.Method.Module.Assembly.Name.Name switch
        {
            "LocoPlanner.Planning" or "LocoPlanner.Jobs" => true,
            "LocoPlanner.Files" => !isWordedAtOnce && !NeverStored.Contains(Outermost(template.Method.DeclaringType)),
            "locoplanner" => !isWordedAtOnce && DescribesARevision(template.Method),
            _ => false,
        };
    }

    private static string Outermost(TypeDefinition type) => type.IsNested ? Outermost(type.DeclaringType) : type.Name;

    private static bool DescribesARevision(MethodDefinition method)
    {
        var calls = method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MethodReference>();
        bool isOfAnEdit = Outermost(method.DeclaringType) == nameof(MonthEdit);
        return isOfAnEdit || method.Name == "get_Description" || calls.Any(TakesADescription);
    }

    private static bool TakesADescription(MethodReference called) =>
        called.DeclaringType.Name is nameof(MonthEdit) or nameof(MonthStore)
        && called.Parameters.Any(parameter => parameter.ParameterType.Name == "Message");

    private static string NewKey(string template, HashSet<string> taken)
    {
        var words = Word.Matches(template.ToLowerInvariant()).Select(word => word.Value).Except(SmallWords);
        string stem = string.Join('-', words.DefaultIfEmpty("sentence").Take(WordsInAKey));
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? stem : $"{stem}-{number}")
            .First(taken.Add);
    }
}
