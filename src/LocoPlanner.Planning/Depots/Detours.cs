namespace LocoPlanner.Planning;

/// <summary>Visits in a row between two stations, before they have times.</summary>
/// <param name="Runs">The light run before each visit, and the one after the last.</param>
/// <param name="Minutes">Of the runs and the visits together.</param>
internal sealed record Detour(Offer[] Visits, Route[] Runs, int Minutes, long Metres)
{
    /// <summary>The first of the visits that are at its last depot.</summary>
    public int AtLastDepot { get; } = 1 + Array.FindLastIndex(Visits, visit => visit.Station != Visits[^1].Station);
}

/// <summary>The detours that are worth trying between any two stations, found when first asked for.</summary>
/// <remarks>
/// A beam search makes the rows of visits that start at a station. For each set of services, a pair of stations then
/// keeps the shortest few, the quickest, and those whose depots lie nearest to either end.
/// </remarks>
internal sealed class Detours(ServiceRules rules, int stations, bool isThorough)
{
    private readonly int shortestKept = (isThorough ? 16 : 1) * (rules.Services.Count <= 2 ? 3 : 1);
    private readonly int beamWidth = isThorough ? 1500 : 150;
    private readonly Sequence[][]?[] sequences = new Sequence[stations + 1][][];
    private readonly Detour[]?[]?[] found = new Detour[stations + 1][][];

    /// <summary>The shortest first. Either station may be <see cref="ServiceRules.Anywhere"/>.</summary>
    public Detour[] Between(int from, int to) =>
        (found[from + 1] ??= new Detour[stations + 1][])[to + 1] ??= Choose(from, to);

    private Detour[] Choose(int from, int to)
    {
        var chosen = new List<Ending>();
        var endings = new List<Ending>();
        foreach (var alike in sequences[from + 1] ??= SequencesFrom(from))
        {
            endings.Clear();
            foreach (var sequence in alike)
            {
                if (rules.Run(sequence.Offer.Station, to) is { } run)
                {
                    endings.Add(new Ending(sequence, run));
                }
            }

            chosen.AddRange(endings.Count == 0 ? [] : Worthwhile(endings));
        }

        return [.. chosen.Distinct().OrderBy(each => each.Metres).ThenBy(each => each.Sequence.Count).Select(DetourOf)];
    }

    private List<Ending> Worthwhile(List<Ending> endings)
    {
        endings.Sort((one, other) => one.Rank.CompareTo(other.Rank));
        List<Ending> kept =
        [
            endings[0],
            .. endings.Where(each => isThorough || !each.Sequence.Repeats).Take(shortestKept),
        ];
        kept.AddRange(endings.OrderBy(each => each.Minutes).Take(1 + (shortestKept / 4)));
        kept.Add(endings.MinBy(each => each.Sequence.FirstMetres)!);
        kept.Add(endings.MinBy(each => each.Run.Length.Metres)!);
        kept.Add(endings.MinBy(each => Math.Max(each.Sequence.LongestMetres, each.Run.Length.Metres))!);
        return kept;
    }

    /// <summary>Grouped by the services that they stand for.</summary>
    private Sequence[][] SequencesFrom(int from)
    {
        var all = new List<Sequence>();
        List<Sequence> level = [.. rules.Offers.Select(offer => Then(null, from, offer)).OfType<Sequence>()];
        for (int count = 1; level.Count > 0; count++)
        {
            all.AddRange(level);
            bool isLongest = count == rules.Services.Count + (isThorough ? 2 : 1);
            var longer = level.SelectMany(
                _ => isLongest ? [] : rules.Offers,
                (each, offer) => Then(each, each.Offer.Station, offer)
            );
            level = Beam(longer.OfType<Sequence>());
        }

        return [.. all.GroupBy(each => each.Services, (_, alike) => alike.ToArray())];
    }

    /// <summary>The best of each kind come first, so that a narrow beam still has every set of services.</summary>
    private List<Sequence> Beam(IEnumerable<Sequence> level)
    {
        var kinds = level
            .OrderBy(each => each.Metres)
            .GroupBy(each => (each.Services, each.Offer.Station, each.Repeats));
        var best = kinds.SelectMany(alike =>
            isThorough ? alike : alike.Take(2).Append(alike.MinBy(each => each.FirstMetres)!).Distinct()
        );
        var ranked = best.GroupBy(each => each.Services).SelectMany(alike => alike.Index());
        return [.. ranked.OrderBy(each => each.Index).Take(beamWidth).Select(each => each.Item)];
    }

    /// <summary>
    /// A service may be needed again to get further, or after a larger one that a depot does only at other hours.
    /// </summary>
    private Sequence? Then(Sequence? before, int station, Offer offer)
    {
        bool repeats = (offer.Services & ~(before?.Services ?? 0)) == 0;
        bool isIdle = repeats && (isThorough ? before!.HasHadHere(offer) : before!.Repeats || station == offer.Station);
        return isIdle || rules.Run(station, offer.Station) is not { } run
            ? null
            : new Sequence(before, offer, run, repeats);
    }

    private static Detour DetourOf(Ending ending)
    {
        var steps = new Sequence[ending.Sequence.Count];
        for (var step = ending.Sequence; step is not null; step = step.Before)
        {
            steps[step.Count - 1] = step;
        }

        Route[] runs = [.. steps.Select(step => step.Run), ending.Run];
        return new Detour(Array.ConvertAll(steps, step => step.Offer), runs, ending.Minutes, ending.Metres);
    }

    private sealed class Sequence(Sequence? before, Offer offer, Route run, bool repeats)
    {
        public Sequence? Before => before;
        public Offer Offer => offer;
        public Route Run => run;
        public int Count { get; } = 1 + (before?.Count ?? 0);
        public bool Repeats { get; } = repeats || before?.Repeats == true;
        public ulong Services { get; } = offer.Services | (before?.Services ?? 0);
        public int Minutes { get; } = (before?.Minutes ?? 0) + run.Minutes + offer.Service.Minutes;
        public long Metres { get; } = (before?.Metres ?? 0) + run.Length.Metres;
        public long FirstMetres { get; } = before?.FirstMetres ?? run.Length.Metres;
        public long LongestMetres { get; } = Math.Max(before?.LongestMetres ?? 0, run.Length.Metres);

        public bool HasHadHere(Offer other) =>
            offer.Station == other.Station && (offer == other || before?.HasHadHere(other) == true);
    }

    /// <summary>A sequence with its last light run.</summary>
    private sealed class Ending(Sequence sequence, Route run)
    {
        public Sequence Sequence => sequence;
        public Route Run => run;
        public int Minutes { get; } = sequence.Minutes + run.Minutes;
        public long Metres { get; } = sequence.Metres + run.Length.Metres;

        /// <summary>The shortest first, and of those the one with the fewest visits.</summary>
        public long Rank => (Metres << 8) + Math.Min(sequence.Count, byte.MaxValue);
    }
}
