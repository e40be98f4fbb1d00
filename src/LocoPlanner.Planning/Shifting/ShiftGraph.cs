using System.Runtime.CompilerServices;

namespace LocoPlanner.Planning;

/// <summary>
/// The duties of one type as a permutation, in which each node names the next, with a shift for each train.
/// </summary>
/// <remarks>
/// <para>A node is a locomotive's start or its place on a train. A duty's last node leads to any start, and a train
/// that has no locomotive to itself. Exchanging two successors therefore swaps tails, takes a train or drops
/// one.</para>
/// <para>A class of one takes part only after its last rule, and only if no outage is still to come.</para>
/// </remarks>
internal sealed class ShiftGraph
{
    public const int Impossible = 1_000_000;

    private readonly RosterProblem problem;
    private readonly LocomotiveClass worker;
    private readonly Node[] nodes;
    private readonly List<Duty> fixedDuties = [];
    private readonly Dictionary<int, Lead[]> leadsFrom = [];

    public ShiftGraph(RosterProblem problem, IReadOnlyList<Duty> duties, string type)
    {
        this.problem = problem;
        worker = problem.Types[type];
        var chains = Chains(duties);
        var fixedTrains = fixedDuties
            .Concat(chains.Select(chain => chain[0].Prefix).OfType<Duty>())
            .SelectMany(duty => duty.Trains)
            .ToHashSet();

        // In order of time, so that nodes which could swap their successors lie near each other.
        nodes = [.. chains.SelectMany(chain => chain).OrderBy(node => node.Position.EarliestRun)];
        var places = Enumerable.Range(0, nodes.Length).Where(node => !IsStart(node));
        Crews = [.. places.GroupBy(node => nodes[node].Train!, (_, crew) => crew.ToArray())];
        Trains = Array.ConvertAll(Crews, crew => nodes[crew[0]].Train!);
        Ranges = Array.ConvertAll(Trains, train =>
            fixedTrains.Contains(train) ? ShiftRange.Only(train.Shift) : train.Range
        );
        Times = [.. nodes.Select(TimesOf)];

        var optional = problem.Demands.Where(demand => demand.Optional).Select(demand => demand.Train).ToHashSet();
        optional.ExceptWith(fixedTrains);
        foreach (var (index, crew) in Crews.Index())
        {
            bool mayDrop =
                crew.Length == 1 && optional.Contains(Trains[index]) && !problem.Rulings.IsKept(Trains[index]);
            Array.ForEach(crew, node => Times[node] = Times[node] with { Train = index, MayDrop = mayDrop });
        }

        var numbers = nodes.Index().ToDictionary(each => each.Item, each => each.Index);
        Next = new int[nodes.Length];
        foreach (var chain in chains)
        {
            foreach (var (index, node) in chain.Index())
            {
                Next[numbers[node]] = numbers[chain[(index + 1) % chain.Count]];
            }
        }
    }

    public int Count => nodes.Length;

    /// <summary>Each node's successor in the duties that were given.</summary>
    public int[] Next { get; }

    public Train[] Trains { get; }

    /// <summary>For each train, its nodes.</summary>
    public int[][] Crews { get; }

    public ShiftRange[] Ranges { get; }

    public NodeTimes[] Times { get; }

    public bool IsStart(int node) => nodes[node].Train is null;

    /// <summary>The minutes by which a connection is late or outside the window, at these shifts of its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Excess(int tail, int tailShift, int head, int headShift)
    {
        ref var from = ref Times[tail];
        ref var to = ref Times[head];
        if (to.Train < 0)
        {
            return 0;
        }

        if ((from.IsRuled | to.IsRuled) && !problem.Rulings.Permit(nodes[tail].Position.Last, nodes[head].Train!))
        {
            return Impossible;
        }

        int wait = unchecked(to.Departure + headShift - tailShift - from.Free);
        return Math.Max(
            0,
            Math.Max(unchecked(from.Leads[to.Station].Minutes - wait), unchecked(wait - from.LongestWait))
        );
    }

