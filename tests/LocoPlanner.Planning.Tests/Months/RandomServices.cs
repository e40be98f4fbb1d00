namespace LocoPlanner.Planning.Tests;

/// <summary>Gives small months services that bind, in depots that are often closed or full.</summary>
internal static class RandomServices
{
    /// <summary>Draws again where the month is refused, as when no depot is in reach.</summary>
    public static (Month Month, PlanSettings Settings) Make(
        Random random,
        int orders,
        With features,
        int mostServices = 3
    )
    {
        while (true)
        {
            var (month, settings) = RandomMonths.Make(random, orders, features);
            month = Add(random, month, mostServices);
            try
            {
                Planner.Validate(month, settings);
                return (month, settings);
            }
            catch (BadInputException)
            {
                // The next draw may do.
            }
        }
    }

    private static Month Add(Random random, Month month, int mostServices)
    {
        string[] types = [.. month.Orders.SelectMany(order => order.Types).Distinct()];
        List<Service> services =
        [
            .. Enumerable.Range(0, random.Next(1, mostServices + 1)).Select(number => Service(random, number, types)),
        ];
        var stations = RandomMonths.Stations.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).ToList();
        var fleet = month.Fleet.Select(each =>
            each with
            {
                Home = random.Next(3) == 0 ? random.Pick([.. stations]) : null,
            }
        );
        var start = month.Orders.Min(order => order.Departure.Local);
        var history =
            from locomotive in month.Fleet
            from service in services
            where random.Next(2) == 0
            select new LastService(locomotive.Id, service.Name)
            {
                DoneAt = random.Next(4) == 0 ? null : new WallTime(start.AddMinutes(-15 * random.Next(16, 50))),
                RunSince = Distance.FromKm(random.Next(200)),
            };
        return month with
        {
            Network = month.Network with
            {
                Services = services,
                Depots = [.. stations.SelectMany(station => Depots(random, station, services))],
            },
            Fleet = [.. fleet],
            History = [.. history],
        };
    }

    private static Service Service(Random random, int number, string[] types)
    {
        int limits = random.Next(3);
        return new Service($"S{number}", 15 * random.Next(1, 4))
        {
            Types = random.Next(4) == 0 ? [random.Pick(types)] : [],
            EveryMinutes = limits == 0 ? null : 15 * random.Next(10, 40),
            EveryDistance = limits == 1 ? null : Distance.FromKm(random.Next(80, 350)),
            Includes = number > 0 && random.Next(3) == 0 ? [$"S{random.Next(number)}"] : [],
            HomeOnly = random.Next(4) == 0,
        };
    }

    private static IEnumerable<Depot> Depots(Random random, string station, List<Service> services)
    {
        string[][] offered =
            random.Next(2) == 0
                ?
                [
                    [],
                ]
                : [.. services.Where(_ => random.Next(3) > 0).Select(each => new[] { each.Name })];
        return offered.Select(names => new Depot(station)
        {
            Services = names,
            Opens = new TimeOnly(random.Pick(0, 0, 0, 3, 6, 20), 0),
            Closes = new TimeOnly(random.Pick(0, 0, 0, 5, 9, 14), 0),
            Days = random.Next(6) == 0 ? [DayOfWeek.Monday, DayOfWeek.Wednesday] : [],
            Places = random.Pick<int?>(null, 1, 1, 2),
        });
    }
}
