using System.Diagnostics;

namespace LocoPlanner.App;

/// <summary>Holds a whole command to its time limit, with reading and writing, or says why it took longer.</summary>
internal sealed class CommandClock : IDisposable
{
    /// <summary>About what a workbook or a PDF takes: so much, and so much more for each order.</summary>
    private static readonly (TimeSpan Each, TimeSpan ForOrder) Report = (
        TimeSpan.FromSeconds(0.5),
        TimeSpan.FromMilliseconds(0.25)
    );

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly CancellationTokenSource stop = new();
    private TimeSpan limit;
    private TimeSpan read;
    private TimeSpan planned;

    /// <summary>
    /// Ends the reading. The token ends a search in time for the reports, but leaves it half the limit.
    /// </summary>
    public CancellationToken BeginPlanning(int limitSeconds, int orders, int reports)
    {
        (limit, read) = (TimeSpan.FromSeconds(limitSeconds), watch.Elapsed);
        var left = limit - read - (reports * (Report.Each + (orders * Report.ForOrder)));
        if (reports > 0)
        {
            stop.CancelAfter(left > limit / 2 ? left : limit / 2);
        }

        return stop.Token;
    }

    public void EndPlanning() => planned = watch.Elapsed;

    /// <summary>A limit of nothing asks for the first plan alone, and cannot be passed.</summary>
    public IEnumerable<Message> Warnings()
    {
        var total = watch.Elapsed;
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

    public void Dispose() => stop.Dispose();

    private static decimal Seconds(TimeSpan time) => Math.Round((decimal)time.TotalSeconds, 1);
}
