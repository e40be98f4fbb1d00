using System.Text.Json;

namespace LocoPlanner.Storage;

/// <summary>How values of one type are written as stored JSON, and read back.</summary>
internal abstract class Shape<T>
{
    public abstract void Write(Utf8JsonWriter writer, T value);

    public abstract T Read(JsonElement json);
}
