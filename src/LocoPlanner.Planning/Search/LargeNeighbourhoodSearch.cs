namespace LocoPlanner.Planning;

/// <summary>
/// Improves a large re-plan where it differs from its base plan, by branching on the trains around there.
/// </summary>
/// <remarks>
/// The trains of a short span make a month of their own: each locomotive starts where the plan has it then, and the
/// first train of each duty beyond the span stands for all the rest of that duty. Only the types are taken from its
/// solution, and the whole problem is solved on them, so nothing that the small month overlooks can break a rule.
/// </remarks>
/// <param name="problem">It has a base plan, and no class of one.</param>
internal sealed class LargeNeighbourhoodSearch(RosterProblem problem) : IImprovement
{
    private const int NodesPerSpan = 150;

    /// <summary>In demands. When one length gains nothing more, the next is tried.</summary>
    private static readonly int[] Spans = [24, 48, 96];

    private readonly BasePlan basePlan = problem.BasePlan!;
    private readonly TypedFlows flows = new();
    private Solution? last;
    private int length;

    public bool IsExhausted(Solution best) =>
        (ReferenceEquals(best, last) && length == Spans.Length) || Troubles(best).Count == 0;

    public Solution Round(Solution best, Score bound, CancellationToken stop)
    {
        length = ReferenceEquals(best, last) ? length : 0;
        int span = Spans[length];
        int end = 0;
        var found = best;
        foreach (int trouble in Troubles(best).Where(trouble => trouble >= end - (span / 4)))
        {
            int first = Math.Max(0, trouble - (span / 3));
            end = Math.Min(problem.Demands.Count, first + span);
            found = Solution.Least(found, Repaired(found, first, end, stop));
        }

        length += found.Score.WithoutMetres < best.Score.WithoutMetres ? 0 : 1;
        return last = found;
    }

    /// <summary>
    /// The demands that are changed, begin an added duty, have lost their cover or could simply gain it.
    /// </summary>
    private List<int> Troubles(Solution best)
    {
        var covered = best.Duties.SelectMany(duty => duty.Trains).ToHashSet();
        var changed = best
            .Duties.SelectMany(duty => duty.Connections)
            .Where(connection => !basePlan.Connected(connection.Before, connection.Train))
            .Select(connection => connection.Train)
            .Concat(best.Duties.Where(duty => duty.Counts).Select(duty => duty.Activities[0].Train))
            .ToHashSet();
        var idle = problem.Locomotives.Except(best.Duties.Select(duty => duty.Locomotive).OfType<LocomotiveState>());
        List<Duty> duties = [.. best.Duties, .. idle.Select(locomotive => new Duty(locomotive, locomotive.Class, []))];
        return [.. problem.Demands.Index().Where(each => IsTrouble(each.Item)).Select(each => each.Index)];

        bool IsTrouble(Demand demand) =>
            covered.Contains(demand.Train)
                ? changed.Contains(demand.Train)
                : !basePlan.LeftUncovered(demand.Train)
                    || demand.Classes.Any(each => FreeFor(demand, each) >= demand.Haul);

        int FreeFor(Demand demand, LocomotiveClass each) =>
            duties.Count(duty => duty.Class == each && HasRoom(duty, demand.Train));
    }

    private bool HasRoom(Duty duty, Train train)
    {
        var before = duty.Trains.LastOrDefault(each => each.Index < train.Index);
        var next = duty.Trains.Where(each => each.Index > train.Index).Take(1);
        return problem.Allows(duty.Class, before is null ? duty.Start : Position.After(before), next.Prepend(train));
    }

    private Solution? Repaired(Solution best, int first, int end, CancellationToken stop)
    {
        var part = Part(best, first, end);
        if (new TypedFlows().Solve(part, Typing.Like(part, best.Duties), stop) is not { } start)
        {
            return null;
        }

        var found = new BranchAndBound(part, alwaysBranches: true).Advance(start, NodesPerSpan, stop);
        if (found.Score >= start.Score)
        {
            return null;
        }

        var inside = problem.Demands.Take(first..end).Select(demand => demand.Train).ToHashSet();
        var outside = best.Duties.Select(duty => duty.Only(train => !inside.Contains(train)));
        var duties = outside.Concat(found.Duties.Select(duty => duty.Only(inside.Contains)));
        return flows.Solve(problem, Typing.Like(problem, duties), stop);
    }

    private RosterProblem Part(Solution best, int first, int end)
    {
        int from = problem.Demands[first].Train.Index;
        int to = problem.Demands[end - 1].Train.Index;
        var begun = best.Duties.Where(duty => duty.Activities[0].Train.Index < from).ToList();
        var waiting = problem.Locomotives.Except(begun.Select(duty => duty.Locomotive).OfType<LocomotiveState>());
        var rests = best
            .Duties.Select(duty => (duty.Class, Train: duty.Trains.FirstOrDefault(train => train.Index > to)))
            .Where(rest => rest.Train is not null)
            .GroupBy(rest => rest.Train!, rest => rest.Class)
            .OrderBy(rest => rest.Key.Index);
        return problem with
        {
            Demands = [.. problem.Demands.Take(first..end), .. rests.Select(RestOfDuties)],
            Locomotives = [.. waiting, .. begun.Select(UnderWay)],
        };

        LocomotiveState UnderWay(Duty duty)
        {
            var latest = duty.Trains.Last(train => train.Index < from);
            return new(duty.Locomotive?.Name ?? "", duty.Class, Position.After(latest))
            {
                Previous = latest,
                Counts = false,
            };
        }

        static Demand RestOfDuties(IGrouping<Train, LocomotiveClass> crew) =>
            new(crew.Key, crew.First().Alone, crew.Count(each => each == crew.First()), Tow: 0, Optional: false)
            {
                EndsDuty = true,
            };
    }
}
