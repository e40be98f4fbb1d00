namespace LocoPlanner.Planning;

/// <summary>Gives the rings of a cycle their visits, and rearranges them until every service holds all round.</summary>
/// <remarks>
/// A move lets two or three locomotives exchange the trains that they go on to, or one wait a period more or less.
/// Overdue services have a price, which rises after each cooling that ends with some. Each cooling is twice as long as
/// the last. Types and tows stay as they are, and nothing is proven.
/// </remarks>
internal sealed class RingAnnealer : ISearch
{
    private const int MovesPerRound = 2000;
    private const int FirstMovesPerSlot = 40;
    private const int LeastFirstMoves = 300;
    private const int Coolings = 6;
    private const int NearestSlots = 12;

    private readonly CycleProblem cycle;
    private readonly RingWays ways;
    private readonly RingSlot[] slots;
    private readonly Dictionary<LocomotiveClass, RingLabelling> labellings = [];

    /// <summary>For each class, its slots by the time of the period at which they arrive.</summary>
    private readonly Dictionary<LocomotiveClass, RingSlot[]> byArrival;
    private readonly Dictionary<RingSlot, ServicedRing> ringOf = [];
    private readonly Chance chance = new(0);
    private readonly long longestRun;
    private (RingSlot Next, Join Join, Call? Visits)[]? best;
    private (int Laps, long Metres, int Breaches) total;
    private long breachPrice;
    private int cooling;
    private long moves;

    public RingAnnealer(CycleProblem cycle, IEnumerable<RingSlot> serviced)
    {
        this.cycle = cycle;
        ways = new RingWays(cycle);
        slots = [.. serviced];
        longestRun = breachPrice = Math.Max(1000, cycle.Timetable.LongestRun);
        byArrival = slots
            .GroupBy(slot => slot.Class)
            .ToDictionary(own => own.Key, own => own.OrderBy(TimeOf).ToArray());
        foreach (var worker in byArrival.Keys)
        {
            var rules = new ServiceRules(cycle.Timetable, worker.Type, home: null, isThorough: false);
            labellings[worker] = new RingLabelling(cycle, ways, rules);
        }

        Best = new Solution([], Score.AtBest(slots.Length, 0));
        Adopt([], Place(slots));
        Bound = Score.AtBest(0, total.Laps);
    }

    public Solution Best { get; private set; }

    public Score Bound { get; }

    public long? MetresBound => null;

    public bool IsOver => cooling == Coolings;

    /// <summary>Empty once legal rings are known. Otherwise a train of each ring that has a service overdue.</summary>
    public IEnumerable<Train> Overdue =>
        ringOf.Values.Distinct().Where(ring => best is null && ring.Breaches > 0).Select(ring => ring.Slots[0].Train);

    private long MovesOfCooling => (long)Math.Max(LeastFirstMoves, FirstMovesPerSlot * slots.Length) << cooling;

    public void Round(CancellationToken stop)
    {
        for (int move = 0; move < MovesPerRound && !IsOver; move++)
        {
            stop.ThrowIfCancellationRequested();
            Try(Move(), allowance: chance.Allowance(longestRun * (MovesOfCooling - moves) / MovesOfCooling / 30));
            if (++moves == MovesOfCooling)
            {
                (cooling, moves) = (cooling + 1, 0);
                breachPrice *= total.Breaches > 0 ? 6 : 1;
            }
        }
    }

    /// <summary>Leaves the slots as in the best legal rings.</summary>
    public void Finish(CancellationToken cancellation)
    {
        foreach (var (slot, (next, join, visits)) in slots.Zip(best ?? []))
        {
            slot.LeadTo(next, join);
            slot.Visits = visits;
        }
    }

    private int TimeOf(RingSlot slot) => (slot.Train.Arrival - cycle.Timetable.Trains[0].Departure) % cycle.Period;

    private long Cost(int laps, long metres, int breaches) =>
        (laps * 20 * longestRun) + metres + (breaches * breachPrice);

    private long Cost(ServicedRing ring) => Cost(ring.Laps, ring.Metres, ring.Breaches);