    /// <summary>All the family's duties, with this type's as a permutation and its shifts say.</summary>
    public List<Duty> Duties(int[] next, int[] shifts)
    {
        List<Duty> duties = [.. fixedDuties];
        foreach (int start in Enumerable.Range(0, Count).Where(IsStart))
        {
            var prefix = nodes[start].Prefix!;
            List<Activity> activities = [.. prefix.Activities];
            for (int node = next[start]; !IsStart(node); node = next[node])
            {
                activities.Add(new Activity(nodes[node].Kind, nodes[node].Train!.ShiftedTo(shifts[Times[node].Train])));
            }

            duties.Add(prefix with { Activities = activities });
        }

        return duties.FindAll(duty => duty.Activities.Count > 0);
    }

    /// <summary>
    /// The nodes of each duty, of each idle locomotive, and of each uncovered train that one could haul.
    /// </summary>
    private List<List<Node>> Chains(IReadOnlyList<Duty> duties)
    {
        var chains = new List<List<Node>>();
        var working = duties.Select(duty => duty.Locomotive?.Name).ToHashSet();
        var idle = problem.Locomotives.Where(each => !working.Contains(each.Name));
        foreach (var duty in duties.Concat(idle.Select(each => new Duty(each, each.Class, []))))
        {
            if (duty.Class.Common != worker || FixedPart(duty) is not { } count)
            {
                fixedDuties.Add(duty);
                continue;
            }

            var prefix = duty with { Activities = [.. duty.Activities.Take(count)] };
            var position = count > 0 ? Position.After(prefix.Activities[^1].Train) : duty.Start;
            chains.Add([new Node(position) { Prefix = prefix }, .. duty.Activities.Skip(count).Select(Node.Of)]);
        }

        var covered = duties.SelectMany(duty => duty.Trains).ToHashSet();
        var open = problem.Demands.Where(each => each.Haul == 1 && each.Classes.Contains(worker));
        foreach (
            var train in open.Select(each => each.Train).Except(covered).Where(train => !problem.Rulings.IsKept(train))
        )
        {
            chains.Add([Node.Of(new Activity(LegKind.Haul, train))]);
        }

        return chains;
    }

    /// <summary>How many activities lie before a locomotive is like any other. Null if it never is.</summary>
    private int? FixedPart(Duty duty)
    {
        var lastOutage = duty.Class.Rules.Outages.LastOrDefault();
        List<Train> trains = [.. duty.Trains];
        int pastOutages = lastOutage is null ? 0 : 1 + trains.FindIndex(train => train.Departure >= lastOutage.From);
        int pastAssigned = 1 + trains.FindLastIndex(train => problem.Assignments.Contains(new(train, duty.Class)));
        return lastOutage is not null && pastOutages == 0 ? null : Math.Max(pastOutages, pastAssigned);
    }

    private NodeTimes TimesOf(Node node)
    {
        var (position, train) = (node.Position, node.Train);
        var free = position.Free ?? position.NotBefore ?? default;
        int shift = train?.Shift ?? 0;
        var leads = train is null ? Leads() : leadsFrom.GetValueOrDefault(train.To) ?? (leadsFrom[train.To] = Leads());
        return new NodeTimes(
            free.Minutes - shift,
            leads,
            (problem.Connections.Deadline(position) - free) ?? int.MaxValue / 2
        )
        {
            Train = -1,
            Departure = (train?.Departure.Minutes ?? 0) - shift,
            Station = train?.From ?? 0,
            Counts = node.Prefix is { Counts: true, Activities.Count: 0 },
            IsRuled = problem.Rulings.Restrict(position.Last) || (train is not null && problem.Rulings.IsKept(train)),
        };

        Lead[] Leads() => [.. problem.Timetable.Stations.Select((_, station) => LeadTo(station))];

        Lead LeadTo(int station) =>
            problem.Timetable.Approach(worker.Rules.NeedsWires, position, station) is { } approach
                ? new Lead(
                    (approach.Ready - free) ?? int.MinValue / 2,
                    (int)Math.Min(approach.Run.Length.Metres, int.MaxValue)
                )
                : new Lead(int.MaxValue / 2, 0);
    }

    /// <param name="position">Of a locomotive that leaves the node.</param>
    private sealed class Node(Position position)
    {
        public Position Position => position;

        public LegKind Kind { get; init; }

        /// <summary>Null for a start.</summary>
        public Train? Train { get; init; }

        /// <summary>For a start, its locomotive with the work that is fixed.</summary>
        public Duty? Prefix { get; init; }

        public static Node Of(Activity activity) =>
            new(Position.After(activity.Train)) { Kind = activity.Kind, Train = activity.Train };
    }
}
