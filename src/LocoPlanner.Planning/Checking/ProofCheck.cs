namespace LocoPlanner.Planning;

/// <summary>Works out from the rules alone how many locomotives a plan's proof shows to be needed.</summary>
/// <remarks>
/// An order is a feeder if a locomotive could go from it straight to a named one. The named orders' locomotives are
/// new or come from feeders, so the fleet is at least their number, less all that the feeders can carry.
/// </remarks>
internal sealed class ProofCheck
{
    private readonly CheckedMonth month;
    private readonly CheckedRulings rulings;
    private readonly HashSet<string> named;

    /// <summary>For each type, the named orders that are not kept after another.</summary>
    private readonly Dictionary<string, Departures> open;

    public ProofCheck(CheckedMonth month, CheckedRulings rulings, Proof proof)
    {
        this.month = month;
        this.rulings = rulings;
        named = [.. proof.Orders];
        var unruled = month.Orders.Where(order => named.Contains(order.Id) && rulings.KeptBefore(order.Id) is null);
        open = unruled.GroupBy(order => order.Types[0]).ToDictionary(type => type.Key, type => new Departures(type));
    }

    /// <summary>
    /// A fleet, services, shifts, a choice of types or assigned orders can need more than any cut shows.
    /// </summary>
    public static bool Applies(CheckedMonth month) =>
        month.Month is { Fleet.Count: 0, Assignments.Count: 0, Network.Services.Count: 0 }
        && month.Settings.CycleDays is null
        && !month.Month.AllowsShifts(month.Settings)
        && month.Orders.All(order => order.Shift == 0)
        && month.Orders.All(order => order.Types.Count == 1);

    public int Bound()
    {
        int needed = month.Orders.Where(order => named.Contains(order.Id)).Sum(order => order.Locos);
        long carried = month.Orders.Where(Feeds).Sum(order => (long)order.Locos + RoomBeyondOwn(order));
        return (int)Math.Max(0, needed - carried);

        // A named order need tow nothing, so only its own locomotives go on from it.
        int RoomBeyondOwn(CheckedOrder order) => named.Contains(order.Id) ? 0 : rulings.RoomInTow(order.Id);
    }

    private bool Feeds(CheckedOrder order)
    {
        string type = order.Types[0];
        if (rulings.KeptAfter(order.Id) is { } next)
        {
            return named.Contains(next) && month.Connects(type, order, month.Find(next)!);
        }

        var deadline = order.Arrival + month.WindowMinutes;
        return open.TryGetValue(type, out var departures)
            && !(departures.First > deadline)
            && order.Arrival <= departures.Last
            && Reaches(order, departures, deadline);
    }

    private bool Reaches(CheckedOrder order, Departures departures, Moment? deadline)
    {
        int? nearest = month.Routes.MinutesToNearest(month.IsElectric(order.Types[0]), order.To, (station, minutes) =>
            IsTooFar(minutes) || Meets(station, minutes)
        );
        return nearest is not null && !IsTooFar(nearest.Value);

        bool IsTooFar(int minutes) => order.Arrival + minutes > departures.Last || order.Arrival + minutes > deadline;

        bool Meets(string station, int minutes)
        {
            foreach (var each in departures.From(station, order.Arrival + minutes + month.Turnaround(station)))
            {
                if (!rulings.Forbid(order.Id, each.Id))
                {
                    return !(each.Departure > deadline);
                }
            }

            return false;
        }
    }

    private sealed class Departures
    {
        private readonly Dictionary<string, CheckedOrder[]> byStation;

        public Departures(IEnumerable<CheckedOrder> orders)
        {
            List<CheckedOrder> sorted = [.. orders.OrderBy(order => order.Departure.Minutes)];
            First = sorted[0].Departure;
            Last = sorted[^1].Departure;
            byStation = sorted.GroupBy(order => order.From).ToDictionary(same => same.Key, same => same.ToArray());
        }

        public Moment First { get; }

        public Moment Last { get; }

        /// <summary>Those that leave a station at a time or later, in order.</summary>
        public ReadOnlySpan<CheckedOrder> From(string station, Moment earliest)
        {
            var leaving = byStation.GetValueOrDefault(station) ?? [];
            var (low, high) = (0, leaving.Length);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = leaving[middle].Departure < earliest ? (middle + 1, high) : (low, middle);
            }

            return leaving.AsSpan(low);
        }
    }
}
