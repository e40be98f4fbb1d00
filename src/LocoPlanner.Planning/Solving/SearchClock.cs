using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>
/// Gives searches their rounds in turn, until they are over or the time, the rounds or the planner's patience run out.
/// </summary>
internal sealed class SearchClock(PlanSettings settings, CancellationToken cancellation, CancellationToken keepBest)
{
    /// <summary>Settling the ties, the window's cost and the check take about so many first plans.</summary>
    private const int FirstPlansToEnd = 3;

    /// <summary>An end no longer than this may pass the limit, so that a short search keeps its time.</summary>
    private static readonly TimeSpan ShortEnd = TimeSpan.FromSeconds(0.5);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TimeSpan limit = TimeSpan.FromSeconds(settings.TimeLimitSeconds);
    private TimeSpan? firstPlan;

    /// <summary>The rounds that have been finished.</summary>
    public int Rounds { get; private set; }

    public bool HasStoppedLastStep { get; private set; }

    /// <summary>The percent of the time limit that the searches now running take for the whole.</summary>
    public int Share { get; set; } = 100;

    /// <summary>How much of the time, or of the rounds, is spent.</summary>
    public int Percent
    {
        get
        {
            double ofTime = Elapsed.TotalSeconds / Math.Max(1, settings.TimeLimitSeconds);
            double ofRounds = (double)Rounds / Math.Max(1, settings.SearchRounds ?? int.MaxValue);
            return (int)Math.Min(100, 100 * Math.Max(ofTime, ofRounds));
        }
    }

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>The limit, less what is kept for making the best plan ready. That is at most half of it.</summary>
    /// <remarks>It is first asked for when the first plan has been made.</remarks>
    private TimeSpan EndOfSearch()
    {
        firstPlan ??= Elapsed;
        var kept = (firstPlan.Value * FirstPlansToEnd) - ShortEnd;
        return limit - TimeSpan.FromTicks(Math.Clamp(kept.Ticks, 0, limit.Ticks / 2));
    }

    /// <summary>Gives a last step the time that is left, but at least a little.</summary>
    /// <param name="step">Ends with its best so far when it is told to stop.</param>
    public void LastStep(Action<CancellationToken> step)
    {
        var (left, least) = (EndOfSearch() - Elapsed, (limit / 30) + ShortEnd);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, keepBest);
        stop.CancelAfter(left > least ? left : least);
        step(stop.Token);
        cancellation.ThrowIfCancellationRequested();
        HasStoppedLastStep |= stop.IsCancellationRequested;
    }

    /// <param name="isOver">Whether a search needs no more rounds.</param>
    /// <param name="mostPercent">Leaves the rest of the time to a later search.</param>
    public void Run<TSearch>(
        IReadOnlyList<TSearch> searches,
        Func<TSearch, bool> isOver,
        Action report,
        int mostPercent = 100
    )
        where TSearch : IWorkInRounds
    {
        var left = (EndOfSearch() * mostPercent * Share / 10_000) - Elapsed;
        if (left <= TimeSpan.Zero || Rounds >= settings.SearchRounds || searches.All(isOver))
        {
            return;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, keepBest);
        stop.CancelAfter(left);
        var waiting = new Queue<TSearch>(searches);
        try
        {
            report();
            while (!(Rounds >= settings.SearchRounds) && waiting.TryDequeue(out var search))
            {
                if (!isOver(search))
                {
                    stop.Token.ThrowIfCancellationRequested();
                    search.Round(stop.Token);
                    Rounds++;
                    waiting.Enqueue(search);
                    report();
                }
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // A stop keeps the best plan so far; a cancellation keeps nothing.
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
