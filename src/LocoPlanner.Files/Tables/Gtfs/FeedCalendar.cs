using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The days on which each service of a feed runs, as day numbers.</summary>
internal sealed class FeedCalendar
{
    /// <summary>In the order of <see cref="DayOfWeek"/>.</summary>
    private static readonly string[] Weekdays =
    [
        "sunday",
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
    ];

    /// <summary>Feeds write "for ever" as the year 9999, which no order can have.</summary>
    private static readonly int LastPossibleDay = new DateOnly(2199, 11, 1).DayNumber;
    private static readonly int FirstPossibleDay = new DateOnly(1971, 1, 2).DayNumber;

    private readonly Dictionary<string, Service> services = [];

    public FeedCalendar(FeedTables feed)
    {
        var weeks = feed.Find(FeedFiles.Calendar, ["service_id", "start_date", "end_date", .. Weekdays]);
        var dates = feed.Find(FeedFiles.CalendarDates, "service_id", "date", "exception_type");
        if (weeks is null && dates is null)
        {
            weeks = feed.Require(FeedFiles.Calendar);
        }

        if (weeks is not null)
        {
            ReadWeeks(weeks);
        }

        if (dates is not null)
        {
            ReadExceptions(dates);
        }
    }

    /// <summary>From the first to the last day that the calendar names.</summary>
    public DayRange Span
    {
        get
        {
            var weekly = services.Values.Where(service => service.Weekdays.Count > 0);
            List<int> days =
            [
                .. weekly.SelectMany(service => new[] { service.First, service.Last }),
                .. services.Values.SelectMany(service => service.Added),
            ];
            return days.Count == 0
                ? default
                : new(DateOnly.FromDayNumber(days.Min()), DateOnly.FromDayNumber(days.Max()));
        }
    }

    public bool Knows(string service) => services.ContainsKey(service);

    /// <summary>In no set order, and one at a time, so that a calendar of centuries can be given up early.</summary>
    public IEnumerable<DateOnly> DaysOf(string id, int first, int last)
    {
        var service = services[id];
        (first, last) = (Math.Max(first, FirstPossibleDay), Math.Min(last, LastPossibleDay));
        int end = service.Weekdays.Count > 0 ? Math.Min(last, service.Last) : -1;
        for (int number = Math.Max(first, service.First); number <= end; number++)
        {
            var day = DateOnly.FromDayNumber(number);
            bool isException = service.Added.Contains(number) || service.Removed.Contains(number);
            if (service.Weekdays.Contains(day.DayOfWeek) && !isException)
            {
                yield return day;
            }
        }

        foreach (int number in first <= last ? service.Added.GetViewBetween(first, last) : [])
        {
            yield return DateOnly.FromDayNumber(number);
        }
    }

    private void ReadWeeks(FeedTable table)
    {
        var (start, end) = (table.Column("start_date"), table.Column("end_date"));
        int[] columns = Array.ConvertAll(Weekdays, table.Column);
        foreach (var (id, row) in table.By("service_id"))
        {
            var (first, last) = (table.Date(row, start), table.Date(row, end));
            if (last < first)
            {
                table.Refuse(row, end, Message.Of($"The service ends before it starts."));
            }

            var running = Enum.GetValues<DayOfWeek>().Where(day => table.Whole(row, columns[(int)day], 0, 1) == 1);
            services[id] = new Service([.. running], first?.DayNumber ?? 0, last?.DayNumber ?? 0);
        }
    }

    private void ReadExceptions(FeedTable table)
    {
        const int Added = 1;
        const int Removed = 2;
        var (id, date, type) = (table.Column("service_id"), table.Column("date"), table.Column("exception_type"));
        foreach (var row in table.Rows)
        {
            if (!services.TryGetValue(row[id], out var service))
            {
                services[row[id]] = service = new Service([], 0, 0);
            }

            if (table.Date(row, date) is { DayNumber: var day } && table.Whole(row, type, Added, Removed) is { } change)
            {
                (change == Added ? service.Added : service.Removed).Add(day);
                if (service.Added.Contains(day) && service.Removed.Contains(day))
                {
                    table.Refuse(row, date, Message.Of($"This day is both added to its service and removed from it."));
                }
            }
        }
    }

    private sealed record Service(HashSet<DayOfWeek> Weekdays, int First, int Last)
    {
        public SortedSet<int> Added { get; } = [];

        public SortedSet<int> Removed { get; } = [];
    }
}
