namespace LocoPlanner.Planning;

/// <summary>What random delays do to a plan whose rosters are kept, on average over the replays.</summary>
/// <param name="LateTrains">Those that leave at least a minute late, for want of a locomotive.</param>
/// <param name="LateMinutes">By which all trains together leave late.</param>
public sealed record ReplayedDelays(decimal LateTrains, decimal LateMinutes);

/// <summary>Replays a plan with each train late by an exponentially distributed time.</summary>
/// <remarks>
/// Unlike the knock-on, a delay runs on from train to train here, and a train waits for its last locomotive. A
/// train's delay depends only on its id and the replay's number, so two plans of a month meet the very same delays.
/// In a cycle, each replay is the period after the one before.
/// </remarks>
internal static class DelayReplay
{
    public const int Replays = 1000;

    public static ReplayedDelays Of(Timetable timetable, IReadOnlyList<Roster> rosters, CancellationToken cancellation)
    {
        var connections = new List<SlackConnection>();
        new KnockOnMeasure(timetable).ForEachConnection(rosters, connections.Add);
        var into = connections.ToLookup(connection => connection.After.Index);
        SlackConnection[][] before = [.. timetable.Trains.Select(train => into[train.Index].ToArray())];
        ulong[] seeds = [.. timetable.Trains.Select(train => SeedOf(train.Id))];

        var late = new int[seeds.Length];
        var lateBefore = new int[seeds.Length];
        var (trains, minutes) = (0L, 0L);
        for (uint replay = 0; replay < Replays; replay++)
        {
            cancellation.ThrowIfCancellationRequested();
            (late, lateBefore) = (lateBefore, late);
            for (int train = 0; train < seeds.Length; train++)
            {
                int waits = 0;
                foreach (var connection in before[train])
                {
                    int arrives = (connection.Laps == 0 ? late : lateBefore)[connection.Before.Index];
                    waits = Math.Max(waits, arrives - Math.Max(0, connection.Slack));
                }

                (trains, minutes) = (trains + Math.Sign(waits), minutes + waits);
                late[train] = waits + Delay(seeds[train], replay, timetable.Settings.MeanDelayMinutes);
            }
        }

        return new ReplayedDelays((decimal)trains / Replays, (decimal)minutes / Replays);
    }

    /// <summary>FNV-1a, as a string's own hash differs from one process to the next.</summary>
    private static ulong SeedOf(string id) =>
        id.Aggregate(0xCBF29CE484222325UL, (hash, letter) => unchecked((hash ^ letter) * 0x100000001B3UL));

    /// <summary>By SplitMix64, which gives any number of its sequence at once.</summary>
    private static int Delay(ulong seed, uint replay, int mean)
    {
        unchecked
        {
            ulong bits = seed + (replay * 0x9E3779B97F4A7C15UL);
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9UL;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBUL;
            double uniform = (((bits ^ (bits >> 31)) >> 11) + 0.5) / (1L << 53);
            return (int)Math.Round(-mean * Math.Log(uniform));
        }
    }
}
