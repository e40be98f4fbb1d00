using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>
/// The part of a plan that <see cref="PlanSettings.Algorithm"/> answers for: the fleet and its proof.
/// </summary>
/// <remarks>The paper's algorithms know no costs, so the rosters are still the network simplex's.</remarks>
internal sealed class ChosenAlgorithm
{
    private readonly Timetable timetable;
    private readonly Message? notUsed;
    private readonly List<IGrouping<string, Train>> types = [];

    /// <exception cref="BadInputException">A type's network would not fit in memory.</exception>
    public ChosenAlgorithm(Timetable timetable)
    {
        this.timetable = timetable;
        var (algorithm, start, month) = (timetable.Settings.Algorithm, timetable.Settings.Start, timetable.Month);
        if (algorithm == PlanSettings.DefaultAlgorithm)
        {
            notUsed = start is null
                ? null
                : Message.Of($"The start {start} was not used, as {algorithm} makes its own.");
        }
        else if (month.AllowsShifts(timetable.Settings))
        {
            notUsed = Message.Of($"The algorithm {algorithm} was not used, as the paper's network knows no shifts.");
        }
        else if (timetable.Now is not null || Experiment.HasMoreThanOrders(month) || Experiment.HasChoiceOfTypes(month))
        {
            notUsed = Message.Of(
                $"""
                The algorithm {algorithm} was not used. It sizes the fleet on the paper's network,
                which has no place for a given fleet, a base plan, rulings on connections or a choice of types.
                """
            );
        }
        else
        {
            types =
            [
                .. timetable.Trains.GroupBy(train => train.Types[0]).OrderBy(type => type.Key, StringComparer.Ordinal),
            ];
            types.ForEach(type =>
                PaperNetwork.RequireRoom(timetable, type.Key, [.. type], algorithm, FlowAlgorithm.MostArcs)
            );
        }
    }

    /// <summary>One type at a time, as each may fill the memory. Nothing where the algorithm does not apply.</summary>
    public List<Sizing> SizeFleet(ProgressMeter progress, CancellationToken cancellation)
    {
        var settings = timetable.Settings;
        return types.ConvertAll(type =>
        {
            var network = new PaperNetwork(timetable, type.Key, [.. type]);
            string? start = Methods.StartOf(settings.Algorithm, settings.Start);
            var pivots = progress.ForSolver(PlanStage.Rosters);
            var least = network.Solve(settings.FindAlgorithm(), start, pivots, cancellation);
            var cut = new Cut(
                timetable.Connections,
                [.. type],
                [.. network.Named(least).OrderBy(train => train.Index)]
            );
            return new Sizing(least.Value, least.Pivots, least.DegeneratePivots, cut);
        });
    }

    /// <summary>Gives a plan the algorithm's proof and pivots, or says why it was not used.</summary>
    public Plan Annotate(Plan plan, List<Sizing> sizings)
    {
        if (sizings.Count == 0)
        {
            return notUsed is null ? plan : plan with { Warnings = [.. plan.Warnings, notUsed] };
        }

        long fleet = sizings.Sum(sizing => sizing.Locomotives);
        int proven = sizings.Sum(sizing => sizing.Cut.Bound);
        if (proven != fleet || plan.Summary.LowerBound != fleet)
        {
            throw new InvalidOperationException(
                $"{timetable.Settings.Algorithm} found {fleet} locomotives, its cut proves {proven}, "
                    + $"and the network simplex's proves {plan.Summary.LowerBound}."
            );
        }

        var summary = plan.Summary with
        {
            Pivots = sizings.Sum(sizing => sizing.Pivots),
            DegeneratePivots = sizings.Sum(sizing => sizing.DegeneratePivots),
        };
        return plan with { Proof = Cut.ProofOf(sizings.ConvertAll(sizing => sizing.Cut)), Summary = summary };
    }

    /// <summary>What the algorithm found for one type.</summary>
    internal sealed record Sizing(long Locomotives, long Pivots, long DegeneratePivots, Cut Cut);
}
