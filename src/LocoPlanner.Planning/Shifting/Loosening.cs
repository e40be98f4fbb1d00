namespace LocoPlanner.Planning;

/// <summary>The relaxation of shifts: each train leaves as late and arrives as early as it may.</summary>
/// <remarks>
/// Every connection that some shifts allow is then open, so whatever bounds the loosened month bounds the real one.
/// It is not exact, as a train can be late for one connection and early for the next.
/// </remarks>
internal static class Loosening
{
    /// <summary>Up to here, every pair of trains is tried against the window.</summary>
    private const int MostTrainsPaired = 60;

    public static Timetable Of(Timetable timetable, IReadOnlyList<Train> trains)
    {
        List<Train> loose = [.. trains.Select(Loosened)];
        int longerWindow = 2 * trains.Max(train => train.Range.Width);
        var toItself = loose.Where(train => train.Minutes + timetable.Turnaround(train.From) <= 0);
        var tooFarApart =
            from before in loose.Count <= MostTrainsPaired ? loose : []
            from after in loose
            let beyondWindow = after.Departure - before.Arrival - timetable.WindowMinutes
            where beyondWindow <= longerWindow && beyondWindow > before.Range.Width + after.Range.Width
            select (before, after);
        return timetable.Retimed(loose, toItself.Select(train => (train, train)).Concat(tooFarApart), longerWindow);
    }

    /// <summary>
    /// The cuts of the whole month, one for each family, and the locomotives that they show to be needed.
    /// </summary>
    public static (Cut[] Cuts, int[] Bounds) Cuts(ProblemStatement statement, CancellationToken cancellation)
    {
        var timetable = statement.Timetable;
        var loose = Of(timetable, [.. timetable.Trains.Select(WithAllItsRange)]);
        var problem = MinimumCut.Unlimited(statement.Problem with { Connections = loose.Connections });
        var cuts = MinimumCut.Of(problem, solved: [], cancellation);
        var withLocomotives = statement with { Problem = problem with { Locomotives = statement.Problem.Locomotives } };
        return (cuts, MinimumCut.Bounds(withLocomotives, cuts, cancellation));

        Train WithAllItsRange(Train train)
        {
            var (least, most) = ShiftRange.Of(train.Order, timetable.Settings);
            return train with { Range = new ShiftRange(Math.Min(least, train.Shift), Math.Max(most, train.Shift)) };
        }
    }

    /// <summary>No shifts leave fewer orders uncovered, or as few with fewer locomotives.</summary>
    public static Score FleetBound(RosterProblem loose, CancellationToken cancellation) =>
        ShiftedPlan.OutOfReach(loose)
        + (
            loose.HasSingles
                ? default
                : new RosterNetwork(loose with { FleetOnly = true }, loose.Demands).Solve(cancellation)?.Bound().Fleet
                    ?? default
        );

    private static Train Loosened(Train train) =>
        train with
        {
            Departure = train.Departure + (train.Range.Most - train.Shift),
            Arrival = train.Arrival + (train.Range.Least - train.Shift),
        };
}
