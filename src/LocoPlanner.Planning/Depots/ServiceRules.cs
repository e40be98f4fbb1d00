namespace LocoPlanner.Planning;

/// <summary>A service at a station.</summary>
/// <param name="Depots">The rows that offer it there, each in hours of its own.</param>
/// <param name="Resets">The limits that it resets, as a mask.</param>
/// <param name="Services">The services that it stands for, as a bit for each.</param>
internal sealed record Offer(int Station, Service Service, int[] Depots, Limits Resets, ulong Services);

/// <summary>All that services ask of the locomotives of one type and home.</summary>
internal sealed class ServiceRules
{
    public const int Anywhere = -1;

    private const int MostReaches = 16;

    private readonly Timetable timetable;
    private readonly bool needsWires;
    private readonly Limits[]?[] reaches;

    /// <param name="isThorough">Tries far more detours, which only a small month has time for.</param>
    public ServiceRules(Timetable timetable, string type, string? home, bool isThorough)
    {
        this.timetable = timetable;
        needsWires = timetable.RulesOf(type).NeedsWires;
        Services = timetable.Services.Of(type);
        Counters = new Counters(Services);
        var rows = timetable.Month.Network.Depots.Index();
        Offers =
        [
            .. from service in Services
            from station in rows.Where(row => service.IsDoneAt(row.Item, type, home))
                .GroupBy(row => row.Item.Station, row => row.Index)
            select new Offer(
                timetable.IndexOf(station.Key)!.Value,
                service,
                [.. station],
                Counters.MaskOf(service),
                BitsOf(service)
            ),
        ];
        Detours = new Detours(this, timetable.Stations.Count, isThorough);
        reaches = new Limits[timetable.Stations.Count][];
    }

    public List<Service> Services { get; }
    public Counters Counters { get; }
    public Offer[] Offers { get; }
    public Detours Detours { get; }

    /// <summary>From or to <see cref="Anywhere"/> there is nothing to run.</summary>
    public Route? Run(int from, int to) =>
        from == Anywhere || to == Anywhere ? default(Route) : timetable.LightRun(needsWires, from, to);

    public long MetresOf(Train train) => timetable.LengthOf(train, needsWires).Metres;

    /// <summary>
    /// What a roster that ends at a station must have left, for each choice of a depot for each service.
    /// </summary>
    public Limits[] Reaches(int station) => reaches[station] ??= FindReaches(station);

    private ulong BitsOf(Service visited) =>
        Services
            .Index()
            .Where(each => visited.Resets(each.Item))
            .Aggregate(0UL, (bits, each) => bits | (1UL << each.Index));

    private Limits[] FindReaches(int station)
    {
        Limits[] choices = [Counters.Each(_ => 0, _ => 0)];
        foreach (var service in Services)
        {
            var useful = new Front(holdsNeeds: true);
            foreach (var offer in Offers.Where(offer => offer.Service.Resets(service)))
            {
                if (Run(station, offer.Station) is { } route)
                {
                    int metres = int.CreateSaturating(Math.Min(route.Length.Metres, -Limits.None));
                    useful.Add(
                        0,
                        Counters.Each(each => each == service ? route.Minutes : 0, each => each == service ? metres : 0)
                    );
                }
            }

            var labels = useful.Labels.ToArray();
            choices = [.. choices.SelectMany(_ => labels, (others, own) => others + own.Limits).Take(MostReaches)];
        }

        return choices;
    }
}
