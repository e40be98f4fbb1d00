using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>
/// A train number that runs on several days is known as <c>NUMBER@YYYY-MM-DD</c>, by its departure day as first
/// uploaded. Sections of one route on one day add <c>/1</c>, <c>/2</c> and so on.
/// </summary>
public static class OrderIdentity
{
    /// <summary>The id without its day and section. Any other <c>@</c> or <c>/</c> is part of the number.</summary>
    public static string NumberOf(string id)
    {
        var withoutDigits = id.AsSpan().TrimEnd("0123456789");
        var dated = withoutDigits.Length < id.Length && withoutDigits.EndsWith('/') ? withoutDigits[..^1] : id;
        return dated is [_, .., '@', _, _, _, _, '-', _, _, '-', _, _] ? id[..(dated.Length - 11)] : id;
    }

    public static string Dated(string number, WallTime departure) =>
        string.Create(CultureInfo.InvariantCulture, $"{number}@{departure.Local:yyyy-MM-dd}");
}
