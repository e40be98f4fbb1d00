namespace LocoPlanner.Planning;

/// <summary>
/// The planner's rulings on visits and on the depots' days.
/// Each returns a new month, or throws a <see cref="BadInputException"/> that says why not.
/// </summary>
public static class VisitEdits
{
    /// <summary>The depot must be open for it throughout.</summary>
    /// <param name="type">The locomotive's, as the fleet or the plan has it.</param>
    /// <param name="old">The fixed visit that it replaces, if any.</param>
    public static Month Fix(Month month, PlanSettings settings, FixedVisit visit, string type, FixedVisit? old = null)
    {
        MonthEdits.RequireYear(visit.Start);
        visit = visit with { Locomotive = MonthEdits.NameOf(month, visit.Locomotive) };
        var clock = new Clock(settings.TimeZone);
        var service = month.Network.Services.FirstOrDefault(each => each.Name == visit.Service && each.IsFor(type));
        if (service is null)
        {
            throw new BadInputException(Message.Of($"{visit.Locomotive} needs no service “{visit.Service}”."));
        }

        var leg = LegOf(month, clock, visit)
            ?? throw new BadInputException(
                Message.Of($"{visit.Start} never occurs in {settings.TimeZone}: the clocks go forward then.")
            );
        var others = old is null ? month.FixedVisits : Rows.Without(month.FixedVisits, old);
        var clash = others.FirstOrDefault(other =>
            other.Locomotive == visit.Locomotive && Overlaps(LegOf(month, clock, other), leg.Departure, leg.Arrival)
        );
        var roster = new Roster(visit.Locomotive, type, [leg]);
        if (
            (Clash(clash) ?? Obstacle(new CheckedDepots(new CheckedMonth(month, settings)), service, roster)) is
            { } cause
        )
        {
            throw new BadInputException(cause);
        }

        return NewFaults.Refuse(month, month with { FixedVisits = [.. others, visit] });
    }

    /// <summary>Leaves the visit's time and place to the plan again.</summary>
    public static Month Free(Month month, FixedVisit visit) =>
        month with
        {
            FixedVisits = Rows.Without(month.FixedVisits, visit),
        };

    /// <summary>A visit that is fixed for that day must be moved or freed first.</summary>
    public static Month Close(Month month, PlanSettings settings, DepotClosure closure)
    {
        MonthEdits.RequireYear(new WallTime(closure.Day.ToDateTime(default)));
        var clock = new Clock(settings.TimeZone);
        var (start, end) = (clock.StartOf(closure.Day), clock.StartOf(closure.Day.AddDays(1)));
        var clash = month.FixedVisits.FirstOrDefault(visit =>
            visit.Station == closure.Station && Overlaps(LegOf(month, clock, visit), start, end)
        );
        var cause =
            !month.Network.Depots.Any(depot => depot.Station == closure.Station)
                ? Message.Of($"{closure.Station} has no depot.")
            : !Rows.Beyond([closure], month.Closures).Any() ? Closed(closure)
            : Clash(clash);
        return cause is null
            ? month with
            {
                Closures = [.. month.Closures, closure],
            }
            : throw new BadInputException(cause);
    }

    public static Month Reopen(Month month, DepotClosure closure) =>
        month with
        {
            Closures = Rows.Without(month.Closures, closure),
        };

    internal static Message Closed(DepotClosure closure) =>
        Message.Of($"The depot at {closure.Station} is closed on {DayOf(closure)}.");

    internal static string DayOf(DepotClosure closure) =>
        closure.Day.ToString("O", System.Globalization.CultureInfo.InvariantCulture);

    private static Message? Obstacle(CheckedDepots depots, Service service, Roster roster)
    {
        var visit = roster.Legs[0];
        if (!depots.For(service, roster).Any(depot => depot.Station == visit.From))
        {
            return Message.Of($"{roster.Locomotive} cannot have “{service.Name}” at {visit.From}.");
        }

        return depots.ClosureDuring(visit) is { } closure ? Closed(closure)
            : depots.Of(roster, visit) is null
                ? Message.Of(
                    $"The depot at {visit.From} is not open for the whole {service.Minutes} minutes of this visit."
                )
            : null;
    }

    private static Message? Clash(FixedVisit? visit) =>
        visit is null
            ? null
            : Message.Of(
                $"{visit.Locomotive} has a visit fixed at {visit.Station} for {visit.Start}. Move or free it first."
            );

    private static bool Overlaps(Leg? visit, Moment start, Moment end) =>
        visit?.Departure < end && start < visit.Arrival;

    private static Leg? LegOf(Month month, Clock clock, FixedVisit visit) =>
        month.Network.Services.FirstOrDefault(each => each.Name == visit.Service) is { } service
        && clock.Read(visit.Start) is [var start, ..]
            ? Leg.Visit(service.Name, visit.Station, start, start + service.Minutes)
            : null;
}
