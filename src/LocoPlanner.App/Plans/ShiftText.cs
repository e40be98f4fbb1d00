namespace LocoPlanner.App;

internal static class ShiftText
{
    public static string Shifted(this Wording wording, int minutes) =>
        minutes < 0 ? wording[$"{-minutes} min earlier"] : wording[$"{minutes} min later"];

    public static string Offer(this Wording wording, ShiftOffer offer)
    {
        var (before, after) = (OrderIdentity.NumberOf(offer.Before), OrderIdentity.NumberOf(offer.After));
        string moves = string.Join(
            ", ",
            offer.Shifts.Select(shift => $"{OrderIdentity.NumberOf(shift.Order)} {wording.Shifted(shift.Minutes)}")
        );
        return wording[$"Keep the connection {before} → {after} by a shift: {moves}"];
    }
}
