using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace LocoPlanner.Planning;

/// <summary>A three-way merge of months, by which one change is undone or redone while the later ones stay.</summary>
public static class MonthMerge
{
    /// <summary>What turned <paramref name="from"/> into <paramref name="to"/>, done to another month.</summary>
    /// <exception cref="BadInputException">That month has changed the same thing in another way.</exception>
    public static Month Apply(Month month, Month from, Month to)
    {
        var merged = Tables(month with { }, from, to);
        return merged with
        {
            Orders = Orders(month.Orders, from.Orders, to.Orders),
            Network = Tables(month.Network with { }, from.Network, to.Network),
        };
    }

    private static BadInputException Overtaken() =>
        new(Message.Of($"A later change has altered the same thing. Undo that one first."));

    /// <summary>Fills a copy. Every list is merged alike, so that a new table of a month needs no line here.</summary>
    private static T Tables<T>(T copy, T from, T to)
    {
        foreach (var table in typeof(T).GetProperties().Where(IsTable))
        {
            var (before, after) = (RowsOf(table, from), RowsOf(table, to));
            if (!before.SequenceEqual(after))
            {
                var rows = Rows(RowsOf(table, copy), before, after, isStrict: table.Name != nameof(Month.Warnings));
                var typed = Array.CreateInstance(table.PropertyType.GenericTypeArguments[0], rows.Length);
                rows.CopyTo(typed, 0);
                table.SetValue(copy, typed);
            }
        }

        return copy;

        static bool IsTable(PropertyInfo property) =>
            property is { CanWrite: true, PropertyType.IsGenericType: true, Name: not nameof(Month.Orders) }
            && property.PropertyType.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);

        static object[] RowsOf(PropertyInfo table, T owner) =>
            [.. ((IEnumerable)table.GetValue(owner)!).Cast<object>()];
    }

    private static object[] Rows(object[] current, object[] from, object[] to, bool isStrict)
    {
        if (current.Select(Content).SequenceEqual(from.Select(Content)))
        {
            return to;
        }

        var removed = from.Select(Content).Except(to.Select(Content)).ToHashSet();
        if (isStrict && !removed.IsSubsetOf(current.Select(Content)))
        {
            throw Overtaken();
        }

        var added = to.ExceptBy(from.Concat(current).Select(Content), Content);
        return [.. current.Where(row => !removed.Contains(Content(row))), .. added];
    }

    private static List<Order> Orders(IReadOnlyList<Order> current, IReadOnlyList<Order> from, IReadOnlyList<Order> to)
    {
        var (before, after) = (from.ToDictionary(order => order.Id), to.ToDictionary(order => order.Id));
        var merged = new OrderedDictionary<string, Order>(
            current.Select(order => KeyValuePair.Create(order.Id, order))
        );
        foreach (var order in from.Where(order => !after.ContainsKey(order.Id)))
        {
            merged.Remove(order.Id);
        }

        foreach (var (position, order) in to.Index())
        {
            if (!before.TryGetValue(order.Id, out var old))
            {
                if (merged.ContainsKey(order.Id))
                {
                    throw Overtaken();
                }

                merged.Insert(Math.Min(position, merged.Count), order.Id, order);
            }
            else if (!IsSame(old, order))
            {
                merged[order.Id] = Fields(merged.GetValueOrDefault(order.Id) ?? throw Overtaken(), old, order);
            }
        }

        return merged.Count > 0 ? [.. merged.Values] : throw Overtaken();
    }

    /// <summary>Times move by as much as they did, so that of two delays either can be undone.</summary>
    private static Order Fields(Order current, Order from, Order to)
    {
        var retimed = current with
        {
            Departure = Moved(current.Departure, from.Departure, to.Departure),
            Arrival = Moved(current.Arrival, from.Arrival, to.Arrival),
        };
        var rest =
            IsSame(AtItsTimes(from), AtItsTimes(to)) ? retimed
            : IsSame(AtItsTimes(from), retimed) ? AtItsTimes(to)
            : throw Overtaken();
        return rest.Arrival.MinutesSince(rest.Departure) > 0 ? rest : throw Overtaken();

        Order AtItsTimes(Order order) => order with { Departure = retimed.Departure, Arrival = retimed.Arrival };

        static WallTime Moved(WallTime time, WallTime before, WallTime after) =>
            time == before ? after : new(time.Local.AddMinutes(after.MinutesSince(before)), time.OffsetMinutes);
    }

    /// <summary>Where an order stands in its file makes no difference.</summary>
    private static bool IsSame(Order one, Order other) =>
        one.Types.SequenceEqual(other.Types)
        && one with { Types = other.Types, File = other.File, Row = other.Row } == other;

    /// <summary>Records that hold lists are not equal by value, so rows are compared as text.</summary>
    private static string Content(object row) => JsonSerializer.Serialize(row);
}
