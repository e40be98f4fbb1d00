namespace LocoPlanner.Planning;

/// <summary>Makes any duties legal for their services, by cutting them: a plan that can always be had.</summary>
/// <remarks>
/// A duty is cut where its locomotive can go no further. The rest goes to an idle locomotive if there is one that can
/// begin it. If not, one train is left uncovered and the duty is tried again.
/// </remarks>
internal sealed class LegalDuties(ServiceProblem compiled)
{
    private readonly RosterProblem problem = compiled.Problem;
    private readonly HashSet<Train> uncovered = [];

    /// <param name="duties">Those with an itinerary keep it, unless they lose a train.</param>
    public Solution Of(IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        while (true)
        {
            var hauling = duties.SelectMany(duty => duty.Activities).GroupBy(each => each.Train, each => each.Kind);
            uncovered.UnionWith(
                hauling
                    .Where(crew => crew.Count(kind => kind == LegKind.Haul) < crew.Key.Locos)
                    .Select(crew => crew.Key)
            );
            duties = Cut([.. compiled.WithIdle(duties).Select(WithoutUncovered)], cancellation);
            if (compiled.Evaluate(duties) is { } solution)
            {
                return solution;
            }
        }
    }

    private Duty WithoutUncovered(Duty duty) =>
        duty.Trains.Any(uncovered.Contains) ? duty.Only(train => !uncovered.Contains(train)) : duty;

    private List<Duty> Cut(List<Duty> duties, CancellationToken cancellation)
    {
        var placer = new VisitPlacer(compiled, isFinal: false, allowsBreaches: false);
        var idle = duties.FindAll(duty => duty is { Activities.Count: 0, Locomotive: not null });
        var done = duties.FindAll(duty => duty is { Activities.Count: > 0, Itinerary: not null });
        done.ForEach(duty => placer.Reserve(compiled.Linked(duty), duty.Itinerary));
        var waiting = new Queue<Duty>(duties.Where(duty => duty is { Activities.Count: > 0, Itinerary: null }));
        int spare = (problem.Cap - done.Concat(waiting).Count(duty => duty.Counts)) ?? int.MaxValue;
        while (waiting.TryDequeue(out var duty))
        {
            cancellation.ThrowIfCancellationRequested();
            var (first, stuck) = LongestPart(duty, placer);
            var rest = duty.Activities.Skip(first.Activities.Count).ToList();
            var relief = rest.Count == 0 || spare == 0 ? null : Relief(duty.Class.Common, rest, idle, placer);
            if (rest.Count > 0 && relief is null)
            {
                uncovered.Add(duty.Activities[stuck].Train);
                waiting.Enqueue(WithoutUncovered(duty));
                continue;
            }

            var linked = compiled.Linked(first);
            placer.Place(linked);
            done.Add(linked.ToDuty());
            if (relief is not null)
            {
                idle.RemoveAll(each => each.Locomotive == relief.Locomotive);
                waiting.Enqueue(relief);
                spare -= relief.Counts ? 1 : 0;
            }
        }

        return [.. done, .. idle.Select(Placed)];

        Duty Placed(Duty duty)
        {
            var linked = compiled.Linked(duty);
            placer.Place(linked);
            return linked.ToDuty();
        }
    }

    /// <summary>The same trains on a locomotive that can work at least the first of them.</summary>
    private Duty? Relief(LocomotiveClass type, List<Activity> rest, List<Duty> idle, VisitPlacer placer)
    {
        Duty[] broughtIn = problem.MayAdd ? [new Duty(null, type, [])] : [];
        var able = idle.Where(duty => duty.Class.Type == type.Type).OrderBy(duty => duty.Counts).Concat(broughtIn);
        return able.Select(duty => duty with { Activities = rest, Itinerary = null })
            .FirstOrDefault(duty => LongestPart(duty, placer).First.Activities.Count > 0);
    }

    /// <returns>
    /// The longest first part that is a legal duty, and the first activity that no visits would get it to.
    /// </returns>
    private (Duty First, int Stuck) LongestPart(Duty duty, VisitPlacer placer)
    {
        var linked = compiled.Linked(duty);
        List<Slot> slots = [.. linked.Slots];
        Front[] fronts = [new(holdsNeeds: false), new(holdsNeeds: false)];
        Labelling.Begin(linked.Start, fronts[0]);
        int reached = 0;
        for (var from = linked.Start; reached < slots.Count; from = slots[reached++])
        {
            var ways = placer.Labelling.Between(from, from.Next, linked.Worker.From(from.Train));
            placer.Labelling.Extend(
                fronts[reached % 2],
                ways,
                slots[reached],
                linked.Worker,
                fronts[1 - (reached % 2)]
            );
            if (fronts[1 - (reached % 2)].Labels.IsEmpty)
            {
                break;
            }
        }

        int count = reached;
        for (; count > 0; count--)
        {
            linked.Link(slots.Take(count));
            bool isLegal = !placer.Place(linked).HasBreach;
            placer.Release(linked);
            if (isLegal)
            {
                break;
            }
        }

        return (duty with { Activities = [.. duty.Activities.Take(count)] }, Math.Min(reached, slots.Count - 1));
    }
}
