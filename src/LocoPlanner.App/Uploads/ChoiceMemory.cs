using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using QueryPart = System.Collections.Generic.KeyValuePair<string, string?>;

namespace LocoPlanner.App;

/// <summary>
/// Remembers what was chosen on the upload page, as parts of its address, so that it can be seen and changed next time.
/// </summary>
/// <remarks>
/// A choice holds for tables with the same headers. Leaving a table out also needs the same name, as August and
/// September look alike. Days hold only for the same files, and for changed files of the same month.
/// </remarks>
internal sealed class ChoiceMemory(UploadStore uploads)
{
    private const string Routes = "routes";

    /// <param name="reading">Of the files with nothing chosen.</param>
    public async Task<List<QueryPart>> RecallAsync(IReadOnlyList<InputFile> files, MonthReading reading, Guid? monthId)
    {
        string days = monthId is { } id ? DaysOf(id) : DaysOf(files);
        var stored = await uploads.RememberedChoicesAsync([
            days,
            Routes,
            .. reading.Tables.SelectMany(table => new[] { LayoutOf(table), NameOf(table) }),
        ]);
        List<QueryPart> choices = [.. Under(days)];
        foreach (var table in reading.Tables)
        {
            var own = Under(NameOf(table))
                .Concat(Under(LayoutOf(table)))
                .DistinctBy(choice => choice.Key == "table" ? "" : $"{choice}");
            choices.AddRange(
                own.Where(choice => IsNeeded(choice, table, reading))
                    .Select(choice => choice.Key == "table" ? new("table", $"{table.Place}={choice.Value}") : choice)
            );
        }

        var ticked = Under(Routes).Select(route => route.Value).ToHashSet();
        var routes = ticked.Count > 0 ? await RoutesOfAsync(files) : [];
        choices.AddRange(
            routes.Where(route => ticked.Contains(KeyOf(route))).Select(route => new QueryPart("route", route.Id))
        );
        return [.. choices.DistinctBy(SubjectOf)];

        IEnumerable<QueryPart> Under(string subject) => Parse(stored.GetValueOrDefault(subject));
    }

    /// <summary>What is not chosen now is forgotten for these tables.</summary>
    public async Task RememberAsync(
        IReadOnlyList<InputFile> files,
        MonthReading reading,
        ReadOptions options,
        Guid? monthId
    )
    {
        var (days, chosenRoutes) = options.Selection;
        QueryPart[] span = [new("from", ReadingChoices.Text(days.From)), new("to", ReadingChoices.Text(days.To))];
        var wanted = new Dictionary<string, string> { [DaysOf(files)] = Text(span) };
        if (monthId is { } id)
        {
            wanted[DaysOf(id)] = Text(span);
        }

        foreach (var table in reading.Tables)
        {
            bool isLeftOut = options.TableRoles.TryGetValue(table.Place, out var role) && role is null;
            wanted[NameOf(table)] = isLeftOut ? Text([new("table", ReadingChoices.NoRole)]) : "";
            if (!isLeftOut)
            {
                wanted[LayoutOf(table)] = Text(ChoicesFor(table, options));
            }
        }

        var stored = await uploads.RememberedChoicesAsync([Routes, .. wanted.Keys]);
        if (await RoutesOfAsync(files) is [_, ..] routes)
        {
            var ofOtherFeeds = Parse(stored.GetValueOrDefault(Routes))
                .ExceptBy(routes.Select(KeyOf), route => route.Value);
            var ticked = routes.Where(route => chosenRoutes.Contains(route.Id));
            wanted[Routes] = Text([.. ofOtherFeeds, .. ticked.Select(route => new QueryPart("route", KeyOf(route)))]);
        }

        foreach (var (subject, choice) in wanted.Where(each => each.Value != stored.GetValueOrDefault(each.Key, "")))
        {
            await uploads.RememberChoiceAsync(subject, choice);
        }
    }

    private static IEnumerable<QueryPart> ChoicesFor(TableReport table, ReadOptions options)
    {
        bool isOrders = table.Kind == TableKind.Orders;
        string kind = table.Kind is { } known ? ReadingChoices.Text(known) : "";
        var columns = options.Columns.Where(column =>
            (column.Key.Split('.') is [var owner, _] ? owner == kind : column.Value.Length > 0 || isOrders)
            && (column.Value.Length == 0 || table.Headers.Contains(column.Value))
        );
        string dates = options.DateOrder == DateOrder.DayFirst ? ReadingChoices.DayFirst : ReadingChoices.MonthFirst;
        return
        [
            new("table", options.TableRoles.ContainsKey(table.Place) ? kind : null),
            .. columns.Select(column => new QueryPart("column", $"{column.Key}={column.Value}")),
            new("dates", isOrders && options.DateOrder is not null ? dates : null),
            new("hiddenRows", isOrders && options.LeavesOutHiddenRows ? ReadingChoices.LeaveOut : null),
            new("timeZone", isOrders ? options.TimeZone : null),
            new(
                "linkTimes",
                table.Kind == TableKind.Links && options.LinksFollowTrains ? ReadingChoices.FromTrains : null
            ),
        ];
    }

    /// <summary>Above all, an order of dates must not overrule dates that show their own.</summary>
    private static bool IsNeeded(QueryPart choice, TableReport table, MonthReading reading) =>
        choice.Key switch
        {
            "dates" => reading.DateOrderQuestion is not null,
            "hiddenRows" => reading.HasHiddenRows,
            "table" => table.Kind is not { } kind || ReadingChoices.Text(kind) != choice.Value,
            "column" when choice.Value!.Split('=', 2) is [var field, var header] => !table
                .Headers.Zip(table.Fields)
                .Contains((header, field.Split('.')[^1])),
            _ => true,
        };

    /// <summary>Two tables may have been given different answers to one question.</summary>
    private static string SubjectOf(QueryPart choice) =>
        choice.Key switch
        {
            "column" => $"column {choice.Value!.Split('=')[0]}",
            "table" or "route" => $"{choice}",
            _ => choice.Key,
        };

    private static async Task<IReadOnlyList<FeedRoute>> RoutesOfAsync(IReadOnlyList<InputFile> files) =>
        (await WorkQueue.Files.RunAsync(() => FeedOutline.Of(files)))?.Routes ?? [];

    private static string Text(IEnumerable<QueryPart> choices) => QueryHelpers.AddQueryString("", choices);

    private static IEnumerable<QueryPart> Parse(string? text) =>
        QueryHelpers.ParseQuery(text).SelectMany(each => each.Value, (each, value) => new QueryPart(each.Key, value));

    private static string LayoutOf(TableReport table) => $"layout {Digest(table.Headers)}";

    private static string NameOf(TableReport table) => $"table {Digest([table.Sheet ?? table.File, .. table.Headers])}";

    private static string DaysOf(Guid monthId) => $"days {monthId}";

    private static string DaysOf(IReadOnlyList<InputFile> files) =>
        $"days {Digest(files.Select(file => Convert.ToHexString(SHA256.HashData(file.Content))).Order())}";

    private static string KeyOf(FeedRoute route) => Digest([route.Id, route.Name]);

    private static string Digest(IEnumerable<string> texts) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', texts))))[..24];
}
