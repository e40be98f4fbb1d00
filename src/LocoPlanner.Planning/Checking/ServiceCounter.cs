namespace LocoPlanner.Planning;

/// <summary>One locomotive's clock and km counter for one service.</summary>
internal sealed class ServiceCounter
{
    private readonly CheckedMonth month;
    private readonly string type;

    /// <param name="roster">It has a leg.</param>
    public ServiceCounter(CheckedMonth month, Roster roster, Service service)
    {
        this.month = month;
        type = roster.Type;
        Service = service;
        var last = month.Month.History.FirstOrDefault(each =>
            each.Locomotive == roster.Locomotive && each.Service == service.Name
        );
        DoneAt = (last is null ? null : month.DoneAt(last)) ?? roster.Legs[0].Departure;
        Metres = last?.RunSince.Metres ?? 0;
    }

    public Service Service { get; }
    public Moment DoneAt { get; private set; }
    public long Metres { get; private set; }

    public long? MetresLeft => Service.EveryDistance?.Metres - Metres;

    public int? MinutesLeft(Moment at) => Service.EveryMinutes - (at - DoneAt);

    public bool IsOverdue(Moment at, long moreMetres = 0) => MinutesLeft(at) < 0 || MetresLeft < moreMetres;

    public void Pass(Leg leg)
    {
        if (!leg.IsVisit)
        {
            Metres += month.MetresOf(leg, type);
        }
        else if (
            month.Month.Network.Services.Any(each =>
                each.Name == leg.Service && each.IsFor(type) && each.Resets(Service)
            )
        )
        {
            (DoneAt, Metres) = (leg.Arrival, 0);
        }
    }
}
