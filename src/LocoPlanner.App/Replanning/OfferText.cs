namespace LocoPlanner.App;

/// <summary>The offers of a month under way, each in a sentence.</summary>
internal static class OfferText
{
    public static Message Of(ReplanChoice choice)
    {
        int changes = Math.Abs(choice.Difference.ChangedOrders);
        decimal km = Math.Abs(choice.Difference.LightKm);
        return choice.Difference switch
        {
            { ChangedOrders: > 0 } => Message.Of($"{changes:# more change saves|# more changes save} {km:#,0.#} km"),
            { ChangedOrders: 0 } => Message.Of($"As many changes can save {km:#,0.#} km"),
            { LightKm: >= 0 } => Message.Of($"{changes:# change fewer adds|# changes fewer add} {km:#,0.#} km"),
            _ => Message.Of($"{changes:# change fewer saves|# changes fewer save} {km:#,0.#} km"),
        };
    }

    public static string Offer(this Wording wording, SwapBack swap, Clock clock) =>
        wording[$"{swap.One} and {swap.Other} swap back on {wording.When(clock.Show(swap.Departure))}"];

    public static Message Of(Drift drift)
    {
        var (km, least) = (drift.LightRunning.Km, drift.Least.Km);
        return (km > least, drift.Proven) switch
        {
            (true, true) => Message.Of(
                $"From that day on the plan runs {km:N1} km light, {km - least:N1} km more than the least possible."
            ),
            (true, false) => Message.Of(
                $"From that day on the plan runs {km:N1} km light, {km - least:N1} km more than the best found."
            ),
            (false, true) => Message.Of($"From that day on the plan runs {km:N1} km light, the least possible."),
            (false, false) => Message.Of($"From that day on the plan runs {km:N1} km light, and no less was found."),
        };
    }
}
