using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocoPlanner.Planning;

/// <summary>Label setting along duties: the cheapest visits for each state, from either end of a duty.</summary>
/// <remarks>
/// The first part of a duty is summed up by the states that it can leave its locomotive in, and the last part by the
/// states that it needs, each with its cost. Joining any two such parts then takes no walk along either.
/// </remarks>
internal sealed class Labelling
{
    /// <summary>Ways are found again after so many sweeps, as places come free.</summary>
    public const int SweepsPerRefresh = 16;

    /// <summary>Over all slots, counted in pairs of slots.</summary>
    private const int MostWaysKept = 30_000;

    private readonly VisitCosts costs;
    private readonly WayFinder finder;
    private readonly int labelsPerLimit;
    private readonly Front nothingAhead = new(holdsNeeds: true);
    private readonly int waysKept;
    private readonly Stack<Slot> unknown = [];

    /// <param name="isFinal">Counts each visit and keeps more labels, which is slower.</param>
    public Labelling(ServiceProblem compiled, DepotBook book, bool isFinal)
    {
        costs = isFinal ? compiled.Costs : compiled.Costs with { Visit = 0 };
        labelsPerLimit =
            compiled.IsThorough ? 200
            : isFinal ? 12
            : 6;
        waysKept = Math.Clamp(MostWaysKept / (1 + compiled.Problem.Demands.Count), 3, 32);
        finder = new WayFinder(compiled.Timetable, book, costs);
        Links = new Links(compiled);
    }

    public Links Links { get; }

    /// <summary>How many have been made.</summary>
    public int Sweeps { get; set; }

    /// <inheritdoc cref="Detouring.Tried"/>
    public long Tried => finder.Tried;

    public DepotBook Book
    {
        get => finder.Book;
        set => finder.Book = value;
    }

    /// <summary>Whether any connection may stand in for the visits that have no time or place, at a cost.</summary>
    public bool AllowsBreaches { get; init; }

    public static void Begin(Slot start, Front into)
    {
        into.Clear();
        into.Add(0, start.Start!.Limits);
    }

    /// <summary>The state after a train, of a locomotive that can work it.</summary>
    public static Limits After(Slot slot, ServiceRules rules, in Limits state) =>
        state - rules.Counters.Spent(rules.MetresOf(slot.Train!));

    /// <summary>
    /// The needs from a slot's departure to the end of its duty. They are kept until it is forgotten.
    /// </summary>
    public Front Ahead(Slot? first, Worker worker)
    {
        if (first is null)
        {
            nothingAhead.Clear();
            nothingAhead.Add(0, worker.Rules.Counters.Nothing);
            return nothingAhead;
        }

        for (var slot = first; slot is not null && slot.KnownFor(worker.From(slot.Train)) is null; slot = slot.Next)
        {
            if (Links.Taking(slot, worker.From(slot.Train)) == Front.Illegal)
            {
                slot.NewFrontFor(worker.From(slot.Train));
                break;
            }

            unknown.Push(slot);
        }

        while (unknown.Count > 0)
        {
            var slot = unknown.Pop();
            LabelBackwards(slot, worker.From(slot.Train));
        }

        return first.KnownFor(worker.From(first.Train))!;
    }

    /// <summary>The ways between two slots, good until the next call. Their places may have been taken since.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Way> Between(Slot from, Slot? to, Worker worker)
    {
        var entry = from.Ways.To(to, worker, waysKept);
        if (entry.GoodUntil <= Sweeps)
        {
            FindWays(from, to, worker, entry.Ways);
            entry.GoodUntil = Sweeps + SweepsPerRefresh;
        }
        else if (entry.BreachCost != from.BreachCost && entry.Ways is [.., { IsBreach: true }])
        {
            CollectionsMarshal.AsSpan(entry.Ways)[^1].Cost += from.BreachCost - entry.BreachCost;
        }

        entry.BreachCost = from.BreachCost;
        return entry.Ways;
    }

