namespace LocoPlanner.Files;

internal enum Liveness
{
    /// <summary>The text says nothing that is known.</summary>
    Unsaid,
    Live,
    Doubtful,
    NotLive,
}

/// <summary>Judges what a status, a remark or a heading says of the rows of one table.</summary>
internal sealed class StatusWords(Table table)
{
    private const int LongestStatus = 80;

    private static readonly Words OfTrains = Vocabulary.Cancelled.And(Vocabulary.NotRunning);
    private static readonly Words OfLocomotives = Vocabulary.Cancelled.And(Vocabulary.Withdrawn);

    private readonly Words notLive = table.Kind switch
    {
        TableKind.Orders => OfTrains,
        TableKind.Fleet => OfLocomotives,
        TableKind.Links => Vocabulary.Cancelled.And(Vocabulary.Closed),
        _ => Vocabulary.Cancelled,
    };

    /// <summary>For a locomotive or a repeating train, a date may say when the status holds.</summary>
    private readonly bool datesMatter = table.Kind != TableKind.Orders || table.Repeats;

    /// <summary>"Cancelled trains, September" is such a heading. "Cancelled trains are in red" is not.</summary>
    public bool IsHeading(string text) => IsAllAbout(notLive, text);

    public static bool IsLiveHeading(string text) => IsAllAbout(Vocabulary.Live, text);

    public bool IsFlag(Header header) => IsHeading(header.Text) || Vocabulary.LiveFlag.Has(header.Text);

    /// <summary>A cell under a header such as "Cancelled" or "Active".</summary>
    public Liveness OfFlag(Header header, string cell)
    {
        bool isYes = Vocabulary.Yes.Has(cell) || cell is "✓" or "✔";
        if (!IsHeading(header.Text))
        {
            return Vocabulary.No.Has(cell) ? Liveness.NotLive : OfRemark(cell);
        }

        return Vocabulary.No.Has(cell) ? Liveness.Unsaid
            : isYes || IsHeading(cell) || (!datesMatter && WrittenTime.TryParse(cell, out _)) ? Liveness.NotLive
            : Liveness.Doubtful;
    }

    /// <summary>A cell under any other header. "No" under "Confirmed" cancels nothing, but may mean to.</summary>
    public Liveness OfNote(Header header, string cell) =>
        (Vocabulary.No.Has(cell) && IsAllAbout(Vocabulary.Settled, header.Text))
        || (Vocabulary.Yes.Has(cell) && IsAllAbout(Vocabulary.Unsettled, header.Text))
            ? Liveness.Doubtful
        : char.IsAsciiDigit(cell[0]) ? Liveness.Unsaid
        : OfRemark(cell);

    public Liveness OfStatus(string cell)
    {
        if (notLive.Around(cell) is not var (before, after))
        {
            bool isLive = Vocabulary.Live.Around(cell) is ([], _) || Vocabulary.Yes.Has(cell);
            return isLive ? Liveness.Live : Liveness.Doubtful;
        }

        bool isHedged =
            cell.Contains('?')
            || after.Skip(IsLack(after) ? 1 : 0).Any(Vocabulary.Hedge.Has)
            || (datesMatter && cell.Any(char.IsAsciiDigit));
        return before.All(Vocabulary.Filler.Has) && !isHedged ? Liveness.NotLive : Liveness.Doubtful;
    }

    /// <summary>A remark such as "replaces cancelled F509" is about something else.</summary>
    public Liveness OfRemark(string cell)
    {
        if (cell.Length > LongestStatus)
        {
            return Liveness.Unsaid;
        }

        if (notLive.Around(cell) is not var (before, after) || !before.All(Vocabulary.Filler.Has))
        {
            return Vocabulary.Unsettled.IsIn(cell) ? Liveness.Doubtful : Liveness.Unsaid;
        }

        // A reason may follow, as in "cancelled due to works", but nothing that limits it.
        bool givesReason = (IsLack(after) || after.Any(Vocabulary.Because.Has)) && OfStatus(cell) == Liveness.NotLive;
        bool isPlain = givesReason || (after.All(Vocabulary.Filler.Has) && !cell.Contains('?'));
        return isPlain ? Liveness.NotLive : Liveness.Doubtful;
    }

    /// <summary>An id such as "45201 (cancelled)", or ~~45201~~, which is how plain text strikes through.</summary>
    public Liveness OfId(string cell) =>
        cell is ['~', '~', _, .., '~', '~'] ? Liveness.NotLive
        : cell is [_, .., '?'] ? Liveness.Doubtful
        : cell.Split([' ', '('], 2) is [_, var rest] && !rest.All(char.IsAsciiDigit) ? OfRemark(rest)
        : Liveness.Unsaid;

    /// <summary>"No wagons" is a reason, but "no. 45" is another train.</summary>
    private static bool IsLack(string[] words) =>
        words is [var first, var second]
        && Vocabulary.Lack.Has(first)
        && second.All(char.IsLetter)
        && !Vocabulary.Hedge.Has(second);

    private static bool IsAllAbout(Words words, string text) =>
        words.Around(text) is var (before, after)
        && before
            .Concat(after)
            .All(word => Vocabulary.Filler.Has(word) || word.All(char.IsAsciiDigit) || WrittenTime.MonthOf(word) > 0);
}
