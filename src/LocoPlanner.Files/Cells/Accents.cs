using System.Text;

namespace LocoPlanner.Files;

public static class Accents
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿāăąćĉċčďēĕėęěĝğġģĥĩīĭįĵķĺļľńņňōŏőŕŗřśŝşšţťũūŭůűųŵŷźżž";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuyyaaaccccdeeeeegggghiiiijklllnnnooorrrssssttuuuuuuwyzzz";

    /// <summary>False under invariant globalization, where normalising leaves a text as it is.</summary>
    public static bool AreKnown { get; } = "é".Normalize(NormalizationForm.FormD).Length > 1;

    /// <summary>
    /// Frees letters of their accents, which may stay behind as marks. Latin letters are freed even without ICU, or a
    /// column with a Hungarian header would be passed over.
    /// </summary>
    internal static string Detach(string text) =>
        AreKnown ? text.Normalize(NormalizationForm.FormKD) : string.Concat(text.Select(PlainOf));

    private static char PlainOf(char letter) =>
        Accented.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal) is >= 0 and var place
            ? Plain[place]
            : letter;
}
