using System.CommandLine;
using System.Globalization;

namespace LocoPlanner.App;

/// <summary>INPUT and RULES: what the commands that read a month have in common.</summary>
internal sealed class MonthOptions
{
    private readonly Argument<string[]> inputs = new("INPUT")
    {
        Description = "Folders, workbooks, table files or GTFS feeds.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<int?> turnaround = new("--turnaround")
    {
        HelpName = "MINUTES",
        Description = "The time that a locomotive needs before each train. Default: 60.",
    };
    private readonly Option<string> window = new("--window")
    {
        HelpName = "HOURS|none",
        Description = "The longest wait between two orders of a locomotive. Default: 72.",
    };
    private readonly Option<string> tow = new("--tow")
    {
        HelpName = "N|any",
        Description = "How many locomotives a train may take in tow. Default: 0.",
    };
    private readonly Option<int?> shift = new("--shift")
    {
        HelpName = "MINUTES",
        Description = "How much earlier or later an order may leave, where it does not say so itself. Default: 0.",
    };
    private readonly Option<int?> cycle = new("--cycle")
    {
        HelpName = "DAYS",
        Description = "The orders repeat with this period for ever, such as 7 for a standard week.",
    };
    private readonly Option<int?> meanDelay = new("--mean-delay")
    {
        HelpName = "MINUTES",
        Description = "How late a train arrives on average, for the knock-on. Default: 60.",
    };
    private readonly Option<string> timeZone = new("--time-zone")
    {
        HelpName = "ZONE",
        Description = "Such as Europe/Budapest. Without it, times are read as they stand.",
    };
    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "FIELD=HEADER",
        Description = "Names the column that holds a field. May be repeated.",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<string> dateOrder = new("--date-order")
    {
        HelpName = "day-first|month-first",
        Description = "Settles dates such as 03/04/2026.",
    };
    private readonly Option<string[]> tables = new("--table")
    {
        HelpName = "TABLE=ROLE",
        Description = "Says what a file or sheet is, such as fleet, or leaves it out with none. May be repeated.",
    };
    private readonly Option<string> from = new("--from")
    {
        HelpName = "DATE",
        Description = "Keeps the orders that depart on this day or later, such as 2026-09-14.",
    };
    private readonly Option<string> to = new("--to")
    {
        HelpName = "DATE",
        Description = "Keeps the orders that depart on this day or earlier.",
    };
    private readonly Option<string[]> routes = new("--route")
    {
        HelpName = "ROUTE",
        Description = "A route of a GTFS feed, by id or name. May be repeated. Default: the railway routes.",
    };
    private readonly Option<string> hiddenRows = new("--hidden-rows")
    {
        HelpName = "use|leave-out",
        Description = "What becomes of a workbook's hidden and filtered rows. Default: use.",
    };
    private readonly Option<string> linkTimes = new("--link-times")
    {
        HelpName = "table|trains",
        Description = "With trains, light runs follow the trains and take only their km from the links.",
    };

    public MonthOptions(Command command)
    {
        command.Add(inputs);
        Array.ForEach<Option>([turnaround, window, tow, shift, cycle, meanDelay], command.Add);
        Array.ForEach<Option>(
            [timeZone, columns, dateOrder, tables, from, to, routes, hiddenRows, linkTimes],
            command.Add
        );
    }

    public static bool IsNone(string text) => text.Equals("none", StringComparison.OrdinalIgnoreCase);

    public static InputFile OneFile(string path) =>
        Directory.Exists(path)
            ? throw new BadInputException(Message.Of($"{path} is a folder, and a file is needed."))
            : InputFile.FromPaths([path])[0];

    /// <summary>
    /// --column takes every word up to the next option, so those that are files and not choices are handed back.
    /// </summary>
    public string[] Paths(ParseResult parsed) =>
        [.. parsed.GetValue(inputs) ?? [], .. (parsed.GetValue(columns) ?? []).Where(Path.Exists)];

    /// <summary>Also tells what was understood.</summary>
    public Month Read(
        ParseResult parsed,
        Terminal terminal,
        IReadOnlyList<KnownOrder>? known = null,
        bool isUnderWay = false,
        string? usualZone = null
    )
    {
        if (Paths(parsed) is [])
        {
            throw new BadInputException(Message.Of($"Name the month to read: a folder, a workbook or table files."));
        }

        var options = Paths(parsed).Where(path => path.StartsWith("--", StringComparison.Ordinal));
        if (options.FirstOrDefault(path => !Path.Exists(path)) is { } unknown)
        {
            throw new BadInputException(
                Message.Of($"The option {unknown} is unknown. Add --help to see what the command takes.")
            );
        }

        var choices = Choices(parsed)
            .WithRoles(parsed.GetValue(tables) ?? [])
            .WithSelection(parsed.GetValue(from), parsed.GetValue(to), parsed.GetValue(routes) ?? [])
            .WithGuesses(
                parsed.GetValue(hiddenRows),
                parsed.GetValue(linkTimes),
                parsed.GetValue(timeZone) ?? usualZone
            );
        var files = InputFile.FromPaths(Paths(parsed));
        var reading = MonthFiles.Read(files, choices with { KnownOrders = known ?? [], IsUnderWay = isUnderWay });
        var month = reading.MonthOrThrow();
        foreach (string line in new ReadingAccount(reading).Lines())
        {
            terminal.Tell(line);
        }

        return month;
    }

    public ReadOptions Choices(ParseResult parsed) =>
        ReadingChoices.Parse(
            (parsed.GetValue(columns) ?? []).Where(word => !Path.Exists(word)),
            parsed.GetValue(dateOrder)
        );

    /// <param name="defaults">What holds where the command line is silent.</param>
    public PlanSettings Settings(ParseResult parsed, PlanSettings defaults) =>
        WithTow(defaults, parsed.GetValue(tow)) with
        {
            TurnaroundMinutes = parsed.GetValue(turnaround) ?? defaults.TurnaroundMinutes,
            WindowHours = parsed.GetValue(window) is { } hours ? ParseWindow(hours) : defaults.WindowHours,
            ShiftMinutes = parsed.GetValue(shift) ?? defaults.ShiftMinutes,
            CycleDays = parsed.GetValue(cycle) ?? defaults.CycleDays,
            MeanDelayMinutes = parsed.GetValue(meanDelay) ?? defaults.MeanDelayMinutes,
            TimeZone = parsed.GetValue(timeZone) ?? defaults.TimeZone,
        };

    private static PlanSettings WithTow(PlanSettings settings, string? text) =>
        text is null ? settings
        : text.Equals("any", StringComparison.OrdinalIgnoreCase) ? settings with { Tow = 0, UnlimitedTow = true }
        : int.TryParse(text, CultureInfo.InvariantCulture, out int most)
            ? settings with
            {
                Tow = most,
                UnlimitedTow = false,
            }
        : throw new BadInputException(
            Message.Of($"The number of locomotives in tow must be a whole number, or any, not “{text}”.")
        );

    private static int? ParseWindow(string text) =>
        IsNone(text) ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int hours) ? hours
        : throw new BadInputException(
            Message.Of($"The window must be a whole number of hours, or none, not “{text}”.")
        );
}
