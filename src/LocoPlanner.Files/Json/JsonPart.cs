using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A value in a JSON document that knows its path, so that a refusal can say where it stands.</summary>
internal sealed record JsonPart(JsonElement Value, string Path)
{
    /// <summary>Null if the value is null or absent.</summary>
    public JsonPart? Optional => Value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null ? null : this;

    public JsonPart this[string name] =>
        Value.ValueKind == JsonValueKind.Object
            ? new JsonPart(Member(name), Path.Length == 0 ? name : $"{Path}.{name}")
            : throw Refusal(Message.Of($"{Path} must be a JSON object."));

    public IEnumerable<JsonPart> Items() =>
        Value.ValueKind == JsonValueKind.Array
            ? Value.EnumerateArray().Select((item, index) => new JsonPart(item, $"{Path}[{index}]"))
            : throw Refusal(Message.Of($"{Path} must be a list."));

    public string Text()
    {
        try
        {
            return Value.ValueKind == JsonValueKind.String
                ? Value.GetString()!
                : throw Refusal(Message.Of($"{Path} must be text in quotation marks."));
        }
        catch (InvalidOperationException)
        {
            throw Refusal(Message.Of($"{Path} is not valid Unicode text."));
        }
    }

    /// <summary>Text, or a number that was meant as text, as a train number often is.</summary>
    public string Name() => Value.ValueKind == JsonValueKind.Number ? Value.GetRawText() : CellText.Clean(Text());

    public int Whole() =>
        Value.ValueKind == JsonValueKind.Number
        && Value.TryGetDecimal(out decimal number)
        && number % 1 == 0
        && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Refusal(Message.Of($"{Path} must be a whole number."));

    public decimal Number() =>
        Value.ValueKind == JsonValueKind.Number && Value.TryGetDecimal(out decimal number)
            ? number
            : throw Refusal(Message.Of($"{Path} must be a number."));

    public Distance Km() =>
        Value.ValueKind == JsonValueKind.Number && Value.TryGetDecimal(out decimal km) && km is >= 0 and < 1e9m
            ? Distance.FromKm(km)
            : throw Refusal(Message.Of($"{Path} must be a number of km, and not negative."));

    public BadInputException Refusal(Message cause) =>
        new(Value.ValueKind == JsonValueKind.Undefined ? Message.Of($"{Path} is missing.") : cause);

    private JsonElement Member(string name)
    {
        try
        {
            return Value.TryGetProperty(name, out var member) ? member : default;
        }
        catch (InvalidOperationException)
        {
            // The name of some other member is half a surrogate pair.
            throw Refusal(Message.Of($"{Path} is not valid Unicode text."));
        }
    }
}
