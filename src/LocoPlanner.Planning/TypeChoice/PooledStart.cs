namespace LocoPlanner.Planning;

/// <summary>Gives each path of the pooled flow the type that fits most of it. The duties are few and short of light running, but not yet legal.</summary>
internal static class PooledStart
{
    public static List<Duty> Of(Workload work, Pools pools, Routing pooled)
    {
        var idle = work.Engines.Where(engine => pools.Types.Contains(engine.Type)).ToList();
        var duties = new List<Duty>();

        // The path that would suffer most from a second choice picks first.
        foreach (
            var strand in pooled
                .Strands()
                .OrderByDescending(strand => pools.First.Select(type => Misfits(strand, type)).Order().Take(2).Sum())
        )
        {
            foreach (string type in pools.Types.OrderBy(type => Misfits(strand, type)))
            {
                int place = strand.Engine is { } own
                    ? idle.FindIndex(engine =>
                        (engine.Type, engine.Position, engine.Counts) == (type, own.Position, own.Counts)
                    )
                    : -1;
                if (strand.Engine is null || place >= 0)
                {
                    duties.Add(
                        new Duty(
                            place >= 0 ? idle[place] : null,
                            type,
                            [.. strand.Steps.Select(step => new Stint(pooled.Seats[step.Seat].Train, step.Towed))]
                        )
                    );
                    idle.Remove(duties[^1].Engine!);
                    break;
                }
            }
        }

        return duties;

        int Misfits(Strand strand, string type) =>
            strand.Steps.Count(step => !pooled.Seats[step.Seat].Types.Contains(type));
    }
}
