using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LocoPlanner.Storage;

/// <summary>A stored document is <c>{ version, data }</c>. The first release stored the data alone.</summary>
internal static class StoredJson
{
    /// <summary>Raised, with a migration, when a stored field changes its form or meaning.</summary>
    public const int Version = 1;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string ToDocument<T>(this Shape<T> shape, T value)
    {
        var document = Written(writer =>
        {
            writer.WriteStartObject();
            writer.WriteNumber("version", Version);
            writer.WritePropertyName("data");
            shape.Write(writer, value);
            writer.WriteEndObject();
        });
        return Encoding.UTF8.GetString(document);
    }

    /// <exception cref="DatabaseException">A later version stored it.</exception>
    public static T FromDocument<T>(this Shape<T> shape, string document)
    {
        using var parsed = JsonDocument.Parse(document);
        var root = parsed.RootElement;
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("version", out var version))
        {
            return shape.Read(root);
        }

        return version.GetInt32() <= Version
            ? shape.Read(root.GetProperty("data"))
            : throw LaterVersion.Wrote($"version {version}");
    }

    /// <summary>A hash of the data alone, so that the same value has the same id in every version.</summary>
    public static Guid IdOf<T>(this Shape<T> shape, T value)
    {
        byte[] hash = SHA256.HashData(Written(writer => shape.Write(writer, value)));
        return new Guid(hash.AsSpan(0, 16));
    }

    private static ReadOnlySpan<byte> Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, Options))
        {
            write(writer);
        }

        return buffer.WrittenSpan;
    }
}
