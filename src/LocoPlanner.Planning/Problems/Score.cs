namespace LocoPlanner.Planning;

/// <summary>The aims in their strict order. Less is better.</summary>
/// <param name="Unheeded">The assigned orders that their locomotives do not haul.</param>
/// <param name="Locomotives">Those that count: none under a cap, and in a re-plan only the added ones.</param>
/// <param name="Changes">The changed orders of a re-plan. None where they have a price in metres.</param>
/// <param name="Metres">Run light, and that price.</param>
internal readonly record struct Score(int Unheeded, int Uncovered, int Locomotives, int Changes, long Metres)
    : IComparable<Score>
{
    /// <summary>The aims down to the locomotives.</summary>
    public Score Fleet => this with { Changes = 0, Metres = 0 };

    public Score WithoutMetres => this with { Metres = 0 };

    /// <summary>The best that a plan with so many uncovered orders and locomotives could be.</summary>
    public static Score AtBest(int uncovered, int locomotives) => new(0, uncovered, locomotives, 0, 0);

    public static Score Max(Score one, Score other) => one < other ? other : one;

    public static bool operator <(Score left, Score right) => left.CompareTo(right) < 0;

    public static bool operator >(Score left, Score right) => left.CompareTo(right) > 0;

    public static bool operator <=(Score left, Score right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Score left, Score right) => left.CompareTo(right) >= 0;

    public int CompareTo(Score other) =>
        Unheeded != other.Unheeded ? Unheeded.CompareTo(other.Unheeded)
        : Uncovered != other.Uncovered ? Uncovered.CompareTo(other.Uncovered)
        : Locomotives != other.Locomotives ? Locomotives.CompareTo(other.Locomotives)
        : Changes != other.Changes ? Changes.CompareTo(other.Changes)
        : Metres.CompareTo(other.Metres);
}
