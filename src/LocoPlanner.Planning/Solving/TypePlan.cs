namespace LocoPlanner.Planning;

/// <summary>The exact optimum for the trains of one type.</summary>
internal sealed record TypePlan(List<Roster> Rosters, LocomotiveFlow Flow, int LocomotivesWithoutWindow)
{
    /// <param name="trains">In order of departure.</param>
    public static TypePlan Solve(
        Timetable timetable,
        string type,
        IReadOnlyList<Train> trains,
        ProgressMeter progress,
        CancellationToken cancellation
    )
    {
        int tow = timetable.Settings.Tow;
        var connections = new Connections(timetable, type, trains, timetable.WindowMinutes);
        var flow = new LocomotiveNetwork(trains, connections, tow).Solve(
            progress.ForSolver(PlanStage.Rosters),
            cancellation
        );

        // Often the same cut holds with no window, which settles that the window costs nothing.
        int withoutWindow = flow.Locomotives;
        if (
            connections.WindowMinutes is not null
            && new Cut(timetable, trains, flow.SourceSide, windowMinutes: null).Bound < flow.Locomotives
        )
        {
            var network = new LocomotiveNetwork(
                trains,
                new Connections(timetable, type, trains, windowMinutes: null),
                tow,
                fleetOnly: true
            );
            withoutWindow = network.Solve(progress.ForSolver(PlanStage.Window), cancellation).Locomotives;
        }

        return new TypePlan(RosterBuilder.Build(timetable, type, trains, flow), flow, withoutWindow);
    }
}
