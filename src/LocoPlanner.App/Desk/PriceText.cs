namespace LocoPlanner.App;

internal static class PriceText
{
    /// <summary>Only the figures that move, the gravest first.</summary>
    public static string Cost(this Wording wording, Consequence cost, int onOtherLocomotives)
    {
        string?[] parts =
        [
            cost.Uncovered > 0 ? wording[$"{cost.Uncovered} more uncovered"] : null,
            cost.Uncovered < 0 ? wording[$"{-cost.Uncovered} fewer uncovered"] : null,
            cost.Locomotives > 0 ? wording[$"{cost.Locomotives:# more locomotive|# more locomotives}"] : null,
            cost.Locomotives < 0 ? wording[$"{-cost.Locomotives:# locomotive|# locomotives} freed"] : null,
            cost.LightKm == 0 ? wording[$"same light km"] : wording[$"{wording.Signed(cost.LightKm)} km light"],
            onOtherLocomotives > 0 ? wording[$"{onOtherLocomotives:# train moves|# trains move}"] : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    public static string Cost(this Wording wording, Price price) =>
        wording.Cost(price.Cost, price.Changes.OnOtherLocomotives);

    /// <summary>As badges and the diagram colour it.</summary>
    public static string ToneOf(Consequence cost) =>
        cost.Uncovered > 0 ? "bad"
        : cost.Locomotives > 0 ? "warn"
        : "good";
}
