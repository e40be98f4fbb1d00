using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>How immutable values are kept in the database. Their property names are thus part of the stored format.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { LeaveOutDerivedProperties } },
        Converters =
        {
            new JsonStringEnumConverter(),
            new MessageConverter(),
            new MomentConverter(),
            new DistanceConverter(),
            new WallTimeConverter(),
        },
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options)!;

    private static void LeaveOutDerivedProperties(JsonTypeInfo type)
    {
        foreach (
            var derived in type
                .Properties.Where(property => property.Set is null && property.AssociatedParameter is null)
                .ToList()
        )
        {
            type.Properties.Remove(derived);
        }
    }

    /// <summary>An array of the template and then its values.</summary>
    private sealed class MessageConverter : JsonConverter<Message>
    {
        public override Message Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            var parts = new List<object>();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                parts.Add(
                    reader.TokenType switch
                    {
                        JsonTokenType.StartArray => Read(ref reader, type, options),
                        JsonTokenType.Number => reader.GetDecimal(),
                        _ => reader.GetString()!,
                    }
                );
            }

            return new Message((string)parts[0], parts.Skip(1));
        }

        public override void Write(Utf8JsonWriter writer, Message message, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<object[]>(writer, [message.Template, .. message.Values], options);
    }

    private sealed class MomentConverter : JsonConverter<Moment>
    {
        public override Moment Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, Moment moment, JsonSerializerOptions options) =>
            writer.WriteNumberValue(moment.Minutes);
    }

    private sealed class DistanceConverter : JsonConverter<Distance>
    {
        public override Distance Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new(reader.GetInt64());

        public override void Write(Utf8JsonWriter writer, Distance distance, JsonSerializerOptions options) =>
            writer.WriteNumberValue(distance.Metres);
    }

    private sealed class WallTimeConverter : JsonConverter<WallTime>
    {
        public override WallTime Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            string text = reader.GetString()!;
            var time = DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
            return new WallTime(
                time.DateTime,
                text.Length > "yyyy-MM-ddTHH:mm".Length ? time.TotalOffsetMinutes : null
            );
        }

        public override void Write(Utf8JsonWriter writer, WallTime time, JsonSerializerOptions options) =>
            writer.WriteStringValue(time.ToIso());
    }
}
