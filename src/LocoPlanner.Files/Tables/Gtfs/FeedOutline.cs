using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What there is to choose from in a feed. It is known even if the whole feed is over the limits.</summary>
internal sealed record FeedOutline(DayRange Days, IReadOnlyList<FeedRoute> Routes)
{
    /// <summary>Null if there is no feed, or none that can be opened. Reading the upload then says why.</summary>
    public static FeedOutline? Of(IReadOnlyList<InputFile> files)
    {
        try
        {
            var findings = new Findings();
            var limits = new RawTables(findings);
            var feeds = Feed.In(files).ConvertAll(feed => feed.Open(limits, findings));
            var spans = feeds.ConvertAll(feed => new FeedCalendar(feed).Span);
            var routes = feeds.SelectMany(feed => FeedRoute.Read(feed).Values).DistinctBy(route => route.Id);
            var days = new DayRange(spans.Min(span => span.From), spans.Max(span => span.To));
            return feeds.Count == 0 ? null : new FeedOutline(days, [.. routes]);
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
