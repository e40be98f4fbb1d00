using System.Globalization;
using System.Resources;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Puts sentences into one language. A sentence's English template is its key in <c>Wording.LANGUAGE.resx</c>.
/// </summary>
public sealed class Wording(CultureInfo culture)
{
    /// <summary>Null for English, which loads no resources.</summary>
    private readonly ResourceSet? translations = culture.Name.Split('-')[0] == "hu" ? Resources.Hungarian : null;

    public static Wording English { get; } = new(CultureInfo.GetCultureInfo("en-GB"));

    public static Wording Hungarian => new(CultureInfo.GetCultureInfo("hu"));

    public CultureInfo Culture => culture;

    public string this[FormattableString text] => this[Message.Of(text)];

    public string this[Message message] => message.Format(culture, Translate);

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
