namespace LocoPlanner.Planning.Tests;

/// <summary>Tries every way to give the orders of a tiny month one locomotive each.</summary>
internal static class BruteForce
{
    public static (int Uncovered, int Locomotives, int Changed, long Metres) Plan(Month month, PlanSettings settings)
    {
        var rules = new Rulebook(month, settings);
        return Best(rules, [.. month.Orders], [.. rules.Fleet], [], int.MinValue);
    }

    /// <summary>The locomotives are those added, and the metres those still to run. Orders that have departed are left out of all four.</summary>
    public static (int Uncovered, int Locomotives, int Changed, long Metres) Replan(
        Month month,
        PlanSettings settings,
        Plan basePlan,
        WallTime time
    )
    {
        var rules = new Rulebook(month, settings);
        int now = Rulebook.Minute(time);
        var orders = month.Orders.ToDictionary(order => order.Id);
        var standings = month.Fleet.Zip(rules.Fleet).ToDictionary(pair => pair.First.Id, pair => pair.Second);
        var before = basePlan.Uncovered.ToDictionary(entry => entry.Order, _ => "uncovered");
        foreach (var roster in basePlan.Rosters)
        {
            var standing = (
                standings.GetValueOrDefault(roster.Locomotive) ?? new Standing(roster.Type, null, null)
            ) with
            {
                Counts = false,
            };
            string previous = "nothing";
            foreach (var leg in roster.Legs)
            {
                if (leg.Order is not null)
                {
                    (before[leg.Order], previous) = (previous, leg.Order);
                }

                if (leg.Order is null && leg.Departure.Minutes < now)
                {
                    standing = standing with
                    {
                        Station = leg.To,
                        Free = Math.Max(leg.Departure.Minutes, standing.Free ?? 0) + leg.Minutes,
                    };
                }
                else if (
                    leg.Order is not null
                    && orders.TryGetValue(leg.Order, out var order)
                    && Rulebook.Minute(order.Departure) < now
                )
                {
                    standing = new Standing(
                        roster.Type,
                        order.To,
                        Math.Max(Rulebook.Minute(order.Arrival), standing.Free ?? 0),
                        order,
                        Counts: false
                    );
                }
            }

            standings[roster.Locomotive] = standing;
        }

        var inService = standings.Select(each =>
            each.Value with
            {
                Until = month.Outages.FirstOrDefault(outage => outage.Locomotive == each.Key)?.From,
            }
        );
        return Best(
            rules,
            [.. month.Orders.Where(order => Rulebook.Minute(order.Departure) >= now)],
            [.. inService],
            before,
            now
        );
    }

    private static (int, int, int, long) Best(
        Rulebook rules,
        List<Order> orders,
        List<Standing> standings,
        Dictionary<string, string> before,
        int now
    )
    {
        orders = [.. orders.OrderBy(order => order.Departure.Local)];
        (int, int, int, long) best = (int.MaxValue, 0, 0, 0);
        Place(0, (0, 0, 0, 0));
        return best;

        void Place(int index, (int Uncovered, int Locomotives, int Changed, long Metres) score)
        {
            if (score.CompareTo(best) >= 0 || index == orders.Count)
            {
                best = score.CompareTo(best) < 0 ? score : best;
                return;
            }

            var order = orders[index];
            int known = standings.Count;
            standings.AddRange(
                rules.Month.Fleet.Count == 0 ? order.Types.Select(type => new Standing(type, null, null)) : []
            );
            for (int place = 0; place < standings.Count; place++)
            {
                var standing = standings[place];
                if (rules.Metres(standing, order, now) is { } metres && !(order.Arrival.Local > standing.Until?.Local))
                {
                    standings[place] = Rulebook.After(standing.Type, order) with
                    {
                        Counts = false,
                        Until = standing.Until,
                    };
                    Place(
                        index + 1,
                        (
                            score.Uncovered,
                            score.Locomotives + (standing.Counts ? 1 : 0),
                            score.Changed + Change(standing.Last?.Id ?? "nothing"),
                            score.Metres + metres
                        )
                    );
                    standings[place] = standing;
                }
            }

            standings.RemoveRange(known, standings.Count - known);
            if (rules.Month.Fleet.Count > 0)
            {
                Place(
                    index + 1,
                    score with
                    {
                        Uncovered = score.Uncovered + 1,
                        Changed = score.Changed + Change("uncovered"),
                    }
                );
            }

            int Change(string previous) => before.GetValueOrDefault(order.Id, previous) == previous ? 0 : 1;
        }
    }
}
