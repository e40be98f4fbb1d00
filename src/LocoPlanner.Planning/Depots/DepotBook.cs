namespace LocoPlanner.Planning;

/// <summary>The places that are taken in all the depots, and the booked visits that have a locomotive.</summary>
internal sealed class DepotBook
{
    /// <summary>Before the first train and after the last, this is time enough to find any depot open.</summary>
    private const int MarginMinutes = 15 * 24 * 60;

    private readonly Timetable timetable;
    private readonly DepotCalendar[] calendars;
    private readonly HashSet<Call> kept = new(ReferenceEqualityComparer.Instance);

    public DepotBook(Timetable timetable)
    {
        this.timetable = timetable;
        var month = timetable.Month;
        var trains = timetable.Trains;
        int margin = MarginMinutes + month.Network.Services.Max(service => service.Minutes);
        var first = (trains.Count > 0 ? trains[0].Departure : timetable.Now ?? default) - margin;
        var end = (trains.Max(train => (Moment?)train.Arrival) ?? timetable.Now ?? default) + margin;
        calendars = [.. month.Network.Depots.Select(CalendarOf)];

        DepotCalendar CalendarOf(Depot depot)
        {
            var closed = month.Closures.Where(each => each.Station == depot.Station).Select(each => each.Day);
            return new DepotCalendar(depot, closed, timetable.Clock, first, end);
        }
    }

    /// <summary>A visit that is given with its times, in the row that is open for it. Null if none is.</summary>
    public Call? CallOf(ServiceRules rules, Leg visit)
    {
        int? station = timetable.IndexOf(visit.From);
        var offer = rules.Offers.FirstOrDefault(each => each.Service.Name == visit.Service && each.Station == station);
        var rows = offer?.Service.Minutes == visit.Minutes ? offer.Depots : [];
        int open = Array.FindIndex(rows, depot => calendars[depot].IsOpen(visit.Departure, visit.Arrival));
        return open < 0
            ? null
            : new Call(offer!.Station, visit.Departure, visit.Arrival, offer.Service) { Depot = rows[open] };
    }

    /// <summary>The last or the first visit that can begin between two moments, in any row that offers it.</summary>
    public (Moment Start, int Depot)? Find(Offer offer, Moment earliest, Moment latest, bool isLate)
    {
        (Moment, int)? found = null;
        foreach (int depot in offer.Depots)
        {
            int minutes = offer.Service.Minutes;
            var calendar = calendars[depot];
            if (
                (isLate ? calendar.Latest(earliest, latest, minutes) : calendar.Earliest(earliest, latest, minutes)) is
                { } start
            )
            {
                found = (start, depot);
                (earliest, latest) = isLate ? (start, latest) : (earliest, start);
            }
        }

        return found;
    }

    public bool HasPlaceFor(Call visit) =>
        visit.Depot == Call.NoDepot || calendars[visit.Depot].IsFree(visit.Start, visit.End);

    public bool CanKeep(Call booked) => (kept.Count == 0 || !kept.Contains(booked)) && HasPlaceFor(booked);

    /// <summary>Takes the places of a call and of those before it.</summary>
    public void Take(Call? last)
    {
        for (var call = last; call is not null; call = call.Earlier)
        {
            if (call.Depot != Call.NoDepot)
            {
                calendars[call.Depot].Take(call.Start, call.End);
            }

            if (call.Keeps is { } booked)
            {
                kept.Add(booked);
            }
        }
    }

    public void Release(Call? last)
    {
        for (var call = last; call is not null; call = call.Earlier)
        {
            if (call.Depot != Call.NoDepot)
            {
                calendars[call.Depot].Release(call.Start, call.End);
            }

            if (call.Keeps is { } booked)
            {
                kept.Remove(booked);
            }
        }
    }
}
