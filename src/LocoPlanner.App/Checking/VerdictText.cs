namespace LocoPlanner.App;

/// <summary>A verdict on a hand-made roster in a few sentences, for the page and the command alike.</summary>
internal static class VerdictText
{
    public static Message[] Of(Verdict verdict)
    {
        Message[] always = [Use(verdict), Best(verdict.Best), Difference(verdict)];
        return verdict.Uncovered + verdict.Best.Uncovered > 0 ? [.. always, Uncovered(verdict)] : always;
    }

    private static Message Use(Verdict verdict)
    {
        var (locomotives, km) = (verdict.Locomotives, verdict.LightRunning.Km);
        return verdict.IsLegal
            ? Message.Of(
                $"The roster breaks no rule. It uses {locomotives:# locomotive|# locomotives} and {km:N1} light km."
            )
            : Message.Of(
                $"""
                The roster has {verdict.Violations.Count:# violation|# violations}.
                It uses {locomotives:# locomotive|# locomotives} and {km:N1} light km.
                """
            );
    }

    private static Message Best(PlanSummary best)
    {
        var (locomotives, km) = (best.Locomotives, best.LightRunning.Km);
        return best.LightRunningProven
            ? Message.Of($"The optimum is {locomotives:# locomotive|# locomotives} and {km:N1} light km.")
            : Message.Of($"The best plan found has {locomotives:# locomotive|# locomotives} and {km:N1} light km.");
    }

    private static Message Difference(Verdict verdict) =>
        Message.Of(
            $"""
            The roster differs from it by {verdict.ExtraLocomotives:+0;-0;0} in locomotives and
            {verdict.ExtraLightKm:+#,0.0;-#,0.0;0.0} light km.
            """
        );

    private static Message Uncovered(Verdict verdict) =>
        Message.Of(
            $"It leaves {verdict.Uncovered:# order|# orders} uncovered, against {verdict.Best.Uncovered} in our plan."
        );
}
