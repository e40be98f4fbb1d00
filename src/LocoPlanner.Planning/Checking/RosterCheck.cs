namespace LocoPlanner.Planning;

/// <summary>Follows one locomotive through its legs and outages, and notes each rule that it breaks.</summary>
internal sealed class RosterCheck(PlanChecker checker, CoverCheck cover, Roster roster)
{
    private readonly CheckedMonth month = checker.Month;
    private readonly string name = roster.Locomotive;
    private readonly CheckedOutage[] outages = checker.Month.OutagesOf(roster.Locomotive);

    /// <summary>Null is anywhere.</summary>
    private string? station;

    /// <summary>Null is from the start.</summary>
    private Moment? free;
    private Leg? lastLeg;

    /// <summary>The order to which the window and the rulings apply. An outage clears it.</summary>
    private CheckedOrder? previous;
    private bool isAtOutageStation;

    private bool HasLeftTheFleet => month.Fleet.Count > 0 && month.Fleet.GetValueOrDefault(name)?.Type != roster.Type;

    /// <param name="start">In a cycle, where the roster before has left the locomotive.</param>
    public void Run(RosterStart? start)
    {
        if (start is not null)
        {
            (station, free, previous) = start;
        }
        else if (!Begin())
        {
            return;
        }

        var ahead = new Queue<CheckedOutage>(outages);
        foreach (var leg in roster.Legs)
        {
            while (ahead.TryPeek(out var outage) && outage.From <= leg.Departure)
            {
                Pass(ahead.Dequeue());
            }

            Check(leg);
            station = leg.To;
            free = free > leg.Arrival ? free : leg.Arrival;
            lastLeg = leg;
            isAtOutageStation = false;
        }

        while (ahead.TryDequeue(out var outage))
        {
            Pass(outage);
        }
    }

    /// <returns>Whether there is any work to check.</returns>
    private bool Begin()
    {
        // In a cycle it is the ring that must have work, which RingCheck sees to.
        bool isInCycle = month.Settings.CycleDays is not null && roster.Next is not null;
        if (!isInCycle && roster.Legs.All(leg => !leg.WorksOrder && !(leg.Departure < month.Now)))
        {
            checker.Violations.Add(new Violation(Message.Of($"{name} has no work."), name));
            return false;
        }

        var listed = month.Fleet.GetValueOrDefault(name);
        if (HasLeftTheFleet && roster.Legs is [.., var last])
        {
            checker.Add(
                last.Departure,
                new Violation(Message.Of($"The fleet has no {roster.Type} named {name}."), name)
            );
        }

        station = listed?.Station;
        free = listed is null ? null : month.AvailableFrom(listed);
        return true;
    }

    private void Pass(CheckedOutage outage)
    {
        if (lastLeg is not null && outage.Station is { } place && place != station)
        {
            CheckAbsent(outage, place);
        }

        station = outage.Station ?? station;
        free = outage.Until > free || free is null ? outage.Until : free;
        previous = null;
        isAtOutageStation |= outage.Station is not null;
    }

    /// <summary>A locomotive that has no time to run from one workshop to the next is taken there.</summary>
    private void CheckAbsent(CheckedOutage outage, string place)
    {
        var route = month.Routes.Find(month.IsElectric(roster.Type), station!, place);
        var earliest = month.Now > free || free is null ? month.Now : free;
        bool couldRun = earliest + route?.Minutes <= outage.From;
        if (couldRun || !isAtOutageStation)
        {
            var cause = Message.Of($"{name} is not at {place} by {Show(outage.From)}, when its outage begins.");

            // A run that has time may still pass the limit of a service.
            bool hasServices = month.Month.Network.Services.Any(service => service.IsFor(roster.Type));
            bool isFact = (!couldRun || HasLeftTheFleet || hasServices) && lastLeg!.Departure < month.Now;
            (isFact ? checker.Past : checker.Violations).Add(new Violation(cause, name));
        }
    }

    private void Check(Leg leg)
    {
        var order = leg.WorksOrder ? month.Find(leg.Order) : null;
        Fault(leg, DuringOutage(leg) ?? NotThere(leg, order));
        if (leg.Kind == LegKind.Light)
        {
            CheckLightRun(leg);
        }
        else if (leg.WorksOrder && order is null)
        {
            Fault(leg, Message.Of($"{name} works {leg.Order}, which is not among the orders."));
        }
        else if (order is not null)
        {
            CheckOrder(leg, order);
            CheckConnection(leg, order);
            cover.Board(order, roster, leg.Kind);
            previous = order;
        }
    }

    private Message? DuringOutage(Leg leg)
    {
        foreach (var outage in outages)
        {
            if (outage.From < leg.Arrival && !(outage.Until <= leg.Departure))
            {
                return Message.Of(
                    $"{name} is out of service from {Show(outage.From)}, but is under way until {Show(leg.Arrival)}."
                );
            }
        }

        return null;
    }

