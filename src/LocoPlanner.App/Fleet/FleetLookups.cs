namespace LocoPlanner.App;

internal static class FleetLookups
{
    /// <summary>The types that a month's orders or fleet name.</summary>
    public static List<string> TypesInUse(this Month month)
    {
        var ordered = month.Orders.SelectMany(order => order.Types).Distinct().DefaultIfEmpty("LOCO");
        return [.. ordered.Union(month.Fleet.Select(locomotive => locomotive.Type)).Order(StringComparer.Ordinal)];
    }

    /// <summary>The latest of the earlier months that suits, among the last few.</summary>
    public static async Task<MonthListing?> EarlierAsync(
        this MonthStore months,
        Revision revision,
        Func<MonthListing, bool> isCandidate,
        Func<MonthListing, Task<bool>> suits
    )
    {
        var earlier = (await months.ListAsync()).Where(other => other.Revision.FirstDay < revision.FirstDay);
        var latest = earlier.Where(isCandidate).OrderByDescending(other => (other.Revision.LastDay, other.IsPublished));
        foreach (var other in latest.Take(3))
        {
            if (await suits(other))
            {
                return other;
            }
        }

        return null;
    }
}
