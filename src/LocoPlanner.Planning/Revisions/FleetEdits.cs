namespace LocoPlanner.Planning;

/// <summary>
/// Changes to the fleet that reach into the month's other tables.
/// Each returns a new month, or throws a <see cref="BadInputException"/> that says why not.
/// </summary>
public static class FleetEdits
{
    /// <summary>Its outages, orders and visits follow it to a new name.</summary>
    /// <param name="oldName">The one that it replaces, or null if it is new.</param>
    /// <param name="history">All of its last services.</param>
    public static Month SetLocomotive(
        Month month,
        string? oldName,
        Locomotive locomotive,
        IEnumerable<LastService> history
    )
    {
        locomotive = new TypedNames(month).Of(locomotive);
        var old = oldName is null
            ? null
            : month.Fleet.FirstOrDefault(each => each.Id == oldName)
                ?? throw new BadInputException(Message.Of($"The fleet has no locomotive named {oldName}."));
        var renamed = old is null ? month : Renamed(month, old.Id, locomotive.Id);
        List<LastService> own = [.. history.Select(last => last with { Locomotive = locomotive.Id })];
        foreach (var done in own.Select(last => last.DoneAt).OfType<WallTime>())
        {
            MonthEdits.RequireYear(done);
        }

        var others = month.History.Where(last => last.Locomotive != oldName);
        return WithFleet(
            month,
            renamed with
            {
                History = [.. others, .. own],
            },
            Rows.With(month.Fleet, old, locomotive)
        );
    }

    /// <summary>The fleet as an earlier month's plan leaves it, with its homes and its history.</summary>
    /// <remarks>A month with no services takes the earlier one's, as the history would otherwise be lost.</remarks>
    public static Month CarryOver(Month month, Month earlier, Plan plan)
    {
        var stations = Leftovers.StationsOf(month).ToHashSet();
        bool takesServices =
            month.Network.Services.Count == 0 && earlier.Network.Depots.Any(each => stations.Contains(each.Station));
        month = takesServices ? ServiceEdits.WithServicesOf(month, earlier) : month;

        var services = month.Network.Services.Select(service => service.Name).ToHashSet();
        var history = new ServiceLedger(earlier, plan.Settings).HistoryAfter(plan);
        var carried = month with { History = [.. history.Where(last => services.Contains(last.Service))] };
        return WithFleet(month, carried, [.. Fleets.After(earlier, plan).Select(WithKnownHome)]);

        Locomotive WithKnownHome(Locomotive locomotive) =>
            services.Count == 0 || month.Network.Depots.Any(depot => depot.Station == locomotive.Home)
                ? locomotive
                : locomotive with
                {
                    Home = null,
                };
    }

    /// <param name="edited">The month with whatever else the same edit changes.</param>
    internal static Month WithFleet(Month month, Month edited, IReadOnlyList<Locomotive> fleet)
    {
        fleet = [.. fleet.Select(new TypedNames(month).Of)];
        BadInputException.ThrowIfAny([.. MonthFaults.OfFleet(fleet)]);
        foreach (var from in fleet.Select(locomotive => locomotive.AvailableFrom).OfType<WallTime>())
        {
            MonthEdits.RequireYear(from);
        }

        return TypedNames.WithStationWarnings(month, NewFaults.Refuse(month, edited with { Fleet = fleet }));
    }

    private static Month Renamed(Month month, string old, string name)
    {
        return month with
        {
            Outages = [.. month.Outages.Select(each => each with { Locomotive = Now(each.Locomotive) })],
            Assignments = [.. month.Assignments.Select(each => each with { Locomotive = Now(each.Locomotive) })],
            FixedVisits = [.. month.FixedVisits.Select(each => each with { Locomotive = Now(each.Locomotive) })],
            LightRunTimes = [.. month.LightRunTimes.Select(each => each with { Locomotive = Now(each.Locomotive) })],
        };

        string Now(string locomotive) => locomotive == old ? name : locomotive;
    }
}
