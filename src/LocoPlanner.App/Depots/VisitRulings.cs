using LocoPlanner.App.Stations;

namespace LocoPlanner.App;

/// <summary>The edits that fix visits and close depots, with what the month's history calls them.</summary>
internal static class VisitRulings
{
    public static Message Describe(FixedVisit visit) =>
        Message.Of($"{visit.Locomotive}: {visit.Service} fixed at {visit.Station} for {visit.Start}");

    public static Message Describe(DepotClosure closure) =>
        Message.Of($"Depot {closure.Station} closed on {DayPicker.Iso(closure.Day)}");

    public static MonthEdit Fix(FixedVisit visit, string type, FixedVisit? old, PlanSettings settings) =>
        new(Describe(visit), month => VisitEdits.Fix(month, settings, visit, type, old));

    public static MonthEdit Free(FixedVisit visit) =>
        new(Message.Of($"{visit.Locomotive}: {visit.Service} at {visit.Start} left to the plan"), month =>
            VisitEdits.Free(month, visit)
        );

    public static MonthEdit Close(DepotClosure closure, PlanSettings settings) =>
        new(Describe(closure), month => VisitEdits.Close(month, settings, closure));

    public static MonthEdit Reopen(DepotClosure closure) =>
        new(Message.Of($"Depot {closure.Station} open again on {DayPicker.Iso(closure.Day)}"), month =>
            VisitEdits.Reopen(month, closure)
        );
}
