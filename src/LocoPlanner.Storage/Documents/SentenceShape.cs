using System.Text;
using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>A sentence as <c>{ key, text, values }</c>. The key chooses today's wording.</summary>
/// <remarks>
/// The text is the template as it was, and serves where the catalogue has no wording for the sentence.
/// </remarks>
internal sealed class SentenceShape(SentenceCatalogue catalogue) : Shape<Message>
{
    public override void Write(Utf8JsonWriter writer, Message message)
    {
        writer.WriteStartObject();
        if (catalogue.Keys.TryGetValue(message.Template, out string? key))
        {
            writer.WriteString("key", key);
        }

        writer.WriteString("text", message.Template);
        writer.WriteStartArray("values");
        foreach (object value in message.Values)
        {
            WriteValue(writer, value);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    public override Message Read(JsonElement json)
    {
        // The first release wrote an array: the template, and then its values.
        if (json.ValueKind == JsonValueKind.Array)
        {
            string released = json[0].GetString()!;
            return Reworded(
                catalogue.ReleasedKeys.GetValueOrDefault(released),
                released,
                json.EnumerateArray().Skip(1)
            );
        }

        string? key = json.TryGetProperty("key", out var given) ? given.GetString() : null;
        return Reworded(key, json.GetProperty("text").GetString()!, json.GetProperty("values").EnumerateArray());
    }

    private Message Reworded(string? key, string text, IEnumerable<JsonElement> stored)
    {
        var values = stored.Select(ReadValue).ToList();
        string template = key is null ? text : catalogue.Templates.GetValueOrDefault(key, text);

        // A wording that asks for more values than were stored could not be shown.
        bool fits = template == text || CompositeFormat.Parse(template).MinimumArgumentCount <= values.Count;
        return new Message(fits ? template : text, values);
    }

    private void WriteValue(Utf8JsonWriter writer, object value)
    {
        switch (value)
        {
            case Message nested:
                Write(writer, nested);
                break;
            case decimal number:
                writer.WriteNumberValue(number);
                break;
            default:
                writer.WriteStringValue((string)value);
                break;
        }
    }

    private object ReadValue(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String => json.GetString()!,
            JsonValueKind.Number => json.GetDecimal(),
            _ => Read(json),
        };
}
