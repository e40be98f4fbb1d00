using System.Text.Json;
using System.Text.Json.Nodes;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

public enum PlanFormat
{
    Json,
    Csv,
    Xlsx,
    Pdf,
}

/// <summary>Plans as files: written in every format, and read back from JSON.</summary>
public static class PlanFile
{
    /// <summary>Writes synchronously, and leaves the stream open.</summary>
    public static void Write(PlanFormat format, PlanReport report, Stream output) =>
        WriteAndWarn(format, report, output);

    /// <returns>What the file could not show.</returns>
    internal static IReadOnlyList<Message> WriteAndWarn(PlanFormat format, PlanReport report, Stream output)
    {
        switch (format)
        {
            case PlanFormat.Json:
                PlanJsonWriter.Write(report.Plan, output, Shifts.Requests(report.Month, report.Plan));
                break;
            case PlanFormat.Csv:
                RosterCsv.Write(report, output);
                break;
            case PlanFormat.Xlsx:
                PlanWorkbook.Write(report, output);
                break;
            case PlanFormat.Pdf:
                return PlanPdf.Write(report, output);
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }

        return [];
    }

    /// <summary>
    /// The list for the depots as CSV: each leg that a locomotive gains, loses or works at other times.
    /// </summary>
    /// <param name="changes">If null, the plan's own, which only a re-plan has.</param>
    public static void WriteChanges(PlanReport report, Stream output, PlanChanges? changes = null)
    {
        var table = new PlanTables(report, new PlanExcerpt(report)).Changes(
            changes ?? report.Plan.Changes ?? new PlanChanges()
        );
        using var csv = new CsvOutput(output, report.Wording.Culture);
        foreach (object?[] row in table.Rows.Prepend([.. table.Headers]))
        {
            csv.Row(row);
        }
    }

    /// <summary>By the extension, or null if that names no format.</summary>
    public static PlanFormat? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => PlanFormat.Json,
            ".csv" => PlanFormat.Csv,
            ".xlsx" => PlanFormat.Xlsx,
            ".pdf" => PlanFormat.Pdf,
            _ => null,
        };

    public static string ContentType(PlanFormat format) =>
        format switch
        {
            PlanFormat.Json => "application/json",
            PlanFormat.Csv => "text/csv; charset=utf-8",
            PlanFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            PlanFormat.Pdf => "application/pdf",
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    /// <summary>Reads a plan that we wrote, or one written by hand. Only its rosters are required.</summary>
    /// <param name="timeZone">For a plan that names no time zone of its own.</param>
    /// <exception cref="BadInputException">It is no plan, or is in a newer format.</exception>
    public static Plan ReadJson(InputFile file, string? timeZone = null) => PlanJsonReader.Read(file, timeZone);

    /// <summary>The summary as it stands in a plan's JSON.</summary>
    public static JsonObject Summary(PlanSummary summary)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            PlanJsonWriter.WriteSummary(json, summary);
        }

        return JsonNode.Parse(buffer.ToArray())!.AsObject();
    }

    /// <summary>Reads settings as they stand in a plan's JSON. Each is optional.</summary>
    /// <exception cref="BadInputException">A setting is unknown, of the wrong type or out of range.</exception>
    public static PlanSettings ReadSettings(JsonElement settings)
    {
        var read = SettingsJson.Read(settings, refuseUnknown: true);
        read.Validate();
        return read;
    }
}
