namespace LocoPlanner.Planning;

/// <summary>The kept connections that lead out of the past. Each binds one locomotive, as far as it can go.</summary>
internal sealed class KeptUnderWay
{
    private readonly Dictionary<Train, LocomotiveClass> bound = [];

    public KeptUnderWay(Timetable timetable, BasePlan? basePlan, IReadOnlyList<LocomotiveState> inService)
    {
        Connections = timetable.Connections;
        foreach (var before in Connections.Rulings.KeptFirst.Where(timetable.HasDeparted))
        {
            List<Train> chain = [.. Connections.Rulings.ChainOf(before)];
            var standing = inService.Where(each => each.Position.Last == before).ToList();
            if (standing.Count > 1)
            {
                // The train has left with a locomotive in tow, which the ruling would leave with no more work.
                Release(before, chain[1]);
            }
            else
            {
                Bind(chain, standing.SingleOrDefault(), basePlan!);
            }
        }
    }

    /// <summary>Without the kept connections that can no longer hold.</summary>
    public Connections Connections { get; private set; }

    public List<Message> Warnings { get; } = [];

    /// <summary>The class that must work a train, if any.</summary>
    public LocomotiveClass? ClassOf(Train train) => bound.GetValueOrDefault(train);

    /// <param name="chain">Only its first train has departed.</param>
    private void Bind(List<Train> chain, LocomotiveState? locomotive, BasePlan basePlan)
    {
        int last = locomotive is null ? 0 : LastPossible(chain, locomotive);
        foreach (var train in chain[1..(last + 1)])
        {
            bound[train] = locomotive!.Class;
        }

        // Nothing has been overtaken where the fleet could not cover the next order anyway.
        bool hasFleet = Connections.Timetable.Fleet.Count > 0;
        if (last < chain.Count - 1 && !(hasFleet && basePlan.LeftUncovered(chain[last + 1])))
        {
            Release(chain[last], chain[last + 1]);
        }
    }

    private void Release(Train before, Train after)
    {
        Warnings.Add(RulingReader.Released(before, after));
        Connections = Connections with { Rulings = Connections.Rulings.Without(before) };
    }

    private int LastPossible(List<Train> chain, LocomotiveState locomotive)
    {
        var rules = locomotive.Class.Rules;
        var position = locomotive.Position;
        int last = 0;
        for (int link = 1; link < chain.Count; link++)
        {
            if (
                !chain[link].Types.Contains(locomotive.Type) || Connections.Metres(rules, position, chain[link]) is null
            )
            {
                break;
            }

            position = Position.After(chain[link]);
            last = Connections.MetresToEnd(rules, position) is null ? last : link;
        }

        return last;
    }
}
