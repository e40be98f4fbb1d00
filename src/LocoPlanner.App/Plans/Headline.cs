namespace LocoPlanner.App;

/// <summary>A plan or its progress in one line, for the pages and the commands alike.</summary>
internal static class Headline
{
    public static Message Of(PlanSummary summary, bool isReplan) =>
        Message.Of(
            $"""
            {summary.Orders:# order|# orders}, {summary.Locomotives:# locomotive|# locomotives}
            ({Quality(summary, isReplan)}), {summary.LightRunning.Km:N1} light km
            """
        );

    public static Message Quality(PlanSummary summary, bool isReplan) =>
        summary.Uncovered > 0 ? Message.Of($"{summary.Uncovered:# order|# orders} uncovered")
        : summary.SpareLocomotives > 0 ? Message.Of($"{summary.SpareLocomotives} spare")
        : summary.IsProvenMinimum || (summary.LocomotivesProven && !isReplan) ? Minimum(summary)
        : summary.LocomotivesProven ? Message.Of($"fewest added, proven")
        : Message.Of($"at most {summary.Gap} above the minimum");

    /// <summary>An order that loses or gains its locomotive has no new connection, so it is told apart.</summary>
    public static Message Of(PlanChanges changes)
    {
        var kinds = ChangeLine.In(changes).CountBy(line => line.Kind).ToDictionary();
        int lost = changes.Changed.Count(change => change.After.Count == 0);
        Message?[] sentences =
        [
            IfAny(lost, count => $"{count:# order loses its locomotive|# orders lose their locomotives}."),
            OfKind(ChangeKind.Covered, count => $"{count:# uncovered order gets|# uncovered orders get} a locomotive."),
            OfKind(ChangeKind.Retimed, count => $"{count:# order is|# orders are} only retimed."),
            OfKind(ChangeKind.Reconnected, count => $"{count:# order gets|# orders get} a new connection."),
            IfAny(changes.New.Count, count => $"{count:# order is|# orders are} new."),
            IfAny(changes.Cancelled.Count, count => $"{count:# order is|# orders are} cancelled."),
            IfAny(changes.Locomotives.Count, count => $"The work of {count:# locomotive|# locomotives} changes."),
            IfAny(changes.AddedLocomotives, count => $"{count:# locomotive is|# locomotives are} added."),
            changes.IsEmpty ? Message.Of($"Nothing changes.") : OnOtherLocomotives(changes.OnOtherLocomotives),
        ];
        return sentences.OfType<Message>().Aggregate((first, second) => Message.Of($"{first} {second}"));

        Message? OfKind(ChangeKind kind, Func<int, FormattableString> text) =>
            IfAny(kinds.GetValueOrDefault(kind), text);

        static Message? IfAny(int count, Func<int, FormattableString> text) =>
            count == 0 ? null : Message.Of(text(count));
    }

    private static Message Minimum(PlanSummary summary) =>
        summary.WindowCost > 0 ? Message.Of($"proven minimum with the window") : Message.Of($"proven minimum");

    public static Message OnOtherLocomotives(int trains) =>
        trains == 0
            ? Message.Of($"No train goes to another locomotive.")
            : Message.Of($"{trains:# train goes|# trains go} to another locomotive.");

    public static Message Of(PlanProgress progress) =>
        progress.Stage switch
        {
            PlanStage.Routes => Message.Of($"Finding the light-engine routes"),
            PlanStage.Window => Message.Of($"Working out what the window costs"),
            PlanStage.Checking => Message.Of($"Checking the plan"),
            PlanStage.Improving => Message.Of($"Looking for a better plan"),
            _ => Message.Of($"Building the rosters"),
        };

    public static Message Of(BestSoFar best) =>
        best.Uncovered > 0
            ? Message.Of(
                $"""
                Best so far: {best.Uncovered:# order|# orders} uncovered, {best.Locomotives:# locomotive|# locomotives},
                {best.LightRunning.Km:N1} light km.
                """
            )
            : Message.Of(
                $"""
                Best so far: {best.Locomotives:# locomotive|# locomotives} (at least {best.LowerBound} needed),
                {best.LightRunning.Km:N1} light km.
                """
            );
}
