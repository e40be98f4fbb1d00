namespace LocoPlanner.Planning;

/// <summary>The first part of the duty of a class of one, and the rules of its own that lie beyond that part.</summary>
/// <param name="Position">Where that part leaves it.</param>
/// <param name="Assigned">Its assigned orders still to come, in order.</param>
/// <param name="Outages">Its outages still to come, in order.</param>
internal sealed record DutyPrefix(
    LocomotiveState Locomotive,
    Activity[] Activities,
    Position Position,
    Train[] Assigned,
    TimedOutage[] Outages
)
{
    /// <summary>When its next rule comes. With none left, it is a locomotive like any other of its type.</summary>
    public Moment? NextRule => NextAssigned?.Departure ?? Outages.FirstOrDefault()?.From;

    /// <summary>Its next rule, if that is an assigned order.</summary>
    public Train? NextAssigned =>
        Assigned is [var train, ..] && !(Outages.FirstOrDefault()?.From <= train.Departure) ? train : null;

    public Train? Previous => Activities is [.., var last] ? last.Train : Locomotive.Previous;

    public static DutyPrefix Empty(RosterProblem problem, LocomotiveState single)
    {
        var assigned = problem.Assignments.Where(each => each.Class == single.Class).Select(each => each.Train);
        return new DutyPrefix(single, [], single.Position, [.. assigned], single.Class.Rules.Outages);
    }

    /// <summary>The part of a legal duty up to its last rule.</summary>
    public static DutyPrefix Of(RosterProblem problem, LocomotiveState single, IReadOnlyList<Activity> activities)
    {
        var empty = Empty(problem, single);
        var lastOutage = empty.Outages.LastOrDefault();
        int count = activities.ToList().FindLastIndex(IsRuled) + 1;
        var prefix = empty.Then(activities.Take(count)).WithoutRules();

        // A light run before an outage that has no station is open only to the class of one.
        bool needsOneMore =
            count < activities.Count
            && problem.Connections.Metres(single.Class.Common.Rules, prefix.Position, activities[count].Train) is null;
        return needsOneMore ? prefix.Then([activities[count]]) : prefix;

        bool IsRuled(Activity activity) =>
            empty.Assigned.Contains(activity.Train) || activity.Train.Departure < lastOutage?.From;
    }

    /// <summary>With more work. The rules that come before its end are left behind.</summary>
    public DutyPrefix Then(IEnumerable<Activity> more)
    {
        Activity[] activities = [.. Activities, .. more];
        if (activities.Length == Activities.Length)
        {
            return this;
        }

        var last = activities[^1].Train;
        Train[] assigned = [.. Assigned.Where(train => train.Index > last.Index)];
        TimedOutage[] outages = [.. Outages.Where(outage => outage.From >= last.Arrival)];
        return new DutyPrefix(Locomotive, activities, Position.After(last), assigned, outages);
    }

    public DutyPrefix PastOutage() => this with { Position = Position.BackFrom(Outages[0]), Outages = Outages[1..] };

    public DutyPrefix WithoutNextAssigned() => this with { Assigned = Assigned[1..] };

    /// <summary>It stands idle until its last outage is over, and heeds no more assignments.</summary>
    public DutyPrefix WithoutRules() => Outages.Length > 0 ? PastOutage().WithoutRules() : this with { Assigned = [] };
}
