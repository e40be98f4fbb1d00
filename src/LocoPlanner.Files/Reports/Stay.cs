using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A time in which a locomotive stands at a station, in service. Diagrams write the station there.</summary>
/// <param name="From">Null before its first leg.</param>
/// <param name="Until">Null after its last.</param>
public sealed record Stay(string Station, Moment? From, Moment? Until)
{
    /// <summary>The gaps between the legs, less the outages.</summary>
    /// <param name="outages">In order of time.</param>
    public static IEnumerable<Stay> Between(IReadOnlyList<Leg> legs, IReadOnlyList<OutageBand> outages)
    {
        for (int gap = 0; gap <= legs.Count && legs.Count > 0; gap++)
        {
            var (before, after) = (legs.ElementAtOrDefault(gap - 1), legs.ElementAtOrDefault(gap));
            var (free, leaves) = (before?.Arrival, after?.Departure);
            string station = before?.To ?? after!.From;
            bool returns = true;
            foreach (var outage in outages.TakeWhile(outage => leaves is null || outage.From < leaves))
            {
                if (before is not null && free <= outage.From)
                {
                    yield return new Stay(station, free, outage.From);
                }

                if (outage.Until is not { } back)
                {
                    returns = false;
                    break;
                }

                if (!(free > back))
                {
                    (free, station) = (back, outage.Outage.Station ?? station);
                }
            }

            if (returns && !(free > leaves))
            {
                yield return new Stay(after?.From ?? station, free, leaves);
            }
        }
    }
}
