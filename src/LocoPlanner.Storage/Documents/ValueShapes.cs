using System.Globalization;
using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>The shapes that the fields of stored records have.</summary>
internal static class ValueShapes
{
    public static readonly Shape<string> Text = Of((to, text) => to.WriteStringValue(text), json => json.GetString()!);

    public static readonly Shape<bool> Flag = Of((to, flag) => to.WriteBooleanValue(flag), json => json.GetBoolean());

    public static readonly Shape<int> Integer = Of((to, value) => to.WriteNumberValue(value), json => json.GetInt32());

    public static readonly Shape<long> Long = Of((to, value) => to.WriteNumberValue(value), json => json.GetInt64());

    public static readonly Shape<double> Real = Of((to, value) => to.WriteNumberValue(value), json => json.GetDouble());

    public static readonly Shape<decimal> Exact = Of(
        (to, value) => to.WriteNumberValue(value),
        json => json.GetDecimal()
    );

    public static readonly Shape<Distance> Metres = Long.As(metres => new Distance(metres), length => length.Metres);

    /// <summary>Since 1970.</summary>
    public static readonly Shape<Moment> Minutes = Integer.As(minutes => new Moment(minutes), time => time.Minutes);

    /// <summary>Such as <c>2026-09-01T04:10</c> or <c>2026-09-01T04:10+02:00</c>.</summary>
    public static readonly Shape<WallTime> IsoTime = Text.As(ParseTime, time => time.ToIso());

    /// <summary>Such as <c>2026-09-01</c>.</summary>
    public static readonly Shape<DateOnly> IsoDay = Text.As(
        text => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture),
        day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
    );

    /// <summary>Such as <c>06:00</c>.</summary>
    public static readonly Shape<TimeOnly> TimeOfDay = Text.As(
        text => TimeOnly.ParseExact(text, "HH:mm", CultureInfo.InvariantCulture),
        time => time.ToString("HH:mm", CultureInfo.InvariantCulture)
    );

    public static readonly Shape<Message> Sentence = new SentenceShape(SentenceCatalogue.Default);

    /// <summary>An enumeration, by names that are stored and so never change.</summary>
    public static Shape<T> OneOf<T>(params (string Name, T Value)[] choices)
        where T : struct, Enum
    {
        var values = choices.ToDictionary(choice => choice.Name, choice => choice.Value);
        var names = choices.ToDictionary(choice => choice.Value, choice => choice.Name);
        return Text.As(ValueOf, NameOf);

        T ValueOf(string name) => values.TryGetValue(name, out var value) ? value : throw LaterVersion.Wrote(name);

        string NameOf(T value) =>
            names.GetValueOrDefault(value)
            ?? throw new InvalidOperationException($"{typeof(T).Name}.{value} has no stored name.");
    }

    public static Shape<IReadOnlyList<T>> ListOf<T>(Shape<T> item)
    {
        return Of<IReadOnlyList<T>>(Write, json => [.. json.EnumerateArray().Select(item.Read)]);

        void Write(Utf8JsonWriter writer, IReadOnlyList<T> values)
        {
            writer.WriteStartArray();
            foreach (var value in values)
            {
                item.Write(writer, value);
            }

            writer.WriteEndArray();
        }
    }

    /// <summary>For a field of a nullable value type. The record itself writes and reads the null.</summary>
    public static Shape<T?> OrNull<T>(this Shape<T> shape)
        where T : struct => shape.As<T, T?>(value => value, value => value!.Value);

    private static Converting<T> As<TStored, T>(
        this Shape<TStored> stored,
        Func<TStored, T> fromStored,
        Func<T, TStored> toStored
    ) => Of<T>((to, value) => stored.Write(to, toStored(value)), json => fromStored(stored.Read(json)));

    private static Converting<T> Of<T>(Action<Utf8JsonWriter, T> write, Func<JsonElement, T> read) => new(write, read);

    private static WallTime ParseTime(string text)
    {
        var time = DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
        bool hasOffset = text.Length > "yyyy-MM-ddTHH:mm".Length;
        return new WallTime(time.DateTime, hasOffset ? time.TotalOffsetMinutes : null);
    }

    private sealed class Converting<T>(Action<Utf8JsonWriter, T> write, Func<JsonElement, T> read) : Shape<T>
    {
        public override void Write(Utf8JsonWriter writer, T value) => write(writer, value);

        public override T Read(JsonElement json) => read(json);
    }
}
