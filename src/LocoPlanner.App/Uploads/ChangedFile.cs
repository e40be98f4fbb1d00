namespace LocoPlanner.App;

/// <summary>An upload read as the successor of a revision.</summary>
internal sealed record ChangedFile(Revision Basis, Month Month, MonthDifference Difference, bool BringsNetwork)
{
    public Message Description =>
        Message.Of(
            $"""
            Changed file ({Difference.Added.Count} new, {Difference.Cancelled.Count} cancelled,
            {Difference.Edited.Count} edited)
            """
        );

    /// <summary>The edits since the last file that concern an order in which this file differs.</summary>
    /// <param name="history">The newest first.</param>
    public List<Message> Overrules(IEnumerable<Revision> history)
    {
        var differing = Difference
            .Added.Concat(Difference.Cancelled)
            .Concat(Difference.Edited.Select(edit => edit.After))
            .SelectMany(order => new[] { order.Id, OrderIdentity.NumberOf(order.Id) })
            .ToHashSet();
        return
        [
            .. history
                .Select(revision => revision.Description)
                .TakeWhile(edit => edit.Template != Description.Template)
                .Where(Concerns),
        ];

        bool Concerns(Message edit) =>
            edit.Values is [var subject, ..]
            && (subject is Message first ? Concerns(first) : subject is string order && differing.Contains(order));
    }
}
