using System.Globalization;

namespace LocoPlanner.Planning;

/// <summary>
/// A train number that runs on several days is known as <c>NUMBER@YYYY-MM-DD</c>, by its departure day as first
/// uploaded.
/// </summary>
public static class OrderIdentity
{
    /// <summary>The id without its day. Any other <c>@</c> is part of the number.</summary>
    public static string NumberOf(string id) => id is [_, .., '@', _, _, _, _, '-', _, _, '-', _, _] ? id[..^11] : id;

    public static string Dated(string number, WallTime departure) =>
        string.Create(CultureInfo.InvariantCulture, $"{number}@{departure.Local:yyyy-MM-dd}");
}
