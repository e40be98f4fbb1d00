using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.WebUtilities;

namespace LocoPlanner.App;

/// <summary>
/// Choices of columns, tables, dates and days, written alike on the command line, in the API and in a page's address.
/// </summary>
internal static class ReadingChoices
{
    public const string DayFirst = "day-first";
    public const string MonthFirst = "month-first";
    public const string NoRole = "none";
    public const string LeaveOut = "leave-out";
    public const string Use = "use";
    public const string FromTrains = "trains";
    public const string FromTable = "table";
    public const string Add = "add";
    public const string Replace = "replace";

    private const string DayFormat = "yyyy-MM-dd";

    /// <summary>What a table can be in a month.</summary>
    public static IEnumerable<TableKind> Roles => Enum.GetValues<TableKind>().Where(kind => kind != TableKind.Roster);

    public static string Text(TableKind role) => role.ToString().ToLowerInvariant();

    public static string? Text(DateOnly? day) => day?.ToString(DayFormat, CultureInfo.InvariantCulture);

    /// <summary>
    /// The page's address with one more choice of column, in place of any earlier one for that field.
    /// </summary>
    public static string Choosing(this NavigationManager navigation, string field, string header) =>
        navigation.Replacing("column", field, header);

    public static string GivingRole(this NavigationManager navigation, string table, string role) =>
        navigation.Replacing("table", table, role);

    public static string Selecting(this NavigationManager navigation, Selection selection) =>
        navigation.GetUriWithQueryParameters(
            new Dictionary<string, object?>
            {
                ["from"] = Text(selection.Days.From),
                ["to"] = Text(selection.Days.To),
                ["route"] = selection.Routes.ToArray(),
            }
        );

    public static ReadOptions Parse(IFormCollection form) =>
        Parse(form["column"], form["dateOrder"])
            .WithRoles(form["table"])
            .WithSelection(form["from"], form["to"], form["route"])
            .WithGuesses(form["hiddenRows"], form["linkTimes"], form["timeZone"])
            .WithMode(form["mode"]);

    public static ReadOptions WithGuesses(
        this ReadOptions options,
        string? hiddenRows,
        string? linkTimes,
        string? timeZone
    )
    {
        var zoned = new PlanSettings { TimeZone = string.IsNullOrEmpty(timeZone) ? null : timeZone };
        zoned.Validate();
        return options with
        {
            LeavesOutHiddenRows = IsSecond(hiddenRows, Use, LeaveOut),
            LinksFollowTrains = IsSecond(linkTimes, FromTable, FromTrains),
            TimeZone = zoned.TimeZone,
        };
    }

    public static ReadOptions WithMode(this ReadOptions options, string? mode) =>
        options with
        {
            Adds = IsSecond(mode, Replace, Add),
        };

    /// <param name="tables">Each is TABLE=ROLE.</param>
    public static ReadOptions WithRoles(this ReadOptions options, IEnumerable<string?> tables)
    {
        var roles = new Dictionary<string, TableKind?>();
        foreach (string choice in tables.OfType<string>())
        {
            // The name of a file or sheet may itself hold an equals sign.
            int sign = choice.LastIndexOf('=');
            string role = choice[(sign + 1)..].ToLowerInvariant();
            var kind = Roles.Cast<TableKind?>().FirstOrDefault(each => Text(each!.Value) == role);
            if (sign < 1 || (kind is null && role != NoRole))
            {
                string known = string.Join(", ", [.. Roles.Select(Text), NoRole]);
                throw new BadInputException(
                    Message.Of($"Write a table's role as TABLE=ROLE, not “{choice}”. The roles are {known}.")
                );
            }

            roles[choice[..sign]] = kind;
        }

        return options with
        {
            TableRoles = roles,
        };
    }

    public static ReadOptions WithSelection(
        this ReadOptions options,
        string? from,
        string? to,
        IEnumerable<string?> routes
    )
    {
        var days = new DayRange(ParseDay(from), ParseDay(to));
        return days.To < days.From
            ? throw new BadInputException(Message.Of($"The last day, {to}, is before the first, {from}."))
            : options with
            {
                Selection = new Selection(days, [.. routes.OfType<string>().Where(route => route != "")]),
            };
    }

    /// <param name="columns">Each is FIELD=HEADER.</param>
    public static ReadOptions Parse(IEnumerable<string?> columns, string? dateOrder)
    {
        var chosen = new Dictionary<string, string>();
        foreach (string? choice in columns)
        {
            if (choice?.Split('=', 2) is not [{ Length: > 0 } field, var header])
            {
                throw new BadInputException(
                    Message.Of($"Write a choice of column as FIELD=HEADER, such as order_id=Train, not “{choice}”.")
                );
            }

            if (!chosen.TryAdd(field, header) && chosen[field] != header)
            {
                throw new BadInputException(
                    Message.Of($"Two columns are chosen for {field}: “{chosen[field]}” and “{header}”.")
                );
            }
        }

        return new ReadOptions
        {
            Columns = chosen,
            DateOrder = dateOrder switch
            {
                null or "" => null,
                DayFirst => DateOrder.DayFirst,
                MonthFirst => DateOrder.MonthFirst,
                _ => throw new BadInputException(
                    Message.Of($"The order of dates must be day-first or month-first, not “{dateOrder}”.")
                ),
            },
        };
    }

    private static bool IsSecond(string? text, string usual, string other) =>
        string.IsNullOrEmpty(text) || text == usual || text == other
            ? text == other
            : throw new BadInputException(Message.Of($"This must be “{usual}” or “{other}”, not “{text}”."));

    private static DateOnly? ParseDay(string? text) =>
        string.IsNullOrEmpty(text) ? null
        : DateOnly.TryParseExact(text, DayFormat, CultureInfo.InvariantCulture, 0, out var day) ? day
        : throw new BadInputException(Message.Of($"Write a day as 2026-09-14, not “{text}”."));

    private static string Replacing(this NavigationManager navigation, string parameter, string key, string value)
    {
        // From the address and not from the page, which may still be reading the files by the answer before.
        var earlier = QueryHelpers
            .ParseQuery(new Uri(navigation.Uri).Query)
            .GetValueOrDefault(parameter)
            .Where(choice => !choice!.StartsWith(key + "=", StringComparison.Ordinal));
        return navigation.GetUriWithQueryParameters(
            new Dictionary<string, object?> { [parameter] = earlier.Append($"{key}={value}").ToArray() }
        );
    }
}
