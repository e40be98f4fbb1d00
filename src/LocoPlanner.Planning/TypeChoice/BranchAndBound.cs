namespace LocoPlanner.Planning;

/// <summary>Proves how good a plan can be, and finds the best one where a month is small.</summary>
/// <remarks>
/// <para>Each node is a <see cref="RosterNetwork"/> in which the types are pooled, so its flow is a lower bound. If the flow
/// hauls a train with too few locomotives, we branch on whether the train runs. If a locomotive would have to change its
/// type, we branch on the type of a seat along its way. The node with the least bound goes first.</para>
/// <para>Invariant: every plan that beats the best one known is legal in some open node.</para>
/// </remarks>
internal sealed class BranchAndBound
{
    /// <summary>Beyond this, branching on types cannot close the gap in any useful time, and only the root is solved.</summary>
    public const int MostSeatsToBranchOnTypes = 150;

    private const int MostNodes = 50_000;
    private const int MostSeatsKept = 5_000_000;

    private readonly Workload work;
    private readonly bool branches;
    private readonly PriorityQueue<Node, (Score Bound, int Youth)> open = new();
    private Score? unsettled;
    private int solved;
    private int created;

    public BranchAndBound(Workload work, int mostSeats = MostSeatsToBranchOnTypes)
    {
        this.work = work;
        Seat[] apart = [.. work.Seats.SelectMany(Apart)];
        branches = !work.HasChoice || apart.Length <= mostSeats;
        Open(new Node(branches ? apart : [.. work.Seats], Dropped: 0), Score.AtBest(0, 0));
    }

    /// <summary>Searches only near a plan: all but the given trains keep their types, and their cover if they need several locomotives.</summary>
    public BranchAndBound(Workload work, Solution near, HashSet<Train> free)
    {
        this.work = work;
        branches = true;
        var covered = near.Duties.SelectMany(duty => duty.Trains).ToHashSet();
        var typed = work.TypedLike(near.Duties).ToLookup(seat => seat.Train);
        var running = work
            .Seats.Where(seat =>
                free.Contains(seat.Train) || covered.Contains(seat.Train) || (seat.Haul == 1 && seat.Types.Count > 0)
            )
            .ToList();
        var seats = running.SelectMany(seat =>
            free.Contains(seat.Train)
                ? Apart(seat)
                : typed[seat.Train].Select(each => each with { Optional = each.Optional && each.Haul == 1 })
        );
        Open(new Node([.. seats], work.Seats.Count - running.Count), Score.AtBest(0, 0));
    }

    /// <summary>The flow of the root, once that is solved.</summary>
    public Routing? Pooled { get; private set; }

    public int NodesSolved => solved;

    public bool CanGoOn =>
        open.Count > 0
        && (solved == 0 || (branches && solved < MostNodes && (long)open.Count * work.Seats.Count < MostSeatsKept));

    /// <summary>No plan scores better than this, given one that scores <paramref name="best"/>.</summary>
    public Score Bound(Score best) =>
        new[] { best, unsettled, open.TryPeek(out _, out var first) ? first.Bound : null }.Min()!.Value;

    /// <summary>Solves up to so many nodes, and returns the best plan known after that.</summary>
    public Solution Advance(Solution best, int nodes, CancellationToken cancellation)
    {
        for (; nodes > 0 && CanGoOn && open.TryPeek(out var node, out var rank); nodes--)
        {
            if (rank.Bound >= best.Score)
            {
                open.Clear();
                break;
            }

            var routing = new RosterNetwork(work, node.Seats, Weights.Strict(work, node.Seats)).Solve(cancellation);
            var bound = routing is null
                ? best.Score
                : Score.Max(rank.Bound, routing.Bound with { Uncovered = routing.Bound.Uncovered + node.Dropped });
            Pooled ??= routing;
            List<Node> children = [];
            if (bound < best.Score)
            {
                (best, children) = Explore(node, routing!, best, cancellation);
            }

            // Only now is the node taken out, so that a stop half-way leaves the bound true.
            open.Dequeue();
            solved++;
            if (bound < best.Score)
            {
                children.ForEach(child => Open(child, bound));
                unsettled = children.Count > 0 || unsettled < bound ? unsettled : bound;
            }
        }

        return best;
    }

    /// <summary>A locomotive in tow need not be of the hauling type, so each gets a seat and a choice of its own.</summary>
    private static IEnumerable<Seat> Apart(Seat seat) =>
        seat.Types.Count < 2
            ? [seat]
            : Enumerable
                .Repeat(seat with { Haul = 0, Tow = 1, Optional = false }, seat.Tow)
                .Prepend(seat with { Tow = 0 });

    private (Solution Best, List<Node> Children) Explore(
        Node node,
        Routing routing,
        Solution best,
        CancellationToken cancellation
    )
    {
        var typing = new StrandTyping(work, routing);
        var halfCovered = Routing.HalfCovered(routing).FirstOrDefault();
        bool legal = halfCovered is null && typing.Conflict is null;

        // Solving on the types that the flow suggests now and then finds good plans long before the branching does.
        var found =
            legal ? Solution.Of(work, typing.Duties)
            : solved % 8 == 0 ? Solution.On(work, typing.Seats(node.Seats), cancellation)
            : null;
        best = found?.Score < best.Score ? found : best;
        if (halfCovered is not null)
        {
            int hauled = Array.FindIndex(node.Seats, seat => seat.Train == halfCovered && seat.Haul > 0);
            return (
                best,
                [
                    node.With(hauled, node.Seats[hauled] with { Optional = false }),
                    new Node([.. node.Seats.Where(seat => seat.Train != halfCovered)], node.Dropped + 1),
                ]
            );
        }

        return (
            best,
            (typing.Conflict ?? typing.Undecided) is { } index
                ? [.. node.Seats[index].Types.Reverse().Select(type => node.With(index, node.Seats[index].As(type)))]
                : []
        );
    }

    /// <summary>Among equal bounds the youngest goes first, which dives to a plan instead of roaming a plateau.</summary>
    private void Open(Node node, Score bound) => open.Enqueue(node, (bound, -created++));

    private sealed record Node(Seat[] Seats, int Dropped)
    {
        public Node With(int index, Seat seat) =>
            this with
            {
                Seats = [.. Seats[..index], seat, .. Seats[(index + 1)..]],
            };
    }
}
