namespace LocoPlanner.Planning;

/// <summary>Gives each path of the pooled flow the class that fits most of it.</summary>
/// <remarks>The duties are few and short of light running, but not yet legal.</remarks>
internal static class PooledStart
{
    public static List<Duty> Of(RosterProblem problem, ClassPools pools, RosterFlow pooled)
    {
        var idle = problem.Locomotives.Where(locomotive => pools.Classes.Contains(locomotive.Class)).ToList();
        var duties = new List<Duty>();

        // The path that would suffer most from a second choice picks first.
        foreach (var path in pooled.Paths().OrderByDescending(Regret))
        {
            foreach (var worker in pools.Classes.OrderBy(each => Misfits(path, each)))
            {
                var wanted = path.Start is { } start ? start.Nameless with { Class = worker } : null;
                var locomotive = idle.Find(each => each.Nameless == wanted);
                if (wanted is null || locomotive is not null)
                {
                    duties.Add(new Duty(locomotive, worker, path.Activities));
                    idle.Remove(locomotive!);
                    break;
                }
            }
        }

        return duties;

        int Regret(FlowPath path) => pools.First.Select(each => Misfits(path, each)).Order().Take(2).Sum();

        int Misfits(FlowPath path, LocomotiveClass worker) =>
            path.Demands.Count(index => !pooled.Demands[index].Classes.Contains(worker));
    }
}
