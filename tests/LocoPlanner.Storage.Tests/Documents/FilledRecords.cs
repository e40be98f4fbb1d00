using System.Collections;
using System.Globalization;
using System.Reflection;
using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

/// <summary>
/// Makes records with every public property set, so that a new property is tested without being named.
/// </summary>
/// <param name="variant">
/// Chooses among the values of flags and enumerations. Variant 0 is null wherever it may be.
/// </param>
internal sealed class FilledRecords(int variant)
{
    /// <summary>More than any stored enumeration has values.</summary>
    public const int Variants = 12;

    private readonly NullabilityInfoContext nullability = new();
    private int count = 1000;

    /// <summary>A line for each value that a record holds, with its path.</summary>
    public static IEnumerable<string> Describe(object value, string path) =>
        value switch
        {
            null => [$"{path} is null"],
            string or IFormattable or bool => [$"{path} = {Convert.ToString(value, CultureInfo.InvariantCulture)}"],
            IEnumerable items => items.Cast<object>().SelectMany((item, index) => Describe(item, $"{path}[{index}]")),
            _ => PropertiesOf(value.GetType())
                .SelectMany(part => Describe(part.GetValue(value), $"{path}.{part.Name}")),
        };

    public static void AssertSame<T>(T expected, T actual)
    {
        var (before, after) = (Describe(expected, typeof(T).Name).ToList(), Describe(actual, typeof(T).Name).ToList());
        var lost = before.Except(after).ToList();
        Assert.True(lost.Count == 0, $"Not kept (see docs/storage.md):\n  {string.Join("\n  ", lost.Take(20))}");
        Assert.Equal(before, after);
    }

    public T Make<T>() => (T)Make(typeof(T));

    /// <summary>Those that are worked out from others are left out.</summary>
    private static IEnumerable<PropertyInfo> PropertiesOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(HoldsAValue);

    private static bool HoldsAValue(PropertyInfo property)
    {
        const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;
        return property.CanWrite
            || property.DeclaringType.GetField($"<{property.Name}>k__BackingField", Hidden) != null;
    }

    private object Make(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        count++;
        if (type.IsEnum)
        {
            var values = Enum.GetValues(type);
            Assert.InRange(values.Length, 1, Variants - 1);
            return values.GetValue(variant % values.Length);
        }

        return type.IsGenericType ? MakeList(type.GetGenericArguments().Single()) : MakeValue(type) ?? MakeRecord(type);
    }

    private object MakeValue(Type type) =>
        type.Name switch
        {
            nameof(String) => $"ő \"{count}\" \\ <🚂>\n",
            nameof(Boolean) => variant % 2 == 1,
            nameof(Int32) => count,
            nameof(Int64) => ((long)count << 32) + 1,
            nameof(Decimal) => count + 0.125m,
            nameof(Double) => count / 3.0,
            nameof(WallTime) => SmallMonth.At(count, offset: variant % 2 == 0 ? null : -210),
            nameof(DateOnly) => new DateOnly(2026, 9, 1).AddDays(count),
            nameof(TimeOnly) => TimeOnly.MinValue.AddMinutes(count),
            nameof(Message) => Message.Of($"{count} rows of {"ő.csv"}: {Message.Of($"{1.5m:N2} km")}"),
            _ => null,
        };

    private Array MakeList(Type item)
    {
        var list = Array.CreateInstance(item, 2);
        list.SetValue(Make(item), 0);
        list.SetValue(Make(item), 1);
        return list;
    }

    private object MakeRecord(Type type)
    {
        var constructor = type.GetConstructors().MaxBy(found => found.GetParameters().Length);
        object record = constructor.Invoke([.. constructor.GetParameters().Select(given => Make(given.ParameterType))]);
        foreach (var property in PropertiesOf(type).Where(property => property.CanWrite))
        {
            bool isNull = variant == 0 && nullability.Create(property).WriteState == NullabilityState.Nullable;
            property.SetValue(record, isNull ? null : Make(property.PropertyType));
        }

        return record;
    }
}
