namespace LocoPlanner.App;

/// <summary>A further change that would improve the draft.</summary>
public sealed record DraftOffer(MonthEdit Edit, string Text, string Price, string Tone);

/// <summary>Finds the offers that the desk makes unasked. The review has the others.</summary>
/// <param name="view">A re-plan of the month as it stands.</param>
internal sealed class DraftOffers(PlanView view, Plan basis, Wording wording)
{
    /// <summary>A few minutes' shift of the next train often saves what a delay has broken.</summary>
    public DraftOffer? Shift(CancellationToken cancellation)
    {
        if (Shifts.ThatSaveConnections(view.Month, basis, view.Plan, cancellation) is not [var first, ..])
        {
            return null;
        }

        return new DraftOffer(
            MonthEdit.Shift(first, view.Plan.Settings.TimeZone),
            wording.Offer(first),
            PriceOf(first.Cost, returned: -first.OnOtherLocomotives),
            PriceText.ToneOf(first.Cost)
        );
    }

    /// <summary>A repair often leaves two locomotives on each other's trains for the rest of the month.</summary>
    public DraftOffer? SwapBack()
    {
        if (Replans.SwapsBack(view.Month, basis, view.Plan, most: 1) is not [var best])
        {
            return null;
        }

        return new DraftOffer(
            MonthEdit.SwapBack(best, view.Plan.Settings),
            wording.Offer(best, view.Clock),
            PriceOf(best.Cost, best.Returned),
            PriceText.ToneOf(best.Cost)
        );
    }

    private string PriceOf(Consequence cost, int returned) =>
        returned > 0
            ? $"{wording.Cost(cost, onOtherLocomotives: 0)} · {wording[$"{returned:# train returns|# trains return}"]}"
            : wording.Cost(cost, onOtherLocomotives: -returned);
}
