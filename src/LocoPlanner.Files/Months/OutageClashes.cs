using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Finds the outages that contradict each other, whether they come from a file or were typed.</summary>
public static class OutageClashes
{
    /// <summary>Two of one locomotive may overlap, unless they name different stations or begin together.</summary>
    /// <returns>A problem at the later of each pair.</returns>
    public static IEnumerable<Problem> Among(IEnumerable<Outage> outages)
    {
        foreach (var own in outages.GroupBy(outage => outage.Locomotive))
        {
            Outage? previous = null;
            Outage? lastToLeave = null;
            foreach (var outage in own.OrderBy(outage => outage.From.Local))
            {
                // Pages and the API know an outage by its locomotive and its start.
                if (previous?.From == outage.From)
                {
                    var cause = Message.Of($"{own.Key} has another outage from {outage.From}. Make the two into one.");
                    yield return new Problem(cause, outage.File, outage.Row, "from");
                }
                else if (lastToLeave is not null && IsElsewhereMeanwhile(lastToLeave, outage))
                {
                    var cause = Message.Of(
                        $"""
                        {own.Key} cannot be at {outage.Station} from {outage.From}: its outage at {lastToLeave.Station}
                        from {lastToLeave.From} has not ended by then.
                        """
                    );
                    yield return new Problem(cause, outage.File, outage.Row, "station");
                }

                previous = outage;
                if (outage.Station is not null && (lastToLeave is null || EndsLater(outage, lastToLeave)))
                {
                    lastToLeave = outage;
                }
            }
        }
    }

    private static bool IsElsewhereMeanwhile(Outage earlier, Outage later)
    {
        bool overlap = earlier.Until is not { } end || end.MinutesSince(later.From) > 0;
        return overlap && later.Station is not null && later.Station != earlier.Station;
    }

    private static bool EndsLater(Outage one, Outage other) =>
        other.Until is { } otherEnd && (one.Until is not { } end || end.MinutesSince(otherEnd) > 0);
}
