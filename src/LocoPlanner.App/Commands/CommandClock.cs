namespace LocoPlanner.App;

/// <summary>Holds a whole command to its time limit, with reading and writing, or says why it took longer.</summary>
internal sealed class CommandClock(TimeProvider time)
{
    /// <summary>About what a workbook or a PDF takes: so much, and so much more for each order.</summary>
    private static readonly (TimeSpan Each, TimeSpan ForOrder) Report = (
        TimeSpan.FromSeconds(0.5),
        TimeSpan.FromMilliseconds(0.25)
    );

    private readonly long started = time.GetTimestamp();
    private TimeSpan limit;
    private TimeSpan read;
    private TimeSpan planned;

    /// <summary>Ends the reading.</summary>
    /// <returns>The seconds that reading and the reports leave for planning, but at least half the limit.</returns>
    public int BeginPlanning(int limitSeconds, int orders, int reports)
    {
        (limit, read) = (TimeSpan.FromSeconds(limitSeconds), time.GetElapsedTime(started));
        var left = limit - read - (reports * (Report.Each + (orders * Report.ForOrder)));
        return Math.Max((int)Math.Round(left.TotalSeconds), (limitSeconds + 1) / 2);
    }

    public void EndPlanning() => planned = time.GetElapsedTime(started);

    /// <summary>A limit of nothing asks for the first plan alone, and cannot be passed.</summary>
    public IEnumerable<Message> Warnings()
    {
        var total = time.GetElapsedTime(started);
        if (limit > TimeSpan.Zero && total > limit * 1.1)
        {
            yield return Message.Of(
                $"""
                This took {Seconds(total)} s, more than the limit of {Seconds(limit)} s: {Seconds(read)} s to read,
                {Seconds(planned - read)} s to plan and {Seconds(total - planned)} s to write.
                Only a search can be cut short. The first plan, its check and the files are always made whole.
                """
            );
        }
    }

    private static decimal Seconds(TimeSpan span) => Math.Round((decimal)span.TotalSeconds, 1);
}
