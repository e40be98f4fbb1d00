using System.Globalization;
using System.Text.RegularExpressions;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads one table of depots.</summary>
internal sealed partial class DepotTable(TableCells cells)
{
    private const int MostPlaces = 10_000;
    private const int MinutesPerDay = 24 * 60;

    private static readonly Words Always = new(
        en: "always 24h 247 nonstop",
        hu: "mindig folyamatos ejjelnappal",
        de: "immer durchgehend"
    );

    private static readonly Words Unlimited = new(en: "any unlimited", hu: "korlatlan", de: "unbegrenzt beliebig");

    private readonly Table table = cells.Table;
    private readonly NumberColumn numbers = new(cells, cells.Table[ServiceFields.Places]);

    public static List<Depot> Read(Upload upload, ServiceNames names) =>
        [.. upload.TablesOf(TableKind.Depots).SelectMany(cells => new DepotTable(cells).Read(names))];

    private IEnumerable<Depot> Read(ServiceNames names)
    {
        int places = table[ServiceFields.Places];
        foreach (var row in cells.Rows())
        {
            var (opens, closes) = Hours(row);
            bool isLimited = !CellText.IsBlank(row[places]) && !Unlimited.Has(row[places]);
            yield return new Depot(names.Station(cells, row) ?? "")
            {
                Services = names.Services(cells, row, ServiceFields.Services),
                Types = names.Types(cells, row),
                Opens = opens,
                Closes = closes,
                Days = Days(row),
                Places = isLimited ? numbers.Count(row, places, MostPlaces) : null,
                File = table.Place,
                Row = row.Number,
            };
        }
    }

    private (TimeOnly Opens, TimeOnly Closes) Hours(RawRow row)
    {
        var (opens, closes, both) = (
            table[ServiceFields.Opens],
            table[ServiceFields.Closes],
            table[ServiceFields.OpeningHours]
        );
        if (!CellText.IsBlank(row[opens]) || !CellText.IsBlank(row[closes]))
        {
            return (Time(row, opens, row[opens], opens: true), Time(row, closes, row[closes], opens: false));
        }

        if (CellText.IsBlank(row[both]) || Always.Has(row[both]))
        {
            return default;
        }

        if (row[both].Split(['-', '–'], StringSplitOptions.TrimEntries) is [[_, ..] first, [_, ..] last])
        {
            return (Time(row, both, first, opens: true), Time(row, both, last, opens: false));
        }

        var cause = Message.Of(
            $"“{CellText.Excerpt(row[both])}” cannot be read as opening hours. Write them like 06:00-22:00."
        );
        cells.Refuse(row, both, cause);
        return default;
    }

    /// <summary>A blank is midnight. So is 24:00, but to open then would be to open on the next day.</summary>
    private TimeOnly Time(RawRow row, int column, string text, bool opens)
    {
        int? minutes = CellText.IsBlank(text) ? 0 : MinutesOf(text);
        if (minutes is not { } time || time > MinutesPerDay || (opens && time == MinutesPerDay))
        {
            cells.Refuse(
                row,
                column,
                Message.Of($"“{CellText.Excerpt(text)}” is not a time of day. Write it like 06:00.")
            );
            return default;
        }

        return TimeOnly.MinValue.AddMinutes(time);
    }

    /// <summary>6.5 is refused, as it could be 6:30 or 6:50.</summary>
    private static int? MinutesOf(string text)
    {
        if (HourAlone().Match(text) is { Success: true } hour)
        {
            return 60 * int.Parse(hour.Groups[1].Value, CultureInfo.InvariantCulture);
        }

        var scanner = new TimeScanner(text is [_, _, _, _] && text.All(char.IsAsciiDigit) ? text.Insert(2, ":") : text);
        bool isFraction = text is ['0', '.', ..] && text != "0.00";
        return !isFraction && scanner.Clock(allowDot: true) is { } seconds && scanner.AtEnd && seconds % 60 == 0
            ? seconds / 60
            : null;
    }

    private DayOfWeek[] Days(RawRow row)
    {
        int column = table[ServiceFields.Days];
        if (CellText.IsBlank(row[column]) || Always.Has(row[column]))
        {
            return [];
        }

        if (RunningDays.Parse(row[column]) is not { Bits: > 0 and var bits })
        {
            var cause = Message.Of(
                $"“{CellText.Excerpt(row[column])}” names no days of the week. Write them like 12345, with Monday as 1."
            );
            cells.Refuse(row, column, cause);
            return [];
        }

        return
        [
            .. Enumerable.Range(0, 7).Where(day => (bits & (1 << day)) != 0).Select(day => (DayOfWeek)((day + 1) % 7)),
        ];
    }

    [GeneratedRegex(@"^([0-9]{1,2})(?: ?(?:h|Uhr|óra))?$", RegexOptions.IgnoreCase)]
    private static partial Regex HourAlone();
}
