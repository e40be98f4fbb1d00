namespace LocoPlanner.Planning;

/// <summary>Locomotives that neither the connection rule nor the services tell apart.</summary>
internal sealed class Worker
{
    /// <summary>After this it has no rule of its own left.</summary>
    private readonly Moment lastOwnRule = new(int.MinValue);
    private readonly Worker? common;

    public Worker(LocomotiveClass common, ServiceRules rules) => (Class, Rules) = (common, rules);

    /// <summary>One locomotive, with outages, assigned orders or fixed visits ahead.</summary>
    public Worker(Worker common, LocomotiveClass own, IEnumerable<Train> assigned, Call[] fixedVisits)
        : this(own, common.Rules)
    {
        this.common = common;
        FixedVisits = fixedVisits;
        lastOwnRule = own
            .Rules.Outages.Select(outage => outage.From)
            .Concat(assigned.Select(train => train.Departure))
            .Concat(fixedVisits.Select(visit => visit.Start))
            .Append(lastOwnRule)
            .Max();
    }

    public LocomotiveClass Class { get; }
    public ServiceRules Rules { get; }
    public Call[] FixedVisits { get; } = [];
    public bool HasOwnRules => common is not null;

    /// <summary>What it is from a train on.</summary>
    public Worker From(Train? train) => common is not null && train?.Departure > lastOwnRule ? common : this;
}
