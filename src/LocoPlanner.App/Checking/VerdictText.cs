namespace LocoPlanner.App;

/// <summary>A verdict on a hand-made roster in a few sentences, for the page and the command alike.</summary>
internal static class VerdictText
{
    public static Message[] Of(Verdict verdict) =>
        [
            verdict.IsLegal
                ? Message.Of(
                    $"""
                    The roster breaks no rule.
                    It uses {verdict.Locomotives:# locomotive|# locomotives} and {verdict.LightRunning.Km:N1} light km.
                    """
                )
                : Message.Of(
                    $"""
                    The roster has {verdict.Violations.Count:# violation|# violations}.
                    It uses {verdict.Locomotives:# locomotive|# locomotives} and {verdict.LightRunning.Km:N1} light km.
                    """
                ),
            verdict.Best.LightRunningProven
                ? Message.Of(
                    $"""
                    The optimum is {verdict.Best.Locomotives:# locomotive|# locomotives} and
                    {verdict.Best.LightRunning.Km:N1} light km.
                    """
                )
                : Message.Of(
                    $"""
                    The best plan found has {verdict.Best.Locomotives:# locomotive|# locomotives} and
                    {verdict.Best.LightRunning.Km:N1} light km.
                    """
                ),
            Message.Of(
                $"""
                The roster differs from it by {verdict.ExtraLocomotives:+0;-0;0} in locomotives and
                {verdict.ExtraLightKm:+#,0.0;-#,0.0;0.0} light km.
                """
            ),
            .. verdict.Uncovered + verdict.Best.Uncovered > 0
                ?
                [
                    Message.Of(
                        $"""
                        It leaves {verdict.Uncovered:# order|# orders} uncovered, against
                        {verdict.Best.Uncovered} in our plan.
                        """
                    ),
                ]
                : Array.Empty<Message>(),
        ];
}
