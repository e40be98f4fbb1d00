namespace LocoPlanner.Planning.Tests;

[Flags]
internal enum With
{
    Nothing = 0,
    Fleet = 1,
    Choice = 2,
    Doubles = 4,
    Tow = 8,
    Rulings = 16,
    Everything = Fleet | Choice | Doubles | Tow | Rulings,
}

/// <summary>Small months on a coarse grid of times, so that connections often fall exactly on a limit.</summary>
internal static class RandomMonths
{
    public static readonly string[] Stations = ["A", "B", "C", "D"];

    public static (Month Month, PlanSettings Settings) Make(Random random, int orders, With features = With.Nothing)
    {
        string[] types = new[] { "E", "D", "F" }[..random.Next(features.HasFlag(With.Choice) ? 2 : 1, 4)];
        int span = 4 * orders * random.Next(1, 4);
        var month = new Month
        {
            Orders =
            [
                .. Enumerable.Range(1, orders).Select(number => Order(random, $"F{number}", types, span, features)),
            ],
            Network = new RailNetwork
            {
                Links =
                [
                    .. Enumerable
                        .Range(0, random.Next(4, 9))
                        .Select(_ => new Link(
                            random.Pick(Stations),
                            random.Pick(Stations),
                            15 * random.Next(1, 7),
                            new Distance(random.Next(1, 90) * random.Pick(1000, 1000, 777)),
                            random.Next(4) > 0
                        )),
                ],
                Stations = [new Station("A", TurnaroundMinutes: random.Pick<int?>(null, 0, 45))],
                Types = [new LocomotiveType("E", Electric: true), new LocomotiveType("D", Electric: false)],
            },
            Fleet =
            [
                .. Enumerable
                    .Range(1, features.HasFlag(With.Fleet) ? random.Next(2, 3 + (orders / 2)) : 0)
                    .Select(number => new Locomotive(
                        $"L{number}",
                        random.Pick(types),
                        random.Next(3) == 0 ? null : random.Pick(Stations),
                        random.Next(3) == 0 ? null : At(15 * random.Next(-12, 12))
                    )),
            ],
        };
        var settings = new PlanSettings
        {
            TurnaroundMinutes = random.Pick(0, 15, 30),
            WindowHours = random.Pick<int?>(null, 3, 6, 72),
            Tow = features.HasFlag(With.Tow) ? random.Pick(1, 1, 2) : 0,
            TimeLimitSeconds = PlanSettings.MostTimeLimitSeconds,
            SearchRounds = 12,
        };
        return (features.HasFlag(With.Rulings) ? WithRulings(random, month, settings) : month, settings);
    }

    /// <summary>Each of the allowed features, or not, as a coin falls.</summary>
    public static With Some(Random random, With allowed) => (With)random.Next((int)With.Everything + 1) & allowed;

    public static WallTime At(int minutes) => new(new DateTime(2026, 9, 1).AddMinutes(minutes));

    public static Order Order(Random random, string id, string[] types, int span, With features = With.Nothing)
    {
        int departure = 15 * random.Next(span);
        return new Order
        {
            Id = id,
            From = random.Pick(Stations),
            Departure = At(departure),
            To = random.Pick(Stations),
            Arrival = At(departure + (15 * random.Next(1, 10))),
            Types =
            [
                .. types
                    .OrderBy(_ => random.Next())
                    .Take(features.HasFlag(With.Choice) ? random.Next(1, types.Length + 1) : 1),
            ],
            Locos = features.HasFlag(With.Doubles) ? random.Pick(1, 1, 1, 1, 1, 1, 2, 2, 2, 3) : 1,
        };
    }

    private static Month WithRulings(Random random, Month month, PlanSettings settings)
    {
        for (int tries = 0; tries < 2 * month.Orders.Count; tries++)
        {
            try
            {
                month = MonthEdits.Rule(
                    month,
                    settings,
                    random.Pick([.. month.Orders]).Id,
                    random.Pick([.. month.Orders]).Id,
                    random.Pick(ConnectionRule.Keep, ConnectionRule.Forbid, ConnectionRule.Forbid)
                );
            }
            catch (BadInputException)
            {
                // Most random pairs cannot be kept.
            }
        }

        return month;
    }
}
