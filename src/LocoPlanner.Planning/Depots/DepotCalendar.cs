using System.Numerics;

namespace LocoPlanner.Planning;

/// <summary>The minutes in which one depot row is open and has a free place, as one bit for each.</summary>
internal sealed class DepotCalendar
{
    private readonly Moment first;
    private readonly int length;
    private readonly int? places;
    private readonly ulong[] closed;

    /// <summary>Closed or full.</summary>
    private readonly ulong[] blocked;

    /// <summary>The minutes in which at least one place is taken, those in which two are, and so on.</summary>
    private readonly List<ulong[]> taken = [];

    public DepotCalendar(Depot depot, IEnumerable<DateOnly> closedDays, Clock clock, Moment first, Moment end)
    {
        this.first = first;
        length = end - first;
        places = depot.Places;
        closed = new ulong[(length / 64) + 1];
        Array.Fill(closed, ulong.MaxValue);
        for (var day = clock.DayOf(first).AddDays(-1); day <= clock.DayOf(end); day = day.AddDays(1))
        {
            var (opens, closes) = depot.HoursOn(day, clock);
            SetClosed(opens, depot.OpensOn(day.DayOfWeek) ? closes : opens, isClosed: false);
        }

        foreach (var day in closedDays)
        {
            SetClosed(clock.StartOf(day), clock.StartOf(day.AddDays(1)), isClosed: true);
        }

        blocked = [.. closed];
    }

    public bool IsOpen(Moment start, Moment end) => IsClear(closed, start, end);

    public bool IsFree(Moment start, Moment end) => IsClear(blocked, start, end);

    /// <summary>The last start, between two, at which a visit has a place throughout.</summary>
    public Moment? Latest(Moment earliest, Moment latest, int minutes)
    {
        int least = Math.Max(0, earliest - first);
        for (int start = Math.Min(latest - first, length - minutes); start >= least; )
        {
            int obstacle = FirstSet(blocked, start, start + minutes);
            if (obstacle < 0)
            {
                return first + start;
            }

            start = obstacle - minutes;
        }

        return null;
    }

    /// <summary>The first start, between two, at which a visit has a place throughout.</summary>
    public Moment? Earliest(Moment earliest, Moment latest, int minutes)
    {
        int most = Math.Min(latest - first, length - minutes);
        for (int start = Math.Max(0, earliest - first); start <= most; )
        {
            int obstacle = LastSet(start, start + minutes);
            if (obstacle < 0)
            {
                return first + start;
            }

            start = obstacle + 1;
        }

        return null;
    }

    public void Take(Moment start, Moment end)
    {
        var (from, to) = Span(start, end);
        for (int word = from / 64; places is not null && word * 64 < to; word++)
        {
            ulong carry = Mask(word, from, to);
            for (int level = 0; carry != 0; level++)
            {
                if (level == taken.Count)
                {
                    taken.Add(new ulong[closed.Length]);
                }

                (taken[level][word], carry) = (taken[level][word] | carry, taken[level][word] & carry);
            }

            Block(word);
        }
    }

    public void Release(Moment start, Moment end)
    {
        var (from, to) = Span(start, end);
        for (int word = from / 64; places is not null && word * 64 < to; word++)
        {
            ulong left = Mask(word, from, to);
            for (int level = taken.Count - 1; level >= 0; level--)
            {
                (taken[level][word], left) = (taken[level][word] & ~left, left & ~taken[level][word]);
            }

            Block(word);
        }
    }

    /// <summary>The bits of a word that lie in a span of minutes.</summary>
    private static ulong Mask(int word, int from, int to)
    {
        int low = Math.Max(0, from - (word * 64));
        int high = Math.Min(64, to - (word * 64));
        return high <= low ? 0 : (ulong.MaxValue >> (64 - (high - low))) << low;
    }

    private static int FirstSet(ulong[] bits, int from, int to)
    {
        for (int word = from / 64; word * 64 < to; word++)
        {
            if (bits[word] != 0 && (bits[word] & Mask(word, from, to)) is var set and not 0)
            {
                return (word * 64) + BitOperations.TrailingZeroCount(set);
            }
        }

        return -1;
    }

    private int LastSet(int from, int to)
    {
        for (int word = (to - 1) / 64; word >= from / 64; word--)
        {
            if (blocked[word] != 0 && (blocked[word] & Mask(word, from, to)) is var set and not 0)
            {
                return (word * 64) + BitOperations.Log2(set);
            }
        }

        return -1;
    }

    private bool IsClear(ulong[] bits, Moment start, Moment end) =>
        start >= first && end - first <= length && FirstSet(bits, start - first, end - first) < 0;

    private (int From, int To) Span(Moment start, Moment end) =>
        (Math.Clamp(start - first, 0, length), Math.Clamp(end - first, 0, length));

    private void Block(int word) =>
        blocked[word] = closed[word] | (taken.Count < places ? 0 : taken[places!.Value - 1][word]);

    private void SetClosed(Moment start, Moment end, bool isClosed)
    {
        var (from, to) = Span(start, end);
        for (int word = from / 64; word * 64 < to; word++)
        {
            closed[word] = isClosed ? closed[word] | Mask(word, from, to) : closed[word] & ~Mask(word, from, to);
        }
    }
}
