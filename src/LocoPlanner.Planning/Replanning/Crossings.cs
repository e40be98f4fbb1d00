namespace LocoPlanner.Planning;

/// <summary>Finds a locomotive's way to the orders given to it by swapping the rest of its roster with others of its type.</summary>
/// <remarks>
/// Going straight to such an order may leave the locomotive's own next train with nobody, where a swap some days earlier
/// would be free. A step from one roster to another is <em>clean</em> if the other locomotive can cross the opposite way.
/// This is a shortest path over the trains in order of departure. It is only a proposal, which the flow then prices.
/// </remarks>
internal sealed class Crossings
{
    private const int StopsScanned = 150;

    private readonly Workload work;
    private readonly Engine engine;
    private readonly HashSet<Train> required;
    private readonly List<Stop> stops;

    private Crossings(Workload work, Engine engine, Func<string, IEnumerable<Train>> earlier, HashSet<Train> required)
    {
        (this.work, this.engine, this.required) = (work, engine, required);
        var open = work.Seats.Select(seat => seat.Train).ToHashSet();
        var rosters = work
            .Engines.Where(other => other.Type == engine.Type && !other.Withdrawn)
            .Select(other =>
                (other.Name, Start: other.Position, Trains: earlier(other.Name).Where(open.Contains).ToList())
            );
        var worked = rosters
            .SelectMany(roster =>
                roster.Trains.Select(
                    (train, place) =>
                        new Stop(
                            train,
                            roster.Name,
                            place > 0 ? Position.After(roster.Trains[place - 1]) : roster.Start,
                            roster.Trains.ElementAtOrDefault(place + 1)
                        )
                )
            )
            .ToList();
        var others = required
            .Where(open.Contains)
            .Except(worked.Select(stop => stop.Train))
            .Select(train => new Stop(train, null, default, null));
        int last = required.Max(train => train.Index);
        stops =
        [
            new Stop(null!, engine.Name, default, earlier(engine.Name).FirstOrDefault(open.Contains)),
            .. worked
                .Concat(others)
                .Where(stop => stop.Train.Index <= last && stop.Train.Types.Contains(engine.Type))
                .OrderBy(stop => stop.Train.Index),
        ];
    }

    /// <summary>The earlier rosters, but with a way to its orders for each locomotive that has been given any.</summary>
    public static Func<string, IEnumerable<Train>> Instead(Workload work, Func<string, IEnumerable<Train>> earlier)
    {
        var timetable = work.Timetable;
        var given = timetable
            .Assignments.Where(each => timetable.Find(each.Order) is not null)
            .ToLookup(each => each.Locomotive, each => timetable.Find(each.Order)!);
        var ways = work
            .Engines.Where(engine =>
                !engine.Withdrawn && given.Contains(engine.Name) && !timetable.Outages.ContainsKey(engine.Name)
            )
            .ToDictionary(
                engine => engine.Name,
                engine =>
                    new Crossings(
                        work,
                        engine,
                        earlier,
                        [.. given[engine.Name].SelectMany(train => Itineraries.Chain(timetable.Rulings, train))]
                    ).Way()
            );
        return name => ways.GetValueOrDefault(name) ?? earlier(name);
    }

    private List<Train> Way()
    {
        var best = new (Effort Effort, int Previous)?[stops.Count];
        best[0] = (default, 0);
        var latestOf = new Dictionary<string, int>();
        int end = 0;
        for (int stop = 1; stop < stops.Count; stop++)
        {
            int first = Math.Max(0, stop - StopsScanned);
            foreach (
                int from in Enumerable
                    .Range(first, stop - first)
                    .Append(0)
                    .Append(end)
                    .Append(latestOf.GetValueOrDefault(stops[stop].Owner ?? engine.Name))
            )
            {
                if (
                    best[from] is { } way
                    && Step(from, stops[stop], way.Effort) is { } effort
                    && !(best[stop]?.Effort.CompareTo(effort) <= 0)
                )
                {
                    best[stop] = (effort, from);
                }
            }

            latestOf[stops[stop].Owner ?? ""] = stop;
            end =
                required.Contains(stops[stop].Train) && best[stop]?.Effort.CompareTo(best[end]!.Value.Effort) < 0
                    ? stop
                    : end;
        }

        var trains = new List<Train>();
        for (; end > 0; end = best[end]!.Value.Previous)
        {
            trains.Insert(0, stops[end].Train);
        }

        return trains;
    }

    private Effort? Step(int from, Stop to, Effort effort)
    {
        var (position, left) = (from == 0 ? engine.Position : Position.After(stops[from].Train), stops[from].Next);
        if (work.Metres(engine.Type, position, to.Train) is not { } metres)
        {
            return null;
        }

        bool isRequired = required.Contains(to.Train),
            stays = stops[from].Owner == to.Owner && left == to.Train;
        bool clean =
            stays
            || left is null
            || (to.Owner is not null && to.Owner != stops[from].Owner && Reaches(to.Before, left))
            || (
                isRequired
                && Reaches(Position.After(to.Train), left)
                && (to.Next is null || Reaches(to.Before, to.Next))
            );
        return new Effort(
            effort.Missed - (isRequired ? 1 : 0),
            effort.Stranded + (clean ? 0 : 1),
            effort.Swaps + (stays ? 0 : 1),
            effort.Borrowed + (to.Owner == engine.Name ? 0 : 1),
            effort.Metres + (stays ? 0 : metres)
        );
    }

    private bool Reaches(Position from, Train train) => work.Metres(engine.Type, from, train) is not null;

    /// <summary>A train in an earlier roster, with where its locomotive came from and what it went on to. The first stop is the start, and has no train.</summary>
    private sealed record Stop(Train Train, string? Owner, Position Before, Train? Next);

    /// <param name="Missed">Less one for each required train that is reached.</param>
    /// <param name="Stranded">The steps that are not clean.</param>
    /// <param name="Borrowed">The trains that were another locomotive's.</param>
    private readonly record struct Effort(int Missed, int Stranded, int Swaps, int Borrowed, long Metres)
    {
        public int CompareTo(Effort other) =>
            (Missed, Stranded, Swaps, Borrowed, Metres).CompareTo(
                (other.Missed, other.Stranded, other.Swaps, other.Borrowed, other.Metres)
            );
    }
}
