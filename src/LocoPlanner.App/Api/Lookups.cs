namespace LocoPlanner.App;

/// <summary>Finds what an address names, or ends the request or the page with "not found".</summary>
internal static class Lookups
{
    public static async Task<MonthListing> GetAsync(this MonthStore months, Guid id) =>
        await months.FindAsync(id)
        ?? throw new NotFoundException(Message.Of($"There is no such month. It may have been deleted."));

    public static async Task<Run> GetAsync(this RunStore runs, Guid id) =>
        await runs.FindAsync(id)
        ?? throw new NotFoundException(Message.Of($"There is no such run. Its month may have been deleted."));
}
