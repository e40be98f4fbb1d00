namespace LocoPlanner.Planning.Tests;

/// <summary>Tries every way to give the orders of a tiny month one locomotive each.</summary>
internal static class BruteForce
{
    public static (int Uncovered, int Locomotives, long Metres) Plan(Month month, PlanSettings settings)
    {
        var rules = new Rulebook(month, settings);
        List<Order> orders = [.. month.Orders.OrderBy(order => order.Departure.Local)];
        List<Standing> standings = [.. rules.Fleet];
        (int, int, long) best = (int.MaxValue, 0, 0);
        Place(0, (0, 0, 0));
        return best;

        void Place(int index, (int Uncovered, int Locomotives, long Metres) score)
        {
            if (score.CompareTo(best) >= 0 || index == orders.Count)
            {
                best = score.CompareTo(best) < 0 ? score : best;
                return;
            }

            var order = orders[index];
            int known = standings.Count;
            standings.AddRange(
                month.Fleet.Count == 0 ? order.Types.Select(type => new Standing(type, null, null)) : []
            );
            for (int place = 0; place < standings.Count; place++)
            {
                var standing = standings[place];
                if (rules.Metres(standing, order) is { } metres)
                {
                    standings[place] = standing.After(order);
                    Place(
                        index + 1,
                        (score.Uncovered, score.Locomotives + (standing.Counts ? 1 : 0), score.Metres + metres)
                    );
                    standings[place] = standing;
                }
            }

            standings.RemoveRange(known, standings.Count - known);
            if (month.Fleet.Count > 0)
            {
                Place(index + 1, score with { Uncovered = score.Uncovered + 1 });
            }
        }
    }
}
