using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>What an earlier plan did with each train, and which orders other duties would change.</summary>
/// <remarks>An order of both plans is changed when what its locomotives worked just before differs.</remarks>
internal sealed class BasePlan
{
    private readonly Timetable timetable;
    private readonly List<Member>?[] crews;
    private readonly ILookup<string, Leg> legs;

    /// <param name="plan">With its times on the timetable's clock.</param>
    public BasePlan(Timetable timetable, Plan plan)
    {
        this.timetable = timetable;
        Plan = plan;
        crews = new List<Member>?[timetable.Trains.Count];
        foreach (var train in plan.Uncovered.Select(entry => timetable.Find(entry.Order)).OfType<Train>())
        {
            crews[train.Index] = [];
        }

        foreach (var roster in plan.Rosters)
        {
            AddCrews(roster);
        }

        legs = plan
            .Rosters.SelectMany(roster => roster.Legs, (roster, leg) => new { roster.Locomotive, Leg = leg })
            .ToLookup(each => each.Locomotive, each => each.Leg);
    }

    public Plan Plan { get; }

    /// <summary>A new order is unknown, and never counts as changed.</summary>
    public bool Knows(Train train) => crews[train.Index] is not null;

    public bool LeftUncovered(Train train) => crews[train.Index] is [];

    /// <summary>The train's locomotives, hauling or in tow.</summary>
    public IReadOnlyList<Member> CrewOf(Train train) => crews[train.Index] ?? [];

    /// <summary>Whether the train had locomotives, and could have them all from the same orders again.</summary>
    public bool CanStay(Train train) =>
        crews[train.Index] is { } crew
        && crew.Count >= train.Locos
        && crew.Count <= train.Locos + timetable.RoomInTow
        && !crew.Exists(member => member.BeforeIsCancelled);

    /// <param name="before">Null for nothing.</param>
    public bool Connected(Train? before, Train train)
    {
        foreach (var member in CollectionsMarshal.AsSpan(crews[train.Index]))
        {
            if (member.CameFrom(before))
            {
                return true;
            }
        }

        return false;
    }

    public Member? MemberOf(Train train, string? locomotive) =>
        crews[train.Index]?.Find(member => member.Locomotive == locomotive);

    public IEnumerable<string> TypesOn(Train train, LegKind kind) =>
        CrewOf(train).Where(member => member.Kind == kind).Select(member => member.Type);

    public IEnumerable<Leg> LegsOf(string locomotive) => legs[locomotive];

    /// <summary>What a locomotive was still to do, as far as those orders still exist.</summary>
    public Duty DutyOf(LocomotiveState locomotive)
    {
        var activities = new List<Activity>();
        foreach (var leg in legs[locomotive.Name])
        {
            if (leg.WorksOrder && timetable.Find(leg.Order) is { } train && !timetable.HasDeparted(train))
            {
                activities.Add(new Activity(leg.Kind, train));
            }
        }

        return new Duty(locomotive, locomotive.Class, activities);
    }

    /// <summary>The first trains of a locomotive's duty, as many as it needs to be in time for its outages.</summary>
    /// <remarks>That is none, unless a train gets there faster than a light run. Null if they no longer do.</remarks>
    public List<Activity>? WayToOutages(Connections connections, LocomotiveState locomotive, LocomotiveRules rules)
    {
        var way = new List<Activity>();
        var position = locomotive.Position;
        using var planned = DutyOf(locomotive).Activities.GetEnumerator();
        while (connections.MetresToEnd(rules, position) is null || EndsInsideKeptChain())
        {
            if (!planned.MoveNext() || !IsStillPossible(planned.Current))
            {
                return null;
            }

            way.Add(planned.Current);
            position = Position.After(planned.Current.Train);
        }

        return way;

        bool EndsInsideKeptChain() => way is [.., var last] && connections.Rulings.KeptAfter(last.Train) is not null;

        bool IsStillPossible(Activity activity) =>
            activity is { Kind: LegKind.Haul, Train: { Locos: 1 } train }
            && TypesOn(train, LegKind.Haul).Count() == 1
            && train.Types.Contains(locomotive.Type)
            && connections.Metres(rules, position, train) is not null;
    }

    /// <summary>Those of the trains that these connections change.</summary>
    public IEnumerable<Train> Changed(IEnumerable<Train> trains, IEnumerable<(Train? Before, Train Train)> connections)
    {
        var made = connections.ToLookup(connection => connection.Train, connection => connection.Before);
        return trains.Where(train => crews[train.Index] is { } crew && !AreSame(crew, [.. made[train]]));
    }

    private static bool AreSame(List<Member> crew, List<Train?> before) =>
        crew.Count == before.Count
        && crew.TrueForAll(member => !member.BeforeIsCancelled && before.Remove(member.Before));

    private void AddCrews(Roster roster)
    {
        Train? before = null;
        bool isCancelled = false;
        foreach (var leg in roster.Legs.Where(leg => leg.WorksOrder))
        {
            var train = timetable.Find(leg.Order!);
            if (train is not null)
            {
                var member = new Member(roster.Locomotive, roster.Type, leg.Kind, before, isCancelled);
                (crews[train.Index] ??= []).Add(member);
            }

            before = train;
            isCancelled = train is null;
        }
    }

    /// <summary>A locomotive on a train, and the order that it worked just before.</summary>
    internal sealed record Member(string Locomotive, string Type, LegKind Kind, Train? Before, bool BeforeIsCancelled)
    {
        public bool CameFrom(Train? before) => !BeforeIsCancelled && Before == before;
    }
}
