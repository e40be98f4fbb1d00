using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Puts sentences into one language. A sentence's English template is its key.</summary>
public sealed class Wording(CultureInfo culture)
{
    public static Wording English { get; } = new(CultureInfo.GetCultureInfo("en-GB"));

    public CultureInfo Culture => culture;

    public string this[FormattableString text] => this[Message.Of(text)];

    public string this[Message message] => message.Format(culture, template => template);
}
