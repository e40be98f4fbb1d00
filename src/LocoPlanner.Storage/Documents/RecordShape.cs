using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace LocoPlanner.Storage;

/// <summary>A record as a JSON object, with a stored name for each of its properties.</summary>
/// <param name="blank">Makes the record that reading fills in. A field that older data lacks keeps its value.</param>
internal sealed class RecordShape<T>(Func<T> blank) : Shape<T>
    where T : notnull
{
    private readonly List<Member> members = [];
    private readonly List<string> ignored = [];

    public RecordShape<T> Field<TValue>(string name, Expression<Func<T, TValue?>> property, Shape<TValue> shape) =>
        Add(name, property, shape, isOptional: false);

    /// <summary>A field that is left out when it is as in the blank record: null, an empty list or a default.</summary>
    public RecordShape<T> Optional<TValue>(string name, Expression<Func<T, TValue?>> property, Shape<TValue> shape) =>
        Add(name, property, shape, isOptional: true);

    /// <summary>Fields that older data has and that mean nothing now.</summary>
    public RecordShape<T> Ignoring(params string[] names)
    {
        ignored.AddRange(names);
        return this;
    }

    public override void Write(Utf8JsonWriter writer, T record)
    {
        writer.WriteStartObject();
        foreach (var member in members)
        {
            object? value = member.Property.GetValue(record);
            if (member.IsOptional && (IsNothing(value) || value!.Equals(member.BlankValue)))
            {
                continue;
            }

            writer.WritePropertyName(member.Utf8Name);
            if (value is null)
            {
                writer.WriteNullValue();
            }
            else
            {
                member.Write(writer, value);
            }
        }

        writer.WriteEndObject();
    }

    public override T Read(JsonElement json)
    {
        // Boxed, so that the properties of a struct are not set on a copy.
        object record = blank();
        foreach (var field in json.EnumerateObject())
        {
            if (Find(field) is { } member)
            {
                bool isNull = field.Value.ValueKind == JsonValueKind.Null;
                member.Property.SetValue(record, isNull ? null : member.Read(field.Value));
            }
            else if (!ignored.Contains(field.Name))
            {
                throw LaterVersion.Wrote(field.Name);
            }
        }

        return (T)record;
    }

    private static bool IsNothing(object? value) =>
        value is null || (value is IEnumerable items and not string && !items.GetEnumerator().MoveNext());

    private RecordShape<T> Add<TValue>(string name, LambdaExpression property, Shape<TValue> shape, bool isOptional)
    {
        if (property.Body is not MemberExpression { Member: PropertyInfo { CanWrite: true } info })
        {
            throw new ArgumentException($"{name} must name a settable property of the shape's own type.");
        }

        members.Add(
            new(name, info, isOptional, (to, value) => shape.Write(to, (TValue)value), json => shape.Read(json))
            {
                BlankValue = isOptional ? info.GetValue(blank()) : null,
            }
        );
        return this;
    }

    private Member? Find(JsonProperty field)
    {
        foreach (var member in members)
        {
            if (field.NameEquals(member.Utf8Name))
            {
                return member;
            }
        }

        return null;
    }

    private sealed record Member(
        string Name,
        PropertyInfo Property,
        bool IsOptional,
        Action<Utf8JsonWriter, object> Write,
        Func<JsonElement, object?> Read
    )
    {
        public byte[] Utf8Name { get; } = Encoding.UTF8.GetBytes(Name);

        public object? BlankValue { get; init; }
    }
}
