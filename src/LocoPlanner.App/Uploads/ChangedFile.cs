namespace LocoPlanner.App;

/// <summary>An upload read as the successor of a revision.</summary>
internal sealed record ChangedFile(Revision Basis, Month Month, MonthDifference Difference, bool BringsNetwork)
{
    public Message Description => Message.Of($"Changed file: {Difference.Added.Count} new, {Difference.Cancelled.Count} cancelled, {Difference.Edited.Count} edited");
}
