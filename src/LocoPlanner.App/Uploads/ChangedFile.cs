namespace LocoPlanner.App;

/// <summary>An upload read as the successor of a revision.</summary>
internal sealed record ChangedFile(Revision Basis, Month Month, MonthDifference Difference, bool BringsNetwork)
{
    /// <summary>Fewer than this may go from a table without a question, unless they are all that it had.</summary>
    private const int ManyRows = 10;

    /// <summary>Why the file may have been meant to add to the month. Null if little of the month goes.</summary>
    public Message? Doubt { get; init; }

    public static Message? DoubtOf(Month before, Month after)
    {
        int orders = Lost(before.Orders, after.Orders, order => order.Id);
        int fleet = Lost(before.Fleet, after.Fleet, locomotive => locomotive.Id);
        var (old, links) = (before.Network.Links, after.Network.Links);
        int lostLinks = Lost(old, links, link => TrainLinks.Ends(link.From, link.To));
        return IsMuch(orders, before.Orders.Count)
                ? Message.Of($"The file lacks {orders} of the month's {before.Orders.Count:# order|# orders}.")
            : IsMuch(fleet, before.Fleet.Count)
                ? Message.Of($"The file lacks {fleet} of the fleet's {before.Fleet.Count:# locomotive|# locomotives}.")
            : IsMuch(lostLinks, old.Count)
                ? Message.Of($"The file lacks {lostLinks} of the network's {old.Count:# link|# links}.")
            : null;

        static int Lost<T, TKey>(IEnumerable<T> old, IEnumerable<T> kept, Func<T, TKey> key)
        {
            var keys = kept.Select(key).ToHashSet();
            return old.Count(each => !keys.Contains(key(each)));
        }

        static bool IsMuch(int lost, int of) => lost > 0 && (lost == of || (lost >= ManyRows && lost * 4 > of));
    }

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
