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
        int retimed = kinds.GetValueOrDefault(ChangeKind.Retimed);
        int lost = changes.Changed.Count(change => change.After.Count == 0);
        int covered = kinds.GetValueOrDefault(ChangeKind.Covered);
        Message?[] sentences =
        [
            lost > 0 ? Message.Of($"{lost:# order loses its locomotive|# orders lose their locomotives}.") : null,
            covered > 0 ? Message.Of($"{covered:# uncovered order gets|# uncovered orders get} a locomotive.") : null,
            retimed > 0 ? Message.Of($"{retimed:# order is|# orders are} only retimed.") : null,
            Counts(changes, kinds.GetValueOrDefault(ChangeKind.Reconnected)),
        ];
        return sentences.OfType<Message>().Aggregate((first, second) => Message.Of($"{first} {second}"));
    }

    private static Message Minimum(PlanSummary summary) =>
        summary.WindowCost > 0 ? Message.Of($"proven minimum with the window") : Message.Of($"proven minimum");

    private static Message Counts(PlanChanges changes, int reconnected) =>
        changes.IsEmpty
            ? Message.Of($"Nothing changes.")
            : Message.Of(
                $"""
                {reconnected:# order gets|# orders get} a new connection, {changes.New.Count} new,
                {changes.Cancelled.Count} cancelled. The work of {changes.Locomotives.Count:# locomotive|# locomotives}
                changes, with {changes.AddedLocomotives} added.
                {OnOtherLocomotives(changes.OnOtherLocomotives)}
                """
            );

    public static Message OnOtherLocomotives(int trains) =>
        Message.Of($"{trains:# train goes|# trains go} to another locomotive.");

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
