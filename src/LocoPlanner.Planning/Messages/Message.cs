using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>
/// A sentence for the user, kept as an English template and its values so that it can be stored now and translated
/// later.
/// </summary>
/// <remarks>
/// Values are text, numbers or other messages. Numbers get thousands separators. A format such as
/// <c>{0:# order|# orders}</c> picks the first form for exactly one, and puts the number where # stands.
/// </remarks>
public sealed class Message
{
    public Message(string template, IEnumerable<object?> values)
    {
        Template = template;
        Values =
        [
            .. values.Select(value =>
                value switch
                {
                    Message nested => nested,
                    int or long or decimal => (object)Convert.ToDecimal(value, CultureInfo.InvariantCulture),
                    _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
                }
            ),
        ];
    }

    public string Template { get; }

    /// <summary>Each is a <see cref="string"/>, a <see cref="decimal"/> or a <see cref="Message"/>.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>A line break counts as a space, so that a long sentence can be wrapped in a raw string.</summary>
    public static Message Of(FormattableString text) =>
        new(text.Format.Replace("\r", "", StringComparison.Ordinal).Replace('\n', ' '), text.GetArguments());

    /// <summary>Names the first few of many, such as "F1, F2, F3 and 12 more".</summary>
    public static Message Some(IReadOnlyCollection<string> names, int most = 3)
    {
        string shown = string.Join(", ", names.Take(most));
        return names.Count <= most ? new Message("{0}", [shown]) : Of($"{shown} and {names.Count - most} more");
    }

    public string Format(CultureInfo culture, Func<string, string> translate) =>
        string.Format(new Formatter(culture, translate), translate(Template), [.. Values]);

    public override string ToString() => Format(CultureInfo.InvariantCulture, template => template);

    private sealed class Formatter(CultureInfo culture, Func<string, string> translate)
        : IFormatProvider,
            ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            arg switch
            {
                Message nested => nested.Format(culture, translate),
                decimal number when format?.Split('|') is [var one, var several] => (
                    number == 1 ? one : several
                ).Replace("#", Format(null, number, formatProvider), StringComparison.Ordinal),
                decimal number => number.ToString(format ?? "#,0.###", culture),
                _ => (string?)arg ?? "",
            };
    }
}
