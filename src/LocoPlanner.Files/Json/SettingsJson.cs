using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A plan's settings as JSON, in both directions.</summary>
internal static class SettingsJson
{
    private const string Names =
        "turnaroundMinutes, windowHours, tow, timeZone, algorithm, start, timeLimitSeconds, searchRounds, locomotives"
        + ", changeKm, lightBufferMinutes, robustPercent, meanDelayMinutes, shiftMinutes, cycleDays, tieRule";

    /// <summary>The first five are always there, and the others only when they were set.</summary>
    public static void Write(Utf8JsonWriter json, PlanSettings settings)
    {
        json.WriteStartObject();
        json.WriteNumber("turnaroundMinutes", settings.TurnaroundMinutes);
        WriteLimit(json, "windowHours", settings.WindowHours);
        WriteLimit(json, "tow", settings.UnlimitedTow ? null : settings.Tow);
        json.WriteString("timeZone", settings.TimeZone);
        json.WriteString("algorithm", settings.Algorithm);
        if (settings.Start is not null)
        {
            json.WriteString("start", settings.Start);
        }

        if (settings.TieRule is not null)
        {
            json.WriteString("tieRule", settings.TieRule);
        }

        if (settings.TimeLimitSeconds != new PlanSettings().TimeLimitSeconds)
        {
            json.WriteNumber("timeLimitSeconds", settings.TimeLimitSeconds);
        }

        if (settings.SearchRounds is { } rounds)
        {
            json.WriteNumber("searchRounds", rounds);
        }

        if (settings.Locomotives is { } locomotives)
        {
            json.WriteNumber("locomotives", locomotives);
        }

        if (settings.ChangeKm is { } km)
        {
            json.WriteNumber("changeKm", km);
        }

        if (settings.LightBufferMinutes is { } minutes)
        {
            json.WriteNumber("lightBufferMinutes", minutes);
        }

        if (settings.RobustPercent is { } percent)
        {
            json.WriteNumber("robustPercent", percent);
        }

        if (settings.MeanDelayMinutes != PlanSettings.DefaultMeanDelayMinutes)
        {
            json.WriteNumber("meanDelayMinutes", settings.MeanDelayMinutes);
        }

        if (settings.ShiftMinutes != 0)
        {
            json.WriteNumber("shiftMinutes", settings.ShiftMinutes);
        }

        if (settings.CycleDays is { } days)
        {
            json.WriteNumber("cycleDays", days);
        }

        json.WriteEndObject();
    }

    /// <param name="refuseUnknown">
    /// A request's unknown name is a slip, but a plan's may come from a later version.
    /// </param>
    public static PlanSettings Read(JsonElement json, bool refuseUnknown)
    {
        var settings = new PlanSettings();
        if (json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return settings;
        }

        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException(Message.Of($"The settings must be a JSON object."));
        }

        var problems = new List<Problem>();
        foreach (var setting in json.EnumerateObject())
        {
            try
            {
                settings = With(settings, setting.Name, new JsonPart(setting.Value, setting.Name))
                    ?? (
                        refuseUnknown
                            ? throw new BadInputException(
                                Message.Of(
                                    $"There is no setting “{CellText.Excerpt(setting.Name)}”. Choose from: {Names}."
                                )
                            )
                            : settings
                    );
            }
            catch (BadInputException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
            catch (InvalidOperationException)
            {
                problems.Add(new Problem(Message.Of($"The name of a setting is not valid Unicode text.")));
            }
        }

        BadInputException.ThrowIfAny(problems);
        return settings;
    }

    private static void WriteLimit(Utf8JsonWriter json, string name, int? limit)
    {
        if (limit is { } most)
        {
            json.WriteNumber(name, most);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static PlanSettings? With(PlanSettings settings, string name, JsonPart value) =>
        name switch
        {
            "turnaroundMinutes" => settings with
            {
                TurnaroundMinutes = value.Optional?.Whole() ?? settings.TurnaroundMinutes,
            },
            "windowHours" => settings with { WindowHours = value.Optional?.Whole() },
            "tow" => settings with { Tow = value.Optional?.Whole() ?? 0, UnlimitedTow = value.Optional is null },
            "timeZone" => settings with { TimeZone = value.Optional?.Text() },
            "algorithm" => settings with { Algorithm = value.Optional?.Text() ?? settings.Algorithm },
            "start" => settings with { Start = value.Optional?.Text() },
            "tieRule" => settings with { TieRule = value.Optional?.Text() },
            "timeLimitSeconds" => settings with
            {
                TimeLimitSeconds = value.Optional?.Whole() ?? settings.TimeLimitSeconds,
            },
            "searchRounds" => settings with { SearchRounds = value.Optional?.Whole() },
            "locomotives" => settings with { Locomotives = value.Optional?.Whole() },
            "changeKm" => settings with { ChangeKm = value.Optional?.Number() },
            "lightBufferMinutes" => settings with { LightBufferMinutes = value.Optional?.Whole() },
            "robustPercent" => settings with { RobustPercent = value.Optional?.Number() },
            "meanDelayMinutes" => settings with
            {
                MeanDelayMinutes = value.Optional?.Whole() ?? settings.MeanDelayMinutes,
            },
            "shiftMinutes" => settings with { ShiftMinutes = value.Optional?.Whole() ?? settings.ShiftMinutes },
            "cycleDays" => settings with { CycleDays = value.Optional?.Whole() },
            _ => null,
        };
}
