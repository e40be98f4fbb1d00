namespace LocoPlanner.Planning;

/// <summary>
/// A point in time, in whole minutes since 1970: in UTC if the plan has a time zone, on the wall clock if not.
/// </summary>
public readonly record struct Moment(int Minutes) : IComparable<Moment>
{
    public static Moment operator +(Moment moment, int minutes) => new(moment.Minutes + minutes);

    public static Moment operator -(Moment moment, int minutes) => new(moment.Minutes - minutes);

    /// <summary>The minutes from the earlier moment to the later.</summary>
    public static int operator -(Moment later, Moment earlier) => later.Minutes - earlier.Minutes;

    public static bool operator <(Moment left, Moment right) => left.Minutes < right.Minutes;

    public static bool operator >(Moment left, Moment right) => left.Minutes > right.Minutes;

    public static bool operator <=(Moment left, Moment right) => left.Minutes <= right.Minutes;

    public static bool operator >=(Moment left, Moment right) => left.Minutes >= right.Minutes;

    public int CompareTo(Moment other) => Minutes.CompareTo(other.Minutes);
}
