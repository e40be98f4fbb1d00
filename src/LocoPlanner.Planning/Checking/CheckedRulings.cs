namespace LocoPlanner.Planning;

/// <summary>The planner's rulings as the checker reads them.</summary>
internal sealed class CheckedRulings
{
    private readonly Dictionary<string, string> keptAfter = [];
    private readonly Dictionary<string, string> keptBefore = [];
    private readonly ILookup<string, string> forbidden;
    private readonly int tow;

    private CheckedRulings(CheckedMonth month, IEnumerable<ConnectionChoice> kept)
    {
        tow = month.Settings.UnlimitedTow ? int.MaxValue : month.Settings.Tow;
        forbidden = Of(month, ConnectionRule.Forbid).ToLookup(choice => choice.Before, choice => choice.After);
        foreach (var choice in kept)
        {
            keptAfter[choice.Before] = choice.After;
            keptBefore[choice.After] = choice.Before;
        }
    }

    public static CheckedRulings All(CheckedMonth month) => new(month, Of(month, ConnectionRule.Keep));

    /// <summary>
    /// In a re-plan, a chain of kept connections may be given up once it has begun or become impossible.
    /// </summary>
    public static CheckedRulings Binding(CheckedMonth month)
    {
        var all = All(month);
        return month.Now is null ? all : new(month, Of(month, ConnectionRule.Keep).Where(IsBinding));

        bool IsBinding(ConnectionChoice choice)
        {
            var chain = all.Chain(choice.Before).Select(id => month.Find(id)!).ToList();
            return all.KeptAfter(choice.Before) == choice.After
                && chain.TrueForAll(order => order.Locos == 1 && !month.HasDeparted(order))
                && chain[0]
                    .Types.Any(type =>
                        chain.Zip(chain.Skip(1)).All(pair => month.Connects(type, pair.First, pair.Second))
                    );
        }
    }

    public string? KeptAfter(string order) => keptAfter.GetValueOrDefault(order);

    public string? KeptBefore(string order) => keptBefore.GetValueOrDefault(order);

    public bool Forbid(string before, string after) => forbidden[before].Contains(after);

    public int RoomInTow(string order) => keptAfter.ContainsKey(order) || keptBefore.ContainsKey(order) ? 0 : tow;

    private static IEnumerable<ConnectionChoice> Of(CheckedMonth month, ConnectionRule rule) =>
        month.Month.Connections.Where(choice => choice.Rule == rule);

    /// <summary>Delays can have turned kept connections into a ring, so no order is listed twice.</summary>
    private List<string> Chain(string order)
    {
        List<string> chain = [order];
        while (KeptBefore(chain[0]) is { } before && !chain.Contains(before))
        {
            chain.Insert(0, before);
        }

        while (KeptAfter(chain[^1]) is { } after && !chain.Contains(after))
        {
            chain.Add(after);
        }

        return chain;
    }
}
