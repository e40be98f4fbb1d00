namespace LocoPlanner.App;

/// <summary>All the light runs from one station to another.</summary>
public sealed record LightFlow(string From, string To, int Runs, int RunsBack, Distance Length)
{
    /// <summary>The most km first.</summary>
    public static List<LightFlow> Of(IEnumerable<Leg> lightRuns)
    {
        var runs = lightRuns.ToLookup(leg => (leg.From, leg.To));
        return
        [
            .. runs.Select(pair => new LightFlow(
                    pair.Key.From,
                    pair.Key.To,
                    pair.Count(),
                    runs[(pair.Key.To, pair.Key.From)].Count(),
                    Distance.Sum(pair.Select(leg => leg.Length))
                ))
                .OrderByDescending(flow => flow.Length.Metres),
        ];
    }
}
