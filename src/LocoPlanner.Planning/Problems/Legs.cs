namespace LocoPlanner.Planning;

/// <summary>Writes the solver's numbers as the legs of a roster.</summary>
internal static class Legs
{
    /// <param name="ready">When the locomotive could leave with the train, or null if this is its first order.</param>
    public static Leg Of(Timetable timetable, LocomotiveClass worker, Activity activity, Moment? ready)
    {
        var (kind, train) = activity;
        var length = timetable.LengthOf(train, worker.Rules.NeedsWires);
        return new Leg(kind, train.Id, train.Order.From, train.Departure, train.Order.To, train.Arrival, length)
        {
            SlackMinutes = train.Departure - ready,
            ShiftMinutes = train.Shift,
        };
    }

    public static Leg Of(Timetable timetable, Call visit) =>
        Leg.Visit(visit.Service!.Name, timetable.Stations[visit.Station], visit.Start, visit.End);

    public static Leg Of(Timetable timetable, LightRun run, Moment departure)
    {
        string from = timetable.Stations[run.From];
        string to = timetable.Stations[run.To];
        return new Leg(LegKind.Light, null, from, departure, to, departure + run.Route.Minutes, run.Route.Length);
    }
}