    /// <summary>Why the locomotive cannot leave with this leg, or null if it can.</summary>
    private Message? NotThere(Leg leg, CheckedOrder? order)
    {
        if ((station ?? leg.From) == leg.From && !(free > leg.Departure))
        {
            int turnaround = order is null ? 0 : month.Turnaround(order.From);
            int? time = leg.Departure - free;
            return time < turnaround
                ? Message.Of(
                    $"{name} has {time:# minute|# minutes} to turn round before {leg.Order}, and needs {turnaround}."
                )
                : null;
        }

        var absent = order is null
            ? Message.Of($"{name} is not at {leg.From} by {Show(leg.Departure)}.")
            : Message.Of($"{name} is not at {leg.From} by {Show(leg.Departure)}, when {order.Id} departs.");
        if (previous?.Arrival > leg.Departure)
        {
            return Message.Of($"{absent} It is on {previous.Id} until {Show(previous.Arrival)}.");
        }

        if (
            month.Fleet.GetValueOrDefault(name) is { } listed
            && month.AvailableFrom(listed) is { } first
            && first > leg.Departure
        )
        {
            return Message.Of($"{absent} It is free only from {Show(first)}.");
        }

        return (station ?? leg.From) == leg.From
            ? Message.Of($"{absent} It can be there at {Show(free!.Value)}.")
            : NoRoute(leg) ?? Message.Of($"{absent} It stands at {station}.");
    }

    private Message? NoRoute(Leg leg)
    {
        if (month.Routes.Find(month.IsElectric(roster.Type), station!, leg.From) is not null)
        {
            return null;
        }

        return month.Routes.Find(electric: false, station!, leg.From) is null
            ? Message.Of($"{name} cannot get from {station} to {leg.From}: no route leads there.")
            : Message.Of(
                $"""
                {name} cannot get from {station} to {leg.From}:
                the type {roster.Type} is electric, and no electrified route leads there.
                """
            );
    }

    private void CheckLightRun(Leg leg)
    {
        var route = month.Routes.Find(month.IsElectric(roster.Type), leg.From, leg.To);
        if (route?.Minutes != leg.Minutes || route.Metres != leg.Length.Metres)
        {
            var cause = Message.Of(
                $"The light run of {name} from {leg.From} to {leg.To} is not the fastest route open to a {roster.Type}."
            );
            Fault(leg, cause);
        }
    }

    private void CheckOrder(Leg leg, CheckedOrder order)
    {
        if (leg.ShiftMinutes != order.Shift)
        {
            Fault(leg, Message.Of($"The locomotives of {order.Id} do not leave together."));
        }
        else if (!month.Allows(order, order.Shift))
        {
            int most = month.MostShift(order, isEarlier: order.Shift < 0);
            Fault(
                leg,
                Message.Of(
                    $"{order.Id} is shifted by {Math.Abs(order.Shift):# minute|# minutes}, and may be by {most}."
                )
            );
        }
        else if (
            leg.From != order.From
            || leg.To != order.To
            || leg.Departure != order.Departure
            || leg.Arrival != order.Arrival
        )
        {
            Fault(leg, Message.Of($"{name} works {order.Id} at other times or stations than were ordered."));
        }

        if (!order.Types.Contains(roster.Type))
        {
            Fault(leg, Message.Of($"{order.Id} does not allow a {roster.Type}, such as {name}."));
        }
    }

    private void CheckConnection(Leg leg, CheckedOrder order)
    {
        if (order.Departure - previous?.Arrival > month.WindowMinutes)
        {
            Fault(leg, Message.Of($"{name} waits longer than the window between {previous!.Id} and {order.Id}."));
        }

        // What has departed is told against every ruling, as that is only a warning.
        var rulings = month.HasDeparted(order) ? checker.AllRulings : checker.Rulings;
        if (rulings.KeptBefore(order.Id) is { } before && before != previous?.Id)
        {
            Fault(leg, Message.Of($"{order.Id} is kept after {before}, but {name} does not come to it from there."));
        }
        else if (previous is not null && checker.Rulings.KeptAfter(previous.Id) is { } after && after != order.Id)
        {
            Fault(leg, Message.Of($"{previous.Id} is kept before {after}, but {name} goes on to {order.Id}."));
        }
        else if (previous is not null && rulings.Forbid(previous.Id, order.Id))
        {
            Fault(leg, Message.Of($"{name} goes from {previous.Id} to {order.Id}, which is forbidden."));
        }
    }

    private WallTime Show(Moment moment) => month.Clock.Show(moment);

    private void Fault(Leg leg, Message? cause)
    {
        if (cause is not null)
        {
            checker.Add(leg.Departure, new Violation(cause, name, leg.Order));
        }
    }
}
