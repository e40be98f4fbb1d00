using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LocoPlanner.App;

/// <summary>Finds orders by numbers, stations, locomotives, dates, times or "uncovered".</summary>
/// <remarks>Every term must be found. A date is one term, however many words it has.</remarks>
internal sealed partial class OrderSearch(OrderSheet sheet, Wording wording)
{
    private const int MostTerms = 12;
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private static readonly string[] Years = ["yyyy-M-d", "yyyy.M.d", "d.M.yyyy", "d/M/yyyy", "d MMM yyyy"];
    private static readonly string[] Days = ["d MMM", "d MMMM", "MMM d", "MMMM d", "d.M", "M.d", "d/M", "M/d", "MM-dd"];

    private static readonly OrderColumn[] Searched =
    [
        OrderColumn.Order,
        OrderColumn.From,
        OrderColumn.To,
        OrderColumn.Types,
        OrderColumn.Locomotive,
        OrderColumn.Notes,
        OrderColumn.Departure,
        OrderColumn.Arrival,
    ];

    /// <summary>In all columns.</summary>
    public IEnumerable<Order> Find(IEnumerable<Order> orders, string text) => Find(orders, text, Searched);

    /// <summary>In one column. One of numbers also takes a comparison, such as &gt;200.</summary>
    public IEnumerable<Order> Filter(IEnumerable<Order> orders, OrderColumn column, string text)
    {
        if (!OrderSheet.HoldsNumbers(column) || Comparison().Match(text) is not { Success: true } asked)
        {
            return Find(orders, text, [column]);
        }

        decimal limit = decimal.Parse(asked.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        Func<Order, decimal?> value = order => OrderSheet.NumberIn(order, column);
        return asked.Groups["sign"].Value switch
        {
            "<" => orders.Where(order => value(order) < limit),
            "<=" => orders.Where(order => value(order) <= limit),
            ">" => orders.Where(order => value(order) > limit),
            ">=" => orders.Where(order => value(order) >= limit),
            _ => orders.Where(order => value(order) == limit),
        };
    }

    private static bool Holds(string text, string word) =>
        Ascii.IsValid(text) && Ascii.IsValid(word)
            ? text.Contains(word, StringComparison.OrdinalIgnoreCase)
            : CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, word, Loosely) >= 0;

    /// <summary>Many orders share a station or a type, and a comparison that ignores accents is slow.</summary>
    private static Func<string, bool> Remembered(Func<string, bool> test)
    {
        var answers = new Dictionary<string, bool>();
        return text => answers.TryGetValue(text, out bool known) ? known : answers[text] = test(text);
    }

    [GeneratedRegex(@"^\s*(?<sign>[<>]=?|=)\s*(?<number>[0-9]{1,9}([.,][0-9]{1,9})?)\s*$")]
    private static partial Regex Comparison();

    private IEnumerable<Order> Find(IEnumerable<Order> orders, string text, OrderColumn[] columns)
    {
        string[] words = [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(MostTerms)];
        for (int first = 0; first < words.Length; )
        {
            int count = Math.Min(3, words.Length - first);
            while (count > 1 && DayTest(string.Join(' ', words, first, count)) is null)
            {
                count--;
            }

            string term = string.Join(' ', words, first, count);
            var tests = Array.ConvertAll(columns, column => Test(column, term, isOnlyColumn: columns.Length == 1));
            orders = orders.Where(order => Array.Exists(tests, test => test(order)));
            first += count;
        }

        return orders;
    }

    private Func<Order, bool> Test(OrderColumn column, string term, bool isOnlyColumn)
    {
        var onTime = TimeTest(term, isOnlyColumn);
        bool asksUncovered = term.Length > 4 && (Holds(wording[$"uncovered"], term) || Holds("uncovered", term));

        // A bare number is a train's, and not a part of the day in its id.
        bool isNumber = term.All(char.IsAsciiDigit) || DayTest(term) is not null;
        var isStation = Remembered(id => Holds(sheet.Stations[id], term) || Holds(id, term));
        var isNamed = Remembered(name => Holds(name, term));
        return column switch
        {
            OrderColumn.Order => order => Holds(isNumber ? OrderIdentity.NumberOf(order.Id) : order.Id, term),
            OrderColumn.From => order => isStation(order.From),
            OrderColumn.To => order => isStation(order.To),
            OrderColumn.Types => order => order.Types.Any(isNamed),
            OrderColumn.Departure => order => onTime(order.Departure.Local),
            OrderColumn.Arrival => order => onTime(order.Arrival.Local),
            OrderColumn.Locomotive when asksUncovered => sheet.IsUncovered,
            OrderColumn.Locomotive => order => sheet.LocomotivesOf(order).Any(isNamed),
            _ => order => Holds(sheet.Value(order, column), term),
        };
    }

    private Func<DateTime, bool> TimeTest(string term, bool isOnlyColumn)
    {
        if (TimeOnly.TryParseExact(term, "H:mm", CultureInfo.InvariantCulture, default, out var clock))
        {
            return time => TimeOnly.FromDateTime(time) == clock;
        }

        if (DayTest(term) is { } onDay)
        {
            return onDay;
        }

        if (!isOnlyColumn)
        {
            return _ => false;
        }

        var isShown = Remembered(text => Holds(text, term));
        return int.TryParse(term, CultureInfo.InvariantCulture, out int day) && day <= 31
            ? time => time.Day == day
            : time => isShown(wording.Day(DateOnly.FromDateTime(time))) || Holds(new WallTime(time).ToString(), term);
    }

    /// <summary>Null if the term is no date. One such as 9.10 is taken both ways round.</summary>
    private Func<DateTime, bool>? DayTest(string term)
    {
        term = term.TrimEnd('.');
        if (Read(term, Years) is [var date, ..])
        {
            return time => time.Date == date;
        }

        // In a leap year, so that every day exists.
        var days = Read($"{term} 2000", [.. Days.Select(pattern => $"{pattern} yyyy")]);
        return days.Count == 0 ? null : time => days.Exists(day => (day.Month, day.Day) == (time.Month, time.Day));
    }

    private List<DateTime> Read(string term, string[] patterns)
    {
        List<DateTime> dates = [];
        foreach (var culture in new[] { CultureInfo.InvariantCulture, wording.Culture })
        {
            foreach (string pattern in patterns)
            {
                if (DateTime.TryParseExact(term, pattern, culture, DateTimeStyles.None, out var date))
                {
                    dates.Add(date);
                }
            }
        }

        return dates;
    }
}
