using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.WebUtilities;

namespace LocoPlanner.App;

/// <summary>
/// Answers about columns and dates, written alike on the command line, in the API and in a page's address.
/// </summary>
internal static class ReadingChoices
{
    public const string DayFirst = "day-first";
    public const string MonthFirst = "month-first";

    /// <summary>
    /// The page's address with one more choice of column, in place of any earlier one for that field.
    /// </summary>
    public static string Choosing(this NavigationManager navigation, string field, string header)
    {
        // From the address and not from the page, which may still be reading the files by the answer before.
        var earlier = QueryHelpers
            .ParseQuery(new Uri(navigation.Uri).Query)
            .GetValueOrDefault("column")
            .Where(choice => !choice!.StartsWith(field + "=", StringComparison.Ordinal));
        return navigation.GetUriWithQueryParameters(
            new Dictionary<string, object?> { ["column"] = earlier.Append($"{field}={header}").ToArray() }
        );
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
}
