using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>
/// The paper's experiment (Figures 9 to 11) on any month: each type's least fleet,
/// by several algorithms from several starts.
/// </summary>
public static class Experiment
{
    /// <summary>The columns of Figures 10 and 11.</summary>
    public static IReadOnlyList<string> PaperAlgorithms { get; } =
    ["simplex-min-index", "simplex-goldfarb-hao", "mbu-min-min", "mbu-gh-min", "mbu-min-label", "mbu-gh-label"];

    public static IReadOnlyList<string> PaperStarts { get; } = [Methods.Trivial, Methods.Greedy];

    /// <summary>
    /// Lists the trials by type, start and algorithm, and finds at once whatever <see cref="Run"/> would refuse.
    /// </summary>
    /// <param name="settings">The rules and the tie rule. Their own algorithm and start are not used.</param>
    /// <param name="algorithms">None is the paper's six.</param>
    /// <param name="starts">
    /// None is the paper's two for the paper's six, and otherwise each algorithm's usual one.
    /// An algorithm that makes its own start runs once.
    /// </param>
    /// <exception cref="BadInputException">
    /// A name is unknown, every algorithm refuses a start, or a network would not fit in memory.
    /// </exception>
    public static IReadOnlyList<Trial> Trials(
        Month month,
        PlanSettings settings,
        IReadOnlyList<string> algorithms,
        IReadOnlyList<string> starts
    )
    {
        IReadOnlyList<string?> asked =
            starts.Count > 0 ? [.. starts]
            : algorithms.Count == 0 ? [.. PaperStarts]
            : [null];
        if (settings.CycleDays is not null)
        {
            throw new BadInputException(Message.Of($"The algorithms cannot be compared on a cycle."));
        }

        if (settings.ShiftMinutes > 0)
        {
            throw new BadInputException(Message.Of($"The algorithms cannot be compared with shifts."));
        }

        algorithms = algorithms.Count > 0 ? algorithms : PaperAlgorithms;
        string likeliest = algorithms.FirstOrDefault(name => FlowAlgorithm.Find(name) is { RefusesStart: false })
            ?? algorithms[0];
        var faults = algorithms
            .SelectMany(name => Methods.Faults(name, null))
            .Concat(asked.SelectMany(start => Methods.Faults(likeliest, start)));
        BadInputException.ThrowIfAny([
            .. faults.DistinctBy(fault => fault.ToString()).Select(fault => new Problem(fault)),
        ]);

        var timetable = TimetableOf(month, settings);
        var trials = new List<Trial>();
        foreach (
            var type in timetable
                .Trains.GroupBy(train => train.Types[0])
                .OrderBy(type => type.Key, StringComparer.Ordinal)
        )
        {
            if (algorithms.FirstOrDefault(name => name != PlanSettings.DefaultAlgorithm) is { } storing)
            {
                PaperNetwork.RequireRoom(timetable, type.Key, [.. type], storing, FlowAlgorithm.MostArcs);
            }

            trials.AddRange(
                asked
                    .SelectMany(
                        _ => algorithms,
                        (start, name) => new Trial(type.Key, name, Methods.StartOf(name, start))
                    )
                    .Distinct()
            );
        }

        return trials;
    }

    /// <summary>Says what of a month the paper's network has no place for.</summary>
    public static IReadOnlyList<Message> Warnings(Month month)
    {
        var warnings = new List<Message>();
        if (HasMoreThanOrders(month) || HasChoiceOfTypes(month))
        {
            warnings.Add(
                Message.Of(
                    $"""
                    The experiment runs on the paper's network: each order takes its booked type, and any fleet and
                    rulings on connections are left out.
                    """
                )
            );
        }

        if (month.AllowsShifts(new PlanSettings()) || month.Network.Services.Count > 0)
        {
            warnings.Add(Message.Of($"The experiment leaves out services, and shifts no order."));
        }

        return warnings;
    }

    /// <param name="repeat">
    /// Times so many runs after a warm-up, and gives the median. Null is one run with no warm-up.
    /// </param>
    /// <param name="pivots">Hears the pivots of the run in progress.</param>
    /// <exception cref="BadInputException">
    /// The trial is not one that <see cref="Trials"/> could list, or the number of repeats is out of range.
    /// </exception>
    public static TrialResult Run(
        Month month,
        PlanSettings settings,
        Trial trial,
        int? repeat = null,
        IProgress<long>? pivots = null,
        CancellationToken cancellation = default
    )
    {
        BadInputException.ThrowIfAny([
            .. Methods.Faults(trial.Algorithm, trial.Start).Select(fault => new Problem(fault)),
        ]);
        var algorithm = Methods.Find(trial.Algorithm, settings.TieRule);
        string? start = Methods.StartOf(trial.Algorithm, trial.Start);
        var (timetable, trains) = Select(month, settings, trial.Type);
        if (algorithm != FlowAlgorithm.Default)
        {
            PaperNetwork.RequireRoom(timetable, trial.Type, trains, trial.Algorithm, FlowAlgorithm.MostArcs);
        }

        var (run, milliseconds) = Timing.Median(repeat, Solve);
        long arcs = PaperNetwork.ArcCount(timetable, trial.Type, trains);
        return new TrialResult(
            trial.Type,
            trial.Algorithm,
            start,
            PaperNetwork.NodeCount(trains),
            arcs,
            run.Start,
            run.Fleet,
            run.Pivots,
            run.Degenerate,
            milliseconds
        );

        (int? Start, int Fleet, long Pivots, long Degenerate) Solve()
        {
            // The time counts from the parsed month, so nothing is kept from an earlier run.
            var (timetable, trains) = Select(month, settings, trial.Type);
            if (algorithm == FlowAlgorithm.Default)
            {
                var problem = PaperNetwork.ProblemOf(timetable, trial.Type, trains);
                var flow = new RosterNetwork(problem, problem.Demands).Solve(cancellation, pivots)!;
                return (null, flow.Locomotives, flow.Pivots, flow.DegeneratePivots);
            }

            var least = new PaperNetwork(timetable, trial.Type, trains).Solve(algorithm, start, pivots, cancellation);
            return ((int?)least.StartValue, (int)least.Value, least.Pivots, least.DegeneratePivots);
        }
    }

    internal static bool HasMoreThanOrders(Month month) =>
        month.Fleet.Count + month.Connections.Count + month.Outages.Count + month.Assignments.Count > 0;

    internal static bool HasChoiceOfTypes(Month month) =>
        month.Orders.Any(order => order.Types.Count > 1)
        || (
            month.Orders.Any(order => order.Types.Count == 0)
            && month.Orders.SelectMany(order => order.Types).Distinct().Count() > 1
        );

    private static Timetable TimetableOf(Month month, PlanSettings settings) =>
        new(
            new Month { Orders = month.Orders, Network = month.Network },
            settings with
            {
                Algorithm = PlanSettings.DefaultAlgorithm,
                Start = null,
            }
        );

    private static (Timetable Timetable, Train[] Trains) Select(Month month, PlanSettings settings, string type)
    {
        // The other types' orders matter only where they stand in for links,
        // or name the types that an order leaves open.
        bool standsAlone = month.Network.Links.Count > 0 && month.Orders.All(order => order.Types.Count > 0);
        var timetable = TimetableOf(
            standsAlone ? month with { Orders = [.. month.Orders.Where(order => order.Types[0] == type)] } : month,
            settings
        );
        Train[] trains = [.. timetable.Trains.Where(train => train.Types[0] == type)];
        return trains.Length > 0
            ? (timetable, trains)
            : throw new BadInputException(Message.Of($"No order is booked for the type {type}."));
    }
}
