namespace LocoPlanner.Planning;

/// <summary>Chooses what a locomotive does until its outage. Its own earlier orders are not always best: taking another's can free that one for the rest.</summary>
/// <remarks>
/// Duties are tried in order of how often they leave the earlier rosters, and a flow plans the other locomotives around each.
/// For one outage in a small month that tries them all. A larger month gets a fixed amount of work.
/// </remarks>
internal sealed class LastDuties
{
    private const int SeatsToSolve = 12_000;
    private const int MostTries = 300;

    private readonly Workload work;
    private readonly Engine engine;
    private readonly List<Train> possible;
    private readonly Train? first;
    private readonly Dictionary<Train, Train> next = [];

    private LastDuties(Workload work, Engine engine, Func<string, IEnumerable<Train>> earlier)
    {
        (this.work, this.engine) = (work, engine);
        var until = work.Timetable.Outages[engine.Name];
        possible =
        [
            .. work
                .Seats.Where(seat => seat.Types.Contains(engine.Type) && seat.Train.Arrival <= until)
                .Select(seat => seat.Train)
                .Reverse(),
        ];
        first = earlier(engine.Name).FirstOrDefault(possible.Contains);
        foreach (
            var (before, after) in work
                .Engines.Select(each => earlier(each.Name).ToList())
                .SelectMany(trains => trains.Zip(trains.Skip(1)))
        )
        {
            next.TryAdd(before, after);
        }
    }

    /// <summary>The earlier orders of each locomotive, with better ones for those that have an outage ahead.</summary>
    public static Func<string, IEnumerable<Train>> Instead(
        Workload work,
        Func<string, IEnumerable<Train>> earlier,
        CancellationToken cancellation
    )
    {
        var chosen = new Dictionary<string, List<Train>>();
        IEnumerable<Train> Orders(string name) => chosen.GetValueOrDefault(name) ?? earlier(name);
        foreach (var part in work.Timetable.Outages.Count == 0 ? [] : work.Split())
        {
            var leaving = part
                .Engines.Where(each => !each.Withdrawn && work.Timetable.Outages.ContainsKey(each.Name))
                .Select(each => new LastDuties(part, each, earlier))
                .Where(each => each.possible.Count > 0)
                .ToList();
            var best = leaving.Count == 0 ? null : ScoreOf(part, Orders, cancellation);
            foreach (var duties in best is null ? [] : leaving)
            {
                string name = duties.engine.Name;
                foreach (
                    var duty in duties
                        .All()
                        .Take(Math.Min(MostTries, SeatsToSolve / (part.Seats.Count * leaving.Count)))
                )
                {
                    if (
                        ScoreOf(part, each => each == name ? duty : Orders(each), cancellation) is { } score
                        && score < best
                    )
                    {
                        (best, chosen[name]) = (score, duty);
                    }
                }
            }
        }

        return Orders;
    }

    private static Score? ScoreOf(
        Workload work,
        Func<string, IEnumerable<Train>> orders,
        CancellationToken cancellation
    )
    {
        var (rest, engines, _) = Itineraries.Settle(work, orders, sharedTrains: true);
        var settled = work.Engines.Zip(engines, (before, after) =>
            new Duty(
                before,
                before.Type,
                [
                    .. after
                        .Done.Skip(before.Done.Count)
                        .Where(leg => leg.Order is not null)
                        .Select(leg => new Stint(work.Timetable.Find(leg.Order!)!, Towed: false)),
                ]
            )
        );
        var own = Solution.Of(work, [.. settled.Where(duty => duty.Stints.Count > 0)]).Score;
        return TypeSearch.Begin(rest, rest.Precedent, cancellation)?.Best.Score is { } others
            ? new Score(
                others.Uncovered,
                own.Locomotives + others.Locomotives,
                own.Changes + others.Changes,
                own.Metres + others.Metres
            )
            : null;
    }

    private IEnumerable<List<Train>> All() =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(swerves => From(engine.Position, first, swerves))
            .TakeWhile(duties => duties.Any())
            .SelectMany(duties => duties);

    /// <summary>The duties that take another train than the usual one, or stop short of it, just so many times. Those that do it latest come first.</summary>
    private IEnumerable<List<Train>> From(Position position, Train? usual, int swerves)
    {
        usual = usual is not null && possible.Contains(usual) && Reaches(usual) ? usual : null;
        IEnumerable<List<Train>> following = usual is null ? [] : With(usual, swerves);
        IEnumerable<List<Train>> stopping =
            swerves == (usual is null ? 0 : 1)
                ?
                [
                    [],
                ]
                : [];
        var swerving =
            swerves == 0
                ? []
                : possible
                    .Where(train => train != usual && Reaches(train))
                    .SelectMany(train => With(train, swerves - 1));
        return following.Concat(stopping).Concat(swerving);

        bool Reaches(Train train) => work.Metres(engine.Type, position, train) is not null;

        IEnumerable<List<Train>> With(Train train, int left) =>
            From(Position.After(train), next.GetValueOrDefault(train), left)
                .Select(rest => (List<Train>)[train, .. rest]);
    }
}
