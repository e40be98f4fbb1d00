namespace LocoPlanner.App;

internal static class ShiftText
{
    public static string Shifted(this Wording wording, int minutes) =>
        minutes < 0 ? wording[$"{-minutes} min earlier"] : wording[$"{minutes} min later"];

    public static string Offer(this Wording wording, ShiftOffer offer)
    {
        string moves = string.Join(
            ", ",
            offer.Shifts.Select(shift => $"{shift.Order} {wording.Shifted(shift.Minutes)}")
        );
        return wording[$"Keep the connection {offer.Before} → {offer.After} by a shift: {moves}"];
    }
}
