using System.Globalization;
using System.Text.Json;
using LocoPlanner.Flows;

namespace LocoPlanner.Files;

/// <summary>Writes the answer to a DIMACS problem on one line, with the nodes numbered as in the file.</summary>
internal static class FlowJsonWriter
{
    private const int FlushBytes = 1 << 16;

    public static void Write(FlowResult result, double milliseconds, Stream output)
    {
        (string Status, Int128? Value, IReadOnlyList<long> Flow, IReadOnlyList<int> Cut) answer = result switch
        {
            ExtremeFlow extreme => ("optimal", extreme.Value, extreme.Flow, extreme.SourceSide),
            CheapestFlow cheapest => ("optimal", cheapest.Cost, cheapest.Flow, []),
            NoFeasibleFlow none => ("infeasible", null, [], none.Nodes),
            _ => ("unbounded", null, [], []),
        };

        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        json.WriteString("status", answer.Status);
        json.WritePropertyName("value");
        json.WriteRawValue(answer.Value?.ToString(CultureInfo.InvariantCulture) ?? "null");
        json.WriteNumber("pivots", result.Pivots);
        json.WriteNumber("degeneratePivots", result.DegeneratePivots);
        json.WriteNumber("milliseconds", milliseconds);
        WriteNumbers(json, "flow", answer.Flow);
        if (result is CheapestFlow priced)
        {
            WriteNumbers(json, "potentials", priced.Potentials);
        }
        else
        {
            WriteNumbers(json, "cut", answer.Cut.Select(node => node + 1L));
        }

        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    private static void WriteNumbers(Utf8JsonWriter json, string name, IEnumerable<long> numbers)
    {
        json.WriteStartArray(name);
        foreach (long number in numbers)
        {
            json.WriteNumberValue(number);
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
