namespace LocoPlanner.Planning;

/// <summary>Where its history and the legs that have departed leave a locomotive's clocks and km counters.</summary>
internal sealed class ServiceState
{
    /// <param name="locomotive">Null for one that is brought in.</param>
    /// <param name="next">Its first leg of the base plan that has not departed, if any.</param>
    public ServiceState(Timetable timetable, ServiceRules rules, LocomotiveState? locomotive, Leg? next)
    {
        var done = locomotive?.Done ?? [];
        var last = rules.Services.ToDictionary(service => service, LastOf);
        Limits = rules.Counters.State(service => last[service]);
        Unstarted = rules.Counters.Each(service => last[service].DoneAt is null ? -1 : 0, _ => 0);
        StartsClocks = last.Any(each => each.Key.EveryMinutes is not null && each.Value.DoneAt is null);
        IsNew = last.Values.All(each => each == default);
        FirstVisit = last.Values.Max(each => each.DoneAt);
        if (done is not [.., var leg])
        {
            MayBeOverdue = true;
            return;
        }

        var position = locomotive!.Position;
        LastLeg = (timetable.IndexOf(leg.To)!.Value, done.Max(each => each.Arrival));
        MayBeOverdue = timetable
            .Outages[locomotive.Name]
            .Any(outage => outage.From > leg.Departure && outage.Until <= position.Free);

        // One whose roster had ended in good order, or that was to wait for an outage, is under no such necessity.
        bool waits = locomotive.Class.Rules.Outages.Any(outage => outage.From <= next?.Departure);
        var since = next is not null ? position.EarliestRun : LastLeg.Value.End;
        IsStranded =
            !waits
            && !rules.Services.TrueForAll(service =>
                rules.Offers.Any(offer => offer.Service.Resets(service) && IsInReach(offer, service))
            );

        // A locomotive may stand overdue at a depot for as long as it likes.
        bool IsInReach(Offer offer, Service service) =>
            offer.Station == position.Station
            || (
                rules.Run(position.Station!.Value, offer.Station) is { } run
                && !(since + run.Minutes > last[service].DoneAt + service.EveryMinutes)
                && !(last[service].Metres + run.Length.Metres > service.EveryDistance?.Metres)
            );

        (Moment? DoneAt, long Metres) LastOf(Service service)
        {
            var (doneAt, metres) = locomotive is null ? default : timetable.Services.LastOf(locomotive.Name, service);
            foreach (var each in done)
            {
                bool resets =
                    each.IsVisit
                    && rules.Services.Exists(visited => visited.Name == each.Service && visited.Resets(service));
                (doneAt, metres) = resets ? (each.Arrival, 0) : (doneAt ?? each.Departure, metres + each.Length.Metres);
            }

            return (doneAt, metres);
        }
    }

    public Limits Limits { get; }

    /// <summary>The clocks that start with its first leg, as a mask.</summary>
    public Limits Unstarted { get; }

    public bool StartsClocks { get; }

    /// <summary>It has no history, so a visit before its first leg would gain nothing.</summary>
    public bool IsNew { get; }

    /// <summary>No visit begins before one of its history has ended.</summary>
    public Moment? FirstVisit { get; }

    /// <inheritdoc cref="Progress.LastLeg"/>
    public (int Station, Moment End)? LastLeg { get; }

    /// <inheritdoc cref="Progress.MayBeOverdue"/>
    public bool MayBeOverdue { get; }

    /// <summary>A delay has put some service out of reach, so its runs to depots are overdue in any case.</summary>
    public bool IsStranded { get; }
}
