using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A route of a feed: a named group of its trips.</summary>
internal sealed record FeedRoute(string Id, string ShortName, string LongName, bool IsRail)
{
    public string Name => $"{ShortName} {LongName}".Trim() is { Length: > 0 } name ? name : Id;

    public static Dictionary<string, FeedRoute> Read(FeedTables feed)
    {
        var table = feed.Require(FeedFiles.Routes, "route_id");
        var (shortName, longName) = (table.Column("route_short_name"), table.Column("route_long_name"));
        int type = table.Column("route_type");
        return table
            .By("route_id")
            .Select(each => new FeedRoute(
                each.Key,
                each.Value[shortName],
                each.Value[longName],
                IsTrain(each.Value[type])
            ))
            .ToDictionary(route => route.Id);
    }

    /// <summary>What is planned unless others are chosen: a railway's feed often has its buses too.</summary>
    public static List<FeedRoute> Usual(IEnumerable<FeedRoute> routes) =>
        routes.Where(route => route.IsRail).ToList() is { Count: > 0 } rail ? rail : [.. routes];

    /// <summary>An id comes before a name, as one route's id may be another's name.</summary>
    public static HashSet<FeedRoute> Chosen(Dictionary<string, FeedRoute> routes, IReadOnlyList<string> names)
    {
        IEnumerable<FeedRoute> Named(string name) =>
            routes.TryGetValue(name, out var route)
                ? [route]
                : routes.Values.Where(each => each.ShortName == name || each.LongName == name || each.Name == name);

        return names.FirstOrDefault(name => !Named(name).Any()) is { } unknown
            ? throw new BadInputException(Message.Of($"The GTFS feed has no route “{unknown}”."))
            : [.. names.Count == 0 ? Usual(routes.Values) : names.SelectMany(Named)];
    }

    /// <summary>The standard's type 2, and the extended types from 100 to 199.</summary>
    private static bool IsTrain(string type) => type is "2" or ['1', _, _];
}
