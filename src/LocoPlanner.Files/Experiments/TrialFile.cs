using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The results of an experiment as a file, with the same fields in JSON and in CSV.</summary>
public static class TrialFile
{
    // The file is never part of a page, so a type's name can stay readable.
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void WriteJson(IEnumerable<TrialResult> results, Stream output)
    {
        JsonSerializer.Serialize(output, results, Json);
        output.WriteByte((byte)'\n');
    }

    /// <param name="culture">
    /// Sets the separator and the decimal mark, so that the reader's Excel opens it. Null is comma and point.
    /// </param>
    public static void WriteCsv(IEnumerable<TrialResult> results, Stream output, CultureInfo? culture = null)
    {
        culture ??= CultureInfo.InvariantCulture;
        using var csv = new CsvOutput(output, culture);
        csv.Row(
            "type",
            "algorithm",
            "start",
            "nodes",
            "arcs",
            "startLocomotives",
            "locomotives",
            "pivots",
            "degeneratePivots",
            "milliseconds"
        );
        foreach (var result in results)
        {
            csv.Row(
                result.Type,
                result.Algorithm,
                result.Start,
                result.Nodes,
                result.Arcs,
                result.StartLocomotives,
                result.Locomotives,
                result.Pivots,
                result.DegeneratePivots,
                result.Milliseconds.ToString("0.###", culture)
            );
        }
    }
}
