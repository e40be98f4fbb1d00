using System.Globalization;
using System.Text.RegularExpressions;

namespace LocoPlanner.App;

/// <summary>Reads what is typed into a cell of the grid of orders as a change to the month.</summary>
internal static partial class CellEdit
{
    public static bool Allows(OrderColumn column) => column != OrderColumn.Order;

    /// <summary>Applying it throws a <see cref="BadInputException"/> if the text will not do.</summary>
    public static MonthEdit Of(OrderSheet sheet, string id, OrderColumn column, string text)
    {
        if (column == OrderColumn.Locomotive)
        {
            return MonthEdit.Assign(id, text.Length == 0 ? null : sheet.LocomotiveNamed(text) ?? text);
        }

        var title = OrderSheet.Title(column);
        return MonthEdit.Replace(id, order => Edited(order, column, text, sheet.Stations)) with
        {
            Description =
                text.Length == 0
                    ? Message.Of($"{id}: {title} emptied")
                    : Message.Of($"{id}: {title} set to {CellText.Excerpt(CellText.Clean(text))}"),
        };
    }

    /// <summary>The names in the text that the month has never seen.</summary>
    public static IReadOnlyList<Message> Doubts(OrderSheet sheet, OrderColumn column, string text) =>
        column switch
        {
            OrderColumn.From or OrderColumn.To => MonthEdits.Doubts(sheet.Month, [sheet.Stations.IdOf(text)], []),
            OrderColumn.Types => MonthEdits.Doubts(sheet.Month, [], Types(text)),
            OrderColumn.Locomotive when text.Length > 0 && sheet.LocomotiveNamed(text) is null =>
            [
                Message.Of($"There was no locomotive {text}, so one of that name is brought in. Is it mistyped?"),
            ],
            _ => [],
        };

    private static Order Edited(Order order, OrderColumn column, string text, StationNames stations) =>
        column switch
        {
            OrderColumn.From => order with { From = stations.IdOf(text) },
            OrderColumn.Departure => order with { Departure = Time(text, order.Departure) },
            OrderColumn.To => order with { To = stations.IdOf(text) },
            OrderColumn.Arrival => order with { Arrival = Time(text, order.Arrival) },
            OrderColumn.Types => order with { Types = Types(text) },
            OrderColumn.Locos => order with { Locos = Count(text) },
            OrderColumn.Km => order with { Length = text.Length == 0 ? null : Length(order, text) },
            OrderColumn.Earlier => order with { EarlierMinutes = text.Length == 0 ? null : Count(text) },
            OrderColumn.Later => order with { LaterMinutes = text.Length == 0 ? null : Count(text) },
            OrderColumn.Notes => order with { Notes = Notes(text) },
            _ => throw new ArgumentOutOfRangeException(nameof(column)),
        };

    /// <summary>The cell shows on one line what came from several columns, and each is to get its own back.</summary>
    private static string? Notes(string text) =>
        CellText.Clean(text) is { Length: > 0 } notes ? BeforeHeader().Replace(notes, "\n") : null;

    [GeneratedRegex("; (?=[^:;]+: )")]
    private static partial Regex BeforeHeader();

    private static string[] Types(string text) =>
        text.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A time of day alone stays on the cell's own day.</summary>
    private static WallTime Time(string text, WallTime old) =>
        TimeOnly.TryParseExact(text, "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var clock)
            ? new WallTime(old.Local.Date + clock.ToTimeSpan(), old.OffsetMinutes)
            : TimeText.Parse(text);

    private static int Count(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw new BadInputException(Message.Of($"“{text}” is not a whole number."));

    private static Distance? Length(Order order, string text)
    {
        // A comma before three digits could as well separate thousands.
        bool isUnclear = text is [_, .., ',', _, _, _];
        var style = NumberStyles.AllowDecimalPoint;
        return !isUnclear && decimal.TryParse(text.Replace(',', '.'), style, CultureInfo.InvariantCulture, out var km)
            ? new OrderText(order.Id, null, null, null, null, null, null, km).ToOrder(order).Length
            : throw new BadInputException(Message.Of($"“{text}” is not a length. Write it as 1234.5."));
    }
}