    /// <summary>Each slot takes the next one's successor. Half the moves look for a ring that has a breach.</summary>
    private RingSlot[] Move()
    {
        var one = slots[chance.Below(slots.Length)];
        for (int tries = total.Breaches > 0 ? 20 * chance.Below(2) : 0; tries > 0 && ringOf[one].Breaches == 0; tries--)
        {
            one = slots[chance.Below(slots.Length)];
        }

        var own = byArrival[one.Class];
        return chance.Below(10) switch
        {
            0 => [one],
            1 => [one, own[chance.Below(own.Length)], own[chance.Below(own.Length)]],
            2 or 3 => [one, one.Next, Near(one)],
            4 => [one, Near(one), Near(one)],
            _ => [one, Near(one)],
        };

        RingSlot Near(RingSlot slot)
        {
            int step = chance.Below((2 * NearestSlots) + 1) - NearestSlots;
            return own[(Array.IndexOf(own, slot) + step + (NearestSlots * own.Length)) % own.Length];
        }
    }

    private void Try(RingSlot[] moved, long allowance)
    {
        var before = Array.ConvertAll(moved, slot => (slot.Next, slot.Join));
        var joins = new Join[moved.Length];
        for (int index = 0; index < moved.Length; index++)
        {
            var (slot, next) = (moved[index], before[(index + 1) % moved.Length].Next);
            int spareLaps = chance.Below(moved.Length == 1 ? 2 : 16) == 0 ? 1 : 0;
            if (
                Array.IndexOf(moved, slot) < index
                || cycle.Between(slot.Class.Rules, slot.Train, next.Train, spareLaps) is not { } join
            )
            {
                return;
            }

            joins[index] = join;
        }

        // With no visit at all the new rings would cost this much, so most moves need no labels.
        List<ServicedRing> old = [.. moved.Select(slot => ringOf[slot]).Distinct()];
        long most = old.Sum(Cost) + allowance;
        long straight = old.Sum(ring => ring.Slots.Sum(slot => Straight(slot.Join)));
        if (straight + joins.Sum(Straight) - before.Sum(each => Straight(each.Join)) > most)
        {
            return;
        }

        old.ForEach(ring => Array.ForEach(ring.Visits, ways.Release));
        for (int index = 0; index < moved.Length; index++)
        {
            moved[index].LeadTo(before[(index + 1) % moved.Length].Next, joins[index]);
        }

        var placed = Place(moved);
        if (placed.Sum(Cost) <= most)
        {
            Adopt(old, placed);
            return;
        }

        placed.ForEach(ring => Array.ForEach(ring.Visits, ways.Release));
        old.ForEach(ring => Array.ForEach(ring.Visits, ways.Take));
        foreach (var (slot, (next, join)) in moved.Zip(before))
        {
            slot.LeadTo(next, join);
        }

        long Straight(Join join) => Cost(join.Laps, join.Run.Length.Metres, 0);
    }

    private List<ServicedRing> Place(RingSlot[] members)
    {
        var rings = new List<ServicedRing>();
        foreach (var slot in members.Where(slot => !rings.Exists(ring => ring.Slots.Contains(slot))))
        {
            rings.Add(labellings[slot.Class].Place([.. slot.Ring]));
        }

        return rings;
    }

    private void Adopt(List<ServicedRing> old, List<ServicedRing> placed)
    {
        old.ForEach(ring => Count(ring, -1));
        foreach (var ring in placed)
        {
            Count(ring, 1);
            foreach (var (slot, visits) in ring.Slots.Zip(ring.Visits))
            {
                (ringOf[slot], slot.Visits) = (ring, visits);
            }
        }

        var score = new Score(0, 0, total.Laps, 0, total.Metres);
        if (total.Breaches == 0 && score < Best.Score)
        {
            Best = new Solution([], score);
            best = Array.ConvertAll(slots, slot => (slot.Next, slot.Join, slot.Visits));
        }

        void Count(ServicedRing ring, int sign) =>
            total = (
                total.Laps + (sign * ring.Laps),
                total.Metres + (sign * ring.Metres),
                total.Breaches + (sign * ring.Breaches)
            );
    }
}
