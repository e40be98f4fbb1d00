using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LocoPlanner.Testing;

/// <summary>Small changes to good input. Most keep its grammar, so that they reach past the first check.</summary>
internal sealed partial class Mutations(Random random)
{
    private static readonly string[] Numbers = Words(
        "0|00|1|-1|2|7|8|12|13|23|24|25|29|30|31|32|59|60|61|99|366|999|1440|0001|1899|1970|1971|2199|2200|9999|10000|"
            + "65536|999999|00010101|99991231|35791394|2147483647|2147483648|-2147483648|4611686018427387904|"
            + "9223372036854775807|9223372036854775808|-9223372036854775808|79228162514264337593543950335|"
            + "99999999999999999999999999999999999|0.0000000000000000000000000001|0.5|1,5|1e9|1e308|1e-400|٣|３|²|½"
    );

    private static readonly string[] Signs =
    [
        .. Words(
            "|-|+|:|.|,|;|/|(|)|@|'|\"|\\|{0}|{|%|*|?|~~|..|–|−| |  |\t|\n|\r|\0|\u00a0|\u0301|\u202e|\ufeff|\uffff"
        ),
        .. Words("🚂|İ|ß|T|Z|h|x|D+|UTC|AM|pm|NaN|Infinity|inf|null|n/a|Mo|Sun|Sep|except|daily|days|min|km|másnap"),
        "|",
    ];

    private static readonly string[] JsonValues = Words(
        """null|true|[]|{}|[null]|[[]]|[{}]|""|" "|"x"|"\u0000"|0|-1|1.5|1e30|1e400|2147483647|9223372036854775807|"""
            + """79228162514264337593543950335|"0001-01-01T00:00"|"9999-12-31T23:59"|"2026-09-14T04:00+14:00" """
    );

    public static string[] Words(string list) => list.Split('|');

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public bool OneIn(int cases) => random.Next(cases) == 0;

    /// <summary>Replaces, repeats, drops or inserts a few words, numbers or signs.</summary>
    public string OfText(string text)
    {
        for (int change = random.Next(3); change >= 0; change--)
        {
            var tokens = Token().Matches(text).ToList();
            var numbers = tokens.FindAll(token => char.IsDigit(token.Value[0]));
            if (tokens is [])
            {
                return Pick(Numbers);
            }

            var chosen = Pick(numbers is [] || OneIn(3) ? tokens : numbers);
            string replacement = random.Next(12) switch
            {
                0 => Pick(Signs),
                1 => Pick(Signs) + chosen.Value,
                2 => chosen.Value + Pick(Signs) + Pick(Numbers),
                3 => Pick(tokens).Value,
                4 => "",
                5 when text.Length < 20_000 => Repeated(text[chosen.Index..Math.Min(text.Length, chosen.Index + 3)]),
                _ => Pick(Numbers),
            };
            text = text[..chosen.Index] + replacement + text[(chosen.Index + chosen.Length)..];
        }

        return text;
    }

    /// <summary>The same, or else it doubles, drops or moves a line.</summary>
    public string OfLines(string text)
    {
        if (!OneIn(4))
        {
            return OfText(text);
        }

        List<string> lines = [.. text.Split('\n')];
        string line = Pick(lines);
        _ = OneIn(2) && lines.Remove(line);
        lines.InsertRange(random.Next(lines.Count + 1), Enumerable.Repeat(line, random.Next(3)));
        return string.Join('\n', lines);
    }

    /// <summary>Drops a value, or gives it another type or another value of the document.</summary>
    public string OfJson(string text)
    {
        var nodes = Below(JsonNode.Parse(text)!).ToList();
        var (root, node) = (nodes[0].Root, Pick(nodes));
        if (OneIn(5))
        {
            _ = node.Parent is JsonArray list
                ? list.Remove(node)
                : node.Parent!.AsObject().Remove(node.GetPropertyName());
            return root.ToJsonString();
        }

        string value = random.Next(4) switch
        {
            0 => Pick(nodes).ToJsonString(),
            1 => OfText(node.ToJsonString()),
            _ => Pick(JsonValues),
        };
        node.ReplaceWith("to be replaced");
        return root.ToJsonString().Replace("\"to be replaced\"", value);
    }

    /// <summary>Cuts it short, or overwrites a few bytes.</summary>
    public byte[] OfBytes(byte[] bytes)
    {
        byte[] changed = OneIn(4) ? bytes[..random.Next(bytes.Length + 1)] : [.. bytes];
        for (int change = random.Next(4); change >= 0 && changed.Length > 0; change--)
        {
            changed[random.Next(changed.Length)] = (byte)(OneIn(2) ? 255 : random.Next(256));
        }

        return changed;
    }

    public static byte[] Zipped(IReadOnlyDictionary<string, string> files, string comment = "")
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create) { Comment = comment })
        {
            foreach (var (name, text) in files)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new(2026, 9, 1, 0, 0, 0, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    private static IEnumerable<JsonNode> Below(JsonNode node)
    {
        var children = node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [];
        return children.OfType<JsonNode>().SelectMany(child => Below(child).Prepend(child));
    }

    [GeneratedRegex(@"\d+|\p{L}+|.", RegexOptions.Singleline)]
    private static partial Regex Token();

    private string Repeated(string part) => string.Concat(Enumerable.Repeat(part, OneIn(3) ? 20_000 : 30));
}
