using System.Globalization;
using System.Resources;
using System.Text.RegularExpressions;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Puts sentences into one language. A sentence's English template is its key in <c>Wording.LANGUAGE.resx</c>.
/// </summary>
public sealed partial class Wording(CultureInfo culture)
{
    /// <summary>Null for English, which loads no resources.</summary>
    private readonly ResourceSet? translations = culture.Name.Split('-')[0] == "hu" ? Resources.Hungarian : null;

    public static Wording English { get; } = new(CultureInfo.GetCultureInfo("en-GB"));

    public static Wording Hungarian => new(CultureInfo.GetCultureInfo("hu"));

    public CultureInfo Culture => culture;

    public string this[FormattableString text] => this[Message.Of(text)];

    public string this[Message message] =>
        NamesOrders ? OrderName(message.Format(culture, Translate)) : message.Format(culture, Translate);

    /// <summary>Its sentences give each order as <see cref="OrderName"/> does. Scripts need the ids instead.</summary>
    internal bool NamesOrders { get; init; }

    /// <summary>
    /// Puts the train's number and day, as "45201 (14 Sept)", for each id such as 45201@2026-09-14 in a text.
    /// What stands in quotation marks was typed or is to be typed, and stays as it is.
    /// </summary>
    internal string OrderName(string? text) =>
        text?.Contains('@') == true ? DayOfId().Replace(text, InWords) : text ?? "";

    [GeneratedRegex(@"[“„][^“„”]*”|(?<=\S)@(?<day>\d{4}-\d\d-\d\d)(?<section>/\d+)?(?![\w-])")]
    private static partial Regex DayOfId();

    private string InWords(Match found) =>
        DateOnly.TryParseExact(found.Groups["day"].Value, "O", CultureInfo.InvariantCulture, 0, out var day)
            ? $"{found.Groups["section"]} ({day.ToString(this[$"d MMM"], culture)})"
            : found.Value;

    /// <summary>
    /// A sentence that an earlier version stored may have no translation any more, and stays English.
    /// </summary>
    private string Translate(string template) => translations?.GetString(template) ?? InLowerCase(template) ?? template;

    /// <summary>Names in a .resx file ignore case, so "orders" shares the entry of "Orders".</summary>
    private string? InLowerCase(string template) =>
        template is [var first, ..]
        && translations?.GetString(char.ToUpperInvariant(first) + template[1..]) is [var initial, .. var rest]
            ? char.ToLower(initial, culture) + rest
            : null;

    private static class Resources
    {
        public static readonly ResourceSet? Hungarian = new ResourceManager(typeof(Wording)).GetResourceSet(
            CultureInfo.GetCultureInfo("hu"),
            createIfNotExists: true,
            tryParents: false
        );
    }
}
