using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The part of a plan that <see cref="PlanSettings.Algorithm"/> answers for: the size of the fleet and its proof.</summary>
/// <remarks>The paper's algorithms know no costs, so the rosters, with the least light running at that size, are still the network simplex's.</remarks>
internal sealed class ChosenAlgorithm
{
    private readonly Timetable timetable;
    private readonly Message? notUsed;
    private readonly (string Name, Train[] Trains)[] types = [];

    /// <param name="replanning">Whether there is a base plan.</param>
    /// <exception cref="BadInputException">A type's network would not fit in memory.</exception>
    public ChosenAlgorithm(Month month, Timetable timetable, bool replanning)
    {
        this.timetable = timetable;
        var (algorithm, start) = (timetable.Settings.Algorithm, timetable.Settings.Start);
        if (algorithm == PlanSettings.DefaultAlgorithm)
        {
            notUsed = start is null
                ? null
                : Message.Of($"The start {start} was not used, as {algorithm} makes its own.");
        }
        else if (replanning || Experiment.HasMoreThanOrders(month) || Experiment.HasChoiceOfTypes(month))
        {
            notUsed = Message.Of(
                $"The algorithm {algorithm} was not used. It sizes the fleet on the paper's network, which has no place for a given fleet, a base plan, rulings on connections or a choice of types."
            );
        }
        else
        {
            types =
            [
                .. timetable
                    .Trains.GroupBy(train => train.Types[0])
                    .OrderBy(type => type.Key, StringComparer.Ordinal)
                    .Select(type => (type.Key, type.ToArray())),
            ];
            Array.ForEach(types, type =>
                PaperNetwork.RequireRoom(timetable, type.Name, type.Trains, algorithm, FlowAlgorithm.MostArcs)
            );
        }
    }

    /// <summary>Sizes the fleet where the algorithm applies, then has the rosters made, and gives them its proof and its pivots.</summary>
    public Plan Plan(Func<Plan> makeRosters, ProgressMeter progress, CancellationToken cancellation)
    {
        if (types.Length == 0)
        {
            var unproven = makeRosters();
            return notUsed is null ? unproven : unproven with { Warnings = [.. unproven.Warnings, notUsed] };
        }

        // One type at a time, as each may fill the memory that there is for it.
        var settings = timetable.Settings;
        var named = new List<Train>();
        long fleet = 0,
            pivots = 0,
            degenerate = 0;
        foreach (var (type, trains) in types)
        {
            var network = new PaperNetwork(timetable, type, trains);
            var least = network.Solve(
                FlowAlgorithm.Find(settings.Algorithm)!,
                Methods.StartOf(settings.Algorithm, settings.Start),
                progress.ForSolver(PlanStage.Rosters),
                cancellation
            );
            named.AddRange(network.Named(least));
            (fleet, pivots, degenerate) = (
                fleet + least.Value,
                pivots + least.Pivots,
                degenerate + least.DegeneratePivots
            );
        }

        var plan = makeRosters();
        var cut = new Cut(timetable, timetable.Trains, named, timetable.WindowMinutes);
        if (cut.Bound != fleet || plan.Summary.LowerBound != fleet)
        {
            throw new InvalidOperationException(
                $"{settings.Algorithm} found {fleet} locomotives, its cut proves {cut.Bound}, and the network simplex's proves {plan.Summary.LowerBound}."
            );
        }

        return plan with
        {
            Proof = new Proof(Ids(named), Ids(cut.Bottleneck), Ids(cut.Relief)),
            Summary = plan.Summary with { Pivots = pivots, DegeneratePivots = degenerate },
        };
    }

    private static string[] Ids(IEnumerable<Train> trains) => [.. trains.Select(train => train.Id)];
}
