using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Adds to a month all that its tables say about services, with last time's where they say nothing.</summary>
/// <remarks>A row with a problem is kept, as the month is then refused whole.</remarks>
/// <param name="tables">All of the upload's. In a new month, one with no rows says that there are none.</param>
internal sealed class ServiceReader(Upload upload, ReadOptions options, IReadOnlyList<TableReport> tables)
{
    /// <summary>The month's network with the lent rows whole, as next month may need them all.</summary>
    public RailNetwork? Standing { get; private set; }

    /// <param name="stations">Null if there are no orders, or the other tables could not all be read.</param>
    public Month AddTo(Month month, KnownStations? stations, LocomotiveNames locomotives)
    {
        var known = options.KnownNetwork is { } last ? KnownServices.Lend(last, month, upload) : null;
        var lentServices = Brings(TableKind.Services) ? [] : known?.Services ?? [];
        var lentDepots = Brings(TableKind.Depots) ? [] : known?.Depots ?? [];
        var names = new ServiceNames(upload, stations);
        lentServices.ToList().ForEach(service => names.Add(service.Name));
        Standing = month.Network with
        {
            Services = [.. lentServices, .. ServiceTable.Read(upload, names)],
            Depots = [.. lentDepots.Select(WithServicesSpelled), .. DepotTable.Read(upload, names)],
        };
        var visits = new VisitTables(upload, names, locomotives);
        var read = month with
        {
            Network = Standing,
            Fleet = [.. month.Fleet.Select(WithHomeSpelled)],
            History = [.. visits.History()],
            FixedVisits = [.. visits.FixedVisits()],
            Closures = [.. visits.Closures()],
        };
        return stations is null || !upload.Findings.IsSound
            ? read
            : Settle(read, lentServices.Count > 0, lentDepots.Count > 0);

        Locomotive WithHomeSpelled(Locomotive locomotive) =>
            locomotive.Home is { } home && stations?.IdOf(home) is { } id ? locomotive with { Home = id } : locomotive;

        Depot WithServicesSpelled(Depot depot) =>
            depot with
            {
                Services = [.. depot.Services.Select(name => names[name])],
            };
    }

    /// <summary>No settings would mend these, so they are refused with the upload.</summary>
    private static List<Problem> FaultsOf(Month month)
    {
        int visits = month.History.Count + month.FixedVisits.Count + month.Closures.Count;
        return visits + month.Network.Services.Count + month.Network.Depots.Count == 0 ? [] : FaultsOfRows(month);
    }

    private static List<Problem> FaultsOfRows(Month month)
    {
        HashSet<(string?, int?)> rows =
        [
            .. month.Network.Services.Select(each => (each.File, each.Row)),
            .. month.Network.Depots.Select(each => (each.File, each.Row)),
            .. month.History.Select(each => (each.File, each.Row)),
            .. month.FixedVisits.Select(each => (each.File, each.Row)),
            .. month.Closures.Select(each => (each.File, each.Row)),
        ];
        try
        {
            Planner.Validate(month, new PlanSettings());
            return [];
        }
        catch (BadInputException refusal)
        {
            return
            [
                .. refusal.Problems.Where(each =>
                    rows.Contains((each.File, each.Row)) || each.Column == Field.Home.Name
                ),
            ];
        }
    }

    private bool Brings(TableKind kind) =>
        upload.TablesOf(kind).Any()
        || (!options.IsUnderWay && tables.Any(table => table.Kind == kind && table.Rows == 0));

    private Month Settle(Month month, bool borrowsServices, bool borrowsDepots)
    {
        var whole = month with { Fleet = month.Fleet.Count > 0 ? month.Fleet : options.KnownFleet };
        whole = borrowsServices ? KnownServices.FitServices(whole) : whole;
        whole = borrowsDepots ? KnownServices.FitDepots(whole) : whole;
        var faults = FaultsOf(whole);
        bool bringsNothing = !ServiceFields.Tables.Any(schema => upload.TablesOf(schema.Kind).Any());
        if (!bringsNothing)
        {
            faults.ForEach(upload.Findings.Refuse);
        }

        if (options.IsUnderWay)
        {
            // The revision before has the lent rows whole, and keeps them.
            var (services, depots) = (month.Network.Services, month.Network.Depots);
            return With(borrowsServices ? [] : services, borrowsDepots ? [] : depots);
        }

        if (bringsNothing && faults is [var first, ..])
        {
            upload.Findings.Warn(
                Message.Of($"The services from last time do not fit this month, so it has none. {first.Cause}")
            );
            return With([], []);
        }

        WarnOfLoans(whole.Network, borrowsServices, borrowsDepots);
        return With(whole.Network.Services, whole.Network.Depots);

        Month With(IReadOnlyList<Service> services, IReadOnlyList<Depot> depots) =>
            month with
            {
                Network = month.Network with { Services = services, Depots = depots },
            };
    }

    private void WarnOfLoans(RailNetwork network, bool borrowsServices, bool borrowsDepots)
    {
        if (borrowsServices && network.Services.Count > 0)
        {
            var services = Message.Some([.. network.Services.Select(service => service.Name)]);
            upload.Findings.Warn(
                Message.Of(
                    $"""
                    These files have no services, so those from last time are used: {services}.
                    To plan without them, add a table of services with no rows.
                    """
                )
            );
        }

        if (borrowsDepots && network.Depots.Count > 0)
        {
            var depots = Message.Some([.. network.Depots.Select(depot => depot.Station).Distinct()]);
            upload.Findings.Warn(
                Message.Of($"These files have no depots, so those from last time are used: {depots}.")
            );
        }
    }
}
