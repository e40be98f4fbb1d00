namespace LocoPlanner.Planning;

/// <summary>The aims that a flow can see, the highest first.</summary>
internal enum Aim
{
    Uncovered,
    Locomotives,
    Changes,
    Metres,
}

/// <summary>The aims in their strict order. Less is better.</summary>
/// <param name="Unheeded">The assigned orders that their locomotives do not haul, and fixed visits not made.</param>
/// <param name="Locomotives">Those that count: none under a cap, and in a re-plan only the added ones.</param>
/// <param name="Changes">The changed orders of a re-plan. None where they have a price in metres.</param>
/// <param name="Metres">Run light, and that price.</param>
internal readonly record struct Score(int Unheeded, int Uncovered, int Locomotives, int Changes, long Metres)
    : IComparable<Score>
{
    /// <summary>The booked visits that a re-plan does not keep. They rank between the changes and the metres.</summary>
    public int MovedVisits { get; init; }

    /// <summary>The last aim.</summary>
    public int Visits { get; init; }

    /// <summary>The aims down to the locomotives.</summary>
    public Score Fleet => new(Unheeded, Uncovered, Locomotives, 0, 0);

    public Score WithoutMetres => this with { Metres = 0, Visits = 0 };

    /// <summary>Of parts that share nothing.</summary>
    public static Score operator +(Score left, Score right) =>
        new(
            left.Unheeded + right.Unheeded,
            left.Uncovered + right.Uncovered,
            left.Locomotives + right.Locomotives,
            left.Changes + right.Changes,
            left.Metres + right.Metres
        )
        {
            MovedVisits = left.MovedVisits + right.MovedVisits,
            Visits = left.Visits + right.Visits,
        };

    /// <summary>The best that a plan with so many uncovered orders and locomotives could be.</summary>
    public static Score AtBest(int uncovered, int locomotives) => new(0, uncovered, locomotives, 0, 0);

    public long Of(Aim aim) =>
        aim switch
        {
            Aim.Uncovered => Uncovered,
            Aim.Locomotives => Locomotives,
            Aim.Changes => Changes,
            _ => Metres,
        };

    public Score With(Aim aim, long amount) =>
        aim switch
        {
            Aim.Uncovered => this with { Uncovered = (int)amount },
            Aim.Locomotives => this with { Locomotives = (int)amount },
            Aim.Changes => this with { Changes = (int)amount },
            _ => this with { Metres = amount },
        };

    /// <summary>With none of that aim, or of any lower one.</summary>
    public Score Above(Aim aim) => aim == Aim.Metres ? WithoutMetres : Above(aim + 1).With(aim, 0);

    public Score DownTo(Aim aim) => Above(aim).With(aim, Of(aim));

    /// <summary>The highest aim in which it has more than a bound, or else the lowest.</summary>
    public Aim FirstAimAbove(Score bound) =>
        Uncovered > bound.Uncovered ? Aim.Uncovered
        : Locomotives > bound.Locomotives ? Aim.Locomotives
        : Changes > bound.Changes ? Aim.Changes
        : Aim.Metres;

    public static Score Max(Score one, Score other) => one < other ? other : one;

    public static bool operator <(Score left, Score right) => left.CompareTo(right) < 0;

    public static bool operator >(Score left, Score right) => left.CompareTo(right) > 0;

    public static bool operator <=(Score left, Score right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Score left, Score right) => left.CompareTo(right) >= 0;

    /// <summary>The record's own would print <see cref="Fleet"/>, and so never end.</summary>
    public override string ToString() =>
        (Unheeded, Uncovered, Locomotives, Changes, MovedVisits, Metres, Visits).ToString();

    public int CompareTo(Score other) =>
        Unheeded != other.Unheeded ? Unheeded.CompareTo(other.Unheeded)
        : Uncovered != other.Uncovered ? Uncovered.CompareTo(other.Uncovered)
        : Locomotives != other.Locomotives ? Locomotives.CompareTo(other.Locomotives)
        : Changes != other.Changes ? Changes.CompareTo(other.Changes)
        : MovedVisits != other.MovedVisits ? MovedVisits.CompareTo(other.MovedVisits)
        : Metres != other.Metres ? Metres.CompareTo(other.Metres)
        : Visits.CompareTo(other.Visits);
}
