namespace LocoPlanner.Planning;

/// <summary>The nodes of a <see cref="RosterNetwork"/>, and what each stands for.</summary>
/// <remarks>Demand i is entered at node i, its departure.</remarks>
internal sealed class NetworkLayout
{
    private readonly Dictionary<LocomotiveState, int> startOf = new(ReferenceEqualityComparer.Instance);
    private readonly int firstStanding;
    private readonly int firstStart;

    /// <param name="waits">Whether locomotives wait from one arrival at a station to the next.</param>
    public NetworkLayout(RosterProblem problem, IReadOnlyList<Demand> demands, bool waits)
    {
        Demands = demands;
        HashSet<LocomotiveClass> classes =
            problem.Locomotives.Count == 0 ? [] : [.. demands.SelectMany(demand => demand.Classes)];
        Stopovers = [.. problem.Stopovers.Where(stopover => classes.Contains(stopover.Leaving.Class))];

        var leaving = Stopovers.Select(stopover => stopover.Leaving).ToHashSet();
        var starts = problem
            .Locomotives.Where(each => each.Class.IsSingle || classes.Contains(each.Class))
            .GroupBy(each => leaving.Contains(each) ? each : each.Nameless, (_, alike) => alike.ToArray())
            .ToList();
        FirstReturn = starts.Count;
        starts.AddRange(
            Stopovers.Select(each => each.Returning).OfType<LocomotiveState>().Select(each => new[] { each })
        );
        Starts = starts;
        for (int start = 0; start < starts.Count; start++)
        {
            startOf[starts[start][0]] = start;
        }

        // A locomotive that waits must not come by the arcs that are open only to a later arrival.
        bool arrivalsHaveOwnArcs = problem.CountsChanges || Stopovers.Count > 0;
        firstStanding = (waits && arrivalsHaveOwnArcs ? 2 : 1) * demands.Count;
        firstStart = firstStanding + demands.Count;
    }

    /// <summary>In order of departure.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>Named locomotives that are alike share a start.</summary>
    public IReadOnlyList<LocomotiveState[]> Starts { get; }

    /// <summary>The starts from this one on are those of locomotives that return from a stopover.</summary>
    public int FirstReturn { get; }

    public IReadOnlyList<Stopover> Stopovers { get; }

    /// <summary>Every locomotive that counts passes here, so that one arc bears their cost and their cap.</summary>
    public int Counted => Stopover(Stopovers.Count);

    /// <summary>Every duty ends here. The flow is a circulation, so the locomotives also come from here.</summary>
    public int Sink => Counted + 1;

    public int NodeCount => Sink + 1;

    public int Arrival(int demand) => Demands.Count + demand;

    /// <summary>Where the timed arcs leave after a demand. It is usually the arrival itself.</summary>
    public int Standing(int demand) => firstStanding + demand;

    public int Start(int start) => firstStart + start;

    public int Start(LocomotiveState locomotive) => Start(startOf[locomotive]);

    public int Stopover(int stopover) => firstStart + Starts.Count + stopover;

    /// <summary>Of the connection between two nodes. One to or from an outage passes nothing on.</summary>
    public int KnockOnOf(KnockOnMeasure measure, int tail, int head)
    {
        if (head >= Demands.Count || tail >= Start(Starts.Count))
        {
            return 0;
        }

        var before = tail < Start(0) ? Demands[tail - Arrival(0)].Train : Starts[tail - Start(0)][0].Position.Last;
        return measure.Of(Demands[head].Classes[0].Rules, before, Demands[head].Train);
    }
}