    /// <summary>The states after a slot's train, from those before the ways to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Extend(Front behind, List<Way> ways, Slot to, Worker worker, Front into)
    {
        into.Clear();
        long taking = Links.Taking(to, worker);
        if (taking == Front.Illegal)
        {
            return;
        }

        var counters = worker.Rules.Counters;
        long metres = worker.Rules.MetresOf(to.Train!);
        var (need, spent) = (counters.Reading(to.Train!.Arrival, metres), counters.Spent(metres));
        foreach (ref var way in CollectionsMarshal.AsSpan(ways))
        {
            foreach (ref readonly var label in behind.Labels)
            {
                if (
                    label.Limits.Covers(way.Need)
                    && counters.After(way, label.Limits) is var state
                    && state.Covers(need)
                )
                {
                    into.Add(label.Cost + way.Cost + taking, state - spent);
                }
            }
        }

        into.ThinTo(MostLabels(counters));
    }

    /// <summary>
    /// The least cost of a whole duty from its two parts, if that is below a cost. If not, that cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Join(Front behind, List<Way> ways, Front ahead, Counters counters, long below)
    {
        long least = ahead.Least;
        foreach (ref var way in CollectionsMarshal.AsSpan(ways))
        {
            foreach (ref readonly var label in behind.Labels)
            {
                long cost = label.Cost + way.Cost;
                if (cost + least >= below)
                {
                    break;
                }

                if (label.Limits.Covers(way.Need))
                {
                    below = cost + ahead.LeastFor(counters.After(way, label.Limits), below - cost);
                }
            }
        }

        return below;
    }

    private int MostLabels(Counters counters) => labelsPerLimit * (1 + counters.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LabelBackwards(Slot slot, Worker worker)
    {
        var ahead = slot.Next is { } next ? next.KnownFor(worker.From(next.Train))! : Ahead(null, worker);
        var into = slot.NewFrontFor(worker);
        if (ahead.Labels.IsEmpty)
        {
            return;
        }

        var counters = worker.Rules.Counters;
        var train = slot.Train!;
        long metres = worker.Rules.MetresOf(train);
        long taking = Links.Taking(slot, worker);
        var (own, spent, most) = (
            counters.Reading(train.Arrival, metres),
            counters.Spent(metres),
            counters.Fresh(train.Departure)
        );
        var ways = Between(slot, slot.Next, worker);
        foreach (ref var way in CollectionsMarshal.AsSpan(ways))
        {
            foreach (ref readonly var label in ahead.Labels)
            {
                var need = counters.Before(way, label.Limits);
                if ((most - spent).Covers(need) && most.Covers(own))
                {
                    into.Add(taking + way.Cost + label.Cost, Limits.Max(own, need + spent));
                }
            }
        }

        into.ThinTo(MostLabels(counters));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindWays(Slot from, Slot? to, Worker worker, List<Way> into)
    {
        into.Clear();
        var counters = worker.Rules.Counters;
        if (to is null && from.Start is { LastLeg: null })
        {
            // A locomotive that is not in the plan has no legs.
            into.Add(counters.Empty);
            return;
        }

        long metres = Links.Metres(from, to, worker);
        if (metres < 0)
        {
            return;
        }

        long toll = Links.Toll(from, to);
        var booked = BookedBetween(from, to);

        // The places that the two slots hold would be given up.
        var (after, before) = (
            from.After is { IsHeld: true } ? from.After : null,
            to?.Before is { IsHeld: true } ? to.Before : null
        );
        before = before == after ? null : before;
        Book.Release(after?.Last);
        Book.Release(before?.Last);
        finder.Find(worker, new Interval(from.Position, from.Start, to?.Train, booked), into);
        Book.Take(after?.Last);
        Book.Take(before?.Last);

        if (to is null && from.Start is not null)
        {
            // Whatever its past has left a locomotive unable to do, it can stay where it is.
            into.Add(counters.Empty with { Cost = costs.Unheeded, IsLastResort = true });
        }
        else if (AllowsBreaches)
        {
            var due = to is null ? counters.Nothing : counters.Fresh(to.Train!.Departure);
            into.Add(
                counters.Empty with
                {
                    Cost = (metres * VisitCosts.Metre) + from.BreachCost,
                    Due = due,
                    IsBreach = true,
                }
            );
        }

        foreach (ref var way in CollectionsMarshal.AsSpan(into))
        {
            way.Cost += toll;
        }
    }

    private static Call[] BookedBetween(Slot from, Slot? to)
    {
        var (after, before) = (from.BookedAfter, to?.BookedBefore ?? []);
        return before.Length == 0 ? after
            : after.Length == 0 ? before
            : [.. after.Union<Call>(before, ReferenceEqualityComparer.Instance).OrderBy(visit => visit.Start)];
    }
}
