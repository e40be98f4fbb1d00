using Quickenshtein;

namespace LocoPlanner.Files;

/// <summary>Guesses which name a mistyped one stands for.</summary>
internal static class NearestName
{
    private const int ShortestPart = 4;

    /// <summary>Null where even the nearest name has little in common with it.</summary>
    public static string? To(string name, IEnumerable<string> known)
    {
        string bare = CellText.Bare(name);
        return known
            .Select(other => (Name: other, Bare: CellText.Bare(other)))
            .Select(other => (other.Name, other.Bare, Edits: Levenshtein.GetDistance(bare, other.Bare)))
            .Where(other => IsClose(bare, other.Bare, other.Edits))
            .OrderBy(other => other.Edits)
            .ThenBy(other => other.Name, StringComparer.Ordinal)
            .Select(other => other.Name)
            .FirstOrDefault();
    }

    private static bool IsClose(string one, string other, int edits)
    {
        var (shorter, longer) = one.Length <= other.Length ? (one, other) : (other, one);
        bool isPart = shorter.Length >= ShortestPart && longer.Contains(shorter, StringComparison.Ordinal);
        return edits * 2 <= longer.Length || isPart;
    }
}
