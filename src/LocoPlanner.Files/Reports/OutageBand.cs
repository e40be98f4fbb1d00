using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>An outage on a plan's clock, as diagrams draw it. A plan's own legs do not hold it.</summary>
/// <param name="Until">Null for an outage with no end.</param>
public sealed record OutageBand(Outage Outage, Moment From, Moment? Until)
{
    /// <summary>Each locomotive's are in order of time.</summary>
    public static ILookup<string, OutageBand> ByLocomotive(Month month, Plan plan)
    {
        // A fresh plan with no fleet makes up its names, so an outage under one of them is another locomotive's.
        bool keepsNames = month.Fleet.Count > 0 || plan.Changes is not null || plan.Summary.OwnRoster is not null;
        var assigned = month.Assignments.Select(assignment => assignment.Locomotive).ToHashSet();
        var clock = new Clock(plan.Settings.TimeZone);
        return month
            .Outages.Where(outage => keepsNames || assigned.Contains(outage.Locomotive))
            .Select(outage => Of(outage, clock))
            .OrderBy(band => band.From)
            .ToLookup(band => band.Outage.Locomotive);
    }

    public bool Overlaps(Moment start, Moment end) => From < end && (Until is not { } until || until > start);

    /// <summary>Its reason and its place, then ever shorter forms for where there is less room.</summary>
    public IReadOnlyList<string> Labels(Wording wording, StationNames stations)
    {
        string what = Outage.Reason ?? wording[$"Out of service"];
        return Outage.Station is { } id ? [$"{what} · {stations[id]}", what, stations[id]] : [what];
    }

    internal static OutageBand Of(Outage outage, Clock clock) =>
        new(outage, MomentOf(outage.From, clock), outage.Until is { } until ? MomentOf(until, clock) : null);

    /// <summary>A time that the clocks skip is drawn where they resume.</summary>
    private static Moment MomentOf(WallTime time, Clock clock) =>
        clock.Read(time) is [var moment, ..] ? moment : MomentOf(new WallTime(time.Local.AddMinutes(1)), clock);
}
