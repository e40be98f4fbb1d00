namespace LocoPlanner.Planning;

/// <summary>Where and when a locomotive can have a service, as the checker reads it.</summary>
internal sealed class CheckedDepots(CheckedMonth month)
{
    private readonly RailNetwork network = month.Month.Network;

    public List<Service> ServicesOf(string type) => [.. network.Services.Where(service => service.IsFor(type))];

    public IEnumerable<Depot> For(Service service, Roster roster)
    {
        string? home = month.Fleet.GetValueOrDefault(roster.Locomotive)?.Home;
        return network.Depots.Where(depot => service.IsDoneAt(depot, roster.Type, home));
    }

    /// <summary>The depot that offers a visit and is open throughout, if there is one.</summary>
    public Depot? Of(Roster roster, Leg visit)
    {
        var service = ServicesOf(roster.Type).Find(each => each.Name == visit.Service);
        var offering = service is null ? [] : For(service, roster).Where(depot => depot.Station == visit.From);
        return offering.FirstOrDefault(depot => IsOpen(depot, visit.Departure, visit.Arrival));
    }

    public DepotClosure? ClosureDuring(Leg visit) =>
        month.Month.Closures.FirstOrDefault(closure =>
            closure.Station == visit.From
            && month.Clock.StartOf(closure.Day) < visit.Arrival
            && visit.Departure < month.Clock.StartOf(closure.Day.AddDays(1))
        );

    private bool IsOpen(Depot depot, Moment start, Moment end)
    {
        for (var day = month.Clock.DayOf(start).AddDays(-1); start < end; day = day.AddDays(1))
        {
            var (opens, closes) = depot.HoursOn(day, month.Clock);
            if (opens > start)
            {
                return false;
            }

            start = depot.OpensOn(day.DayOfWeek) && closes > start ? closes : start;
        }

        return true;
    }
}
