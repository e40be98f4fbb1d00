using Google.OrTools.LinearSolver;
using Terms = System.Collections.Generic.List<(Google.OrTools.LinearSolver.Variable Variable, long Weight)>;

namespace LocoPlanner.Planning.Tests;

/// <summary>Every aim of a plan, for the orders that had not departed.</summary>
/// <param name="Locomotives">In a re-plan, those added.</param>
internal sealed record Aims(int Unheeded, int Uncovered, int Locomotives, int Changed, long Metres)
{
    public static Aims Of(Month month, Plan plan)
    {
        var now = plan.Changes?.Now;
        var ahead = month
            .Orders.Where(order => !(Rulebook.Minute(order.Departure) < now?.Minutes))
            .Select(order => order.Id)
            .ToHashSet();
        var legs = plan
            .Rosters.SelectMany(roster => roster.Legs, (roster, leg) => (roster.Locomotive, Leg: leg))
            .ToList();
        var hauls = legs.Where(each => each.Leg.Kind == LegKind.Haul)
            .Select(each => (each.Leg.Order, each.Locomotive))
            .ToHashSet();
        return new Aims(
            month.Assignments.Count(each =>
                ahead.Contains(each.Order) && !hauls.Contains((each.Order, each.Locomotive))
            ),
            plan.Uncovered.Count(entry => ahead.Contains(entry.Order)),
            plan.Changes?.AddedLocomotives ?? plan.Rosters.Count,
            plan.Changes?.Changed.Count(change => ahead.Contains(change.Order)) ?? 0,
            legs.Where(each => each.Leg.Kind == LegKind.Light && !(each.Leg.Departure < now))
                .Sum(each => each.Leg.Length.Metres)
        );
    }

    /// <summary>With the changed orders counted as metres, where the settings give them a price.</summary>
    public Aims Priced(PlanSettings settings) =>
        settings.ChangeKm is { } km ? this with { Changed = 0, Metres = Metres + (Changed * (long)(km * 1000)) } : this;
}

/// <summary>The exact optimum of a small month, as a mixed-integer program that OR-Tools solves aim by aim.</summary>
/// <remarks>It has a flow for each type, and one for each locomotive with an outage or an assigned order.</remarks>
internal sealed class IntegerProgram : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("SCIP");
    private readonly Rulebook rules;
    private readonly List<Order> orders;
    private readonly Terms heeded = [];
    private readonly Terms uncovered = [];
    private readonly Terms locomotives = [];
    private readonly Terms shifted = [];
    private readonly Terms metres = [];
    private readonly List<(Order Order, string Type, Variable Hauling, Variable Towed)> places = [];
    private readonly List<(Order Order, string Previous, Variable Locomotives)> arrivals = [];
    private readonly int assignments;

    private IntegerProgram(Rulebook rules, List<Order> orders, List<Standing> named)
    {
        solver.SetSolverSpecificParametersAsString(
            "limits/gap = 0\npresolving/maxrounds = 0\nseparating/maxroundsroot = 0"
        );
        this.rules = rules;
        this.orders = orders;
        var month = rules.Month;
        assignments = month.Assignments.Count(each => orders.Exists(order => order.Id == each.Order));
        var own = named.FindAll(each =>
            each.Outages.Count > 0 || month.Assignments.Any(given => given.Locomotive == each.Name)
        );
        own.ForEach(standing => AddFlow(standing, [standing], mayAdd: false));
        foreach (string type in orders.SelectMany(order => order.Types).Distinct())
        {
            var alike = named.Except(own).Where(standing => standing.Type == type);
            AddFlow(new Standing(type, null, null), [.. alike], mayAdd: month.Fleet.Count == 0);
        }

        orders.GroupBy(order => order.Id).ToList().ForEach(times => AddCover([.. times]));
    }

    /// <param name="most">Asks for the least light running with at most so many locomotives.</param>
    public static Aims Fresh(Month month, PlanSettings settings, int? most = null)
    {
        var rules = new Rulebook(month, settings);
        using var program = new IntegerProgram(rules, [.. month.Orders], [.. rules.Fleet, .. BroughtIn(rules, [])]);
        var (unheeded, uncovered) = program.Cover();
        if (most is null)
        {
            return new Aims(
                unheeded,
                uncovered,
                (int)program.Least(program.locomotives),
                0,
                program.Least(program.metres)
            );
        }

        program.Limit(0, most.Value, program.locomotives);
        long least = program.Least(program.metres);
        return new Aims(unheeded, uncovered, (int)program.Least(program.locomotives), 0, least);
    }

    /// <summary>Its changed orders are the shifted ones.</summary>
    /// <param name="step">Divides all the month's minutes, so that some optimum has only multiples of it.</param>
    public static Aims WithShifts(Month month, PlanSettings settings, int step)
    {
        var rules = new Rulebook(month, settings);
        var times =
            from order in month.Orders
            let earlier = (order.EarlierMinutes ?? settings.ShiftMinutes) / step
            from steps in Enumerable.Range(
                -earlier,
                earlier + 1 + ((order.LaterMinutes ?? settings.ShiftMinutes) / step)
            )
            select order.Later(steps * step);
        using var program = new IntegerProgram(rules, [.. times], [.. rules.Fleet, .. BroughtIn(rules, [])]);
        var (unheeded, uncovered) = program.Cover();
        int locomotives = (int)program.Least(program.locomotives);
        return new Aims(
            unheeded,
            uncovered,
            locomotives,
            (int)program.Least(program.shifted),
            program.Least(program.metres)
        );
    }

    public static Aims Replan(Month month, PlanSettings settings, Plan basePlan, WallTime time)
    {
        int now = Rulebook.Minute(time);
        var rules = new Rulebook(month, settings, now);
        var named = Resumed.Locomotives(rules, basePlan, now);
        List<Order> ahead = [.. month.Orders.Where(order => Rulebook.Minute(order.Departure) >= now)];
        using var program = new IntegerProgram(rules, ahead, [.. named, .. BroughtIn(rules, named)]);
        var changed = program.Changed(Resumed.Predecessors(basePlan));
        var (unheeded, uncovered) = program.Cover();
        var higher = new Aims(unheeded, uncovered, (int)program.Least(program.locomotives), 0, 0);
        if (settings.ChangeKm is not { } km)
        {
            return higher with { Changed = (int)program.Least(changed), Metres = program.Least(program.metres) };
        }

        var priced = changed.Select(term => term with { Weight = (long)(km * 1000) });
        return higher with { Metres = program.Least([.. program.metres, .. priced]) };
    }

    public static (int Uncovered, int Locomotives, long Metres) Optimum(
        Month month,
        PlanSettings settings,
        int? most = null
    )
    {
        var best = Fresh(month, settings, most);
        return (best.Uncovered, best.Locomotives, best.Metres);
    }

    public void Dispose() => solver.Dispose();

    /// <summary>With no fleet, a new name is a locomotive. These tests give it only orders of one type.</summary>
    private static IEnumerable<Standing> BroughtIn(Rulebook rules, List<Standing> known) =>
        from given in rules.Month.Assignments.DistinctBy(each => each.Locomotive)
        where rules.Month.Fleet.Count == 0 && known.TrueForAll(standing => standing.Name != given.Locomotive)
        select rules.Named(
            given.Locomotive,
            rules.Month.Orders.Single(order => order.Id == given.Order).Types.Single()
        );

    private (int Unheeded, int Uncovered) Cover() => (assignments + (int)Least(heeded), (int)Least(uncovered));

    /// <param name="worker">Any one of the flow's locomotives.</param>
    private void AddFlow(Standing worker, List<Standing> starts, bool mayAdd)
    {
        var entering = orders.ToDictionary(order => order, _ => new Terms());
        foreach (var start in starts)
        {
            var leaving = Leave(start);
            locomotives.AddRange(start.Counts ? leaving : []);
            Limit(1, 1, [.. leaving, .. End(start)]);
        }

        locomotives.AddRange(mayAdd ? Leave(worker) : []);
        var aboard = orders.ToDictionary(order => order, Board);
        orders.ForEach(order =>
            Limit(0, 0, [.. aboard[order], .. Leave(worker.After(order)), .. End(worker.After(order))])
        );
        orders.ForEach(order => Limit(0, 0, [.. aboard[order], .. entering[order]]));

        Terms Board(Order order)
        {
            var (hauling, towed) = (Whole(order.Locos), Whole(rules.Settings.Tow));
            places.Add((order, worker.Type, hauling, towed));
            int given = rules.Month.Assignments.Count(each => (each.Order, each.Locomotive) == (order.Id, worker.Name));
            heeded.Add((hauling, -given));
            return [(hauling, -1), (towed, -1)];
        }

        Terms Leave(Standing from)
        {
            var arcs = new Terms();
            foreach (var order in orders)
            {
                if (rules.Metres(from, order) is { } length)
                {
                    var arc = Whole(order.Locos + rules.Settings.Tow);
                    arcs.Add((arc, 1));
                    entering[order].Add((arc, 1));
                    metres.Add((arc, length));
                    arrivals.Add((order, from.Previous, arc));
                }
            }

            return arcs;
        }

        Terms End(Standing from)
        {
            long? length = rules.MetresToEnd(from);
            var arc = Whole(length is null ? 0 : 100);
            metres.Add((arc, length ?? 0));
            return [(arc, 1)];
        }
    }

    /// <param name="times">One order, at each time at which it may run. It runs at one of them, or not at all.</param>
    private void AddCover(List<Order> times)
    {
        var isUncovered = Whole(rules.Month.Fleet.Count > 0 ? 1 : 0);
        uncovered.Add((isUncovered, 1));
        Terms choices = [(isUncovered, 1)];
        foreach (var order in times)
        {
            var own = places.FindAll(place => place.Order == order);
            Terms types = [];
            foreach (var type in own.GroupBy(place => place.Type))
            {
                types.Add((Whole(1), 1));
                Limit(0, 0, [(types[^1].Variable, -order.Locos), .. type.Select(place => (place.Hauling, 1L))]);
            }

            int room = rules.RoomInTow(order);
            Limit(
                -room,
                0,
                [.. types.Select(type => type with { Weight = -room }), .. own.Select(place => (place.Towed, 1L))]
            );
            choices.AddRange(types);
            shifted.AddRange(rules.Month.Orders.Contains(order) ? [] : types);
        }

        Limit(1, 1, choices);
    }

    /// <summary>Unless an order counts as changed, as many locomotives come to it from each order as before.</summary>
    private Terms Changed(Dictionary<string, List<string>> before)
    {
        const int Many = 10;
        var changed = new Terms();
        foreach (var order in orders.Where(order => before.ContainsKey(order.Id)))
        {
            var isChanged = Whole(1);
            changed.Add((isChanged, 1));
            var from = arrivals
                .Where(arc => arc.Order == order)
                .ToLookup(arc => arc.Previous, arc => (arc.Locomotives, 1L));
            foreach (string previous in from.Select(same => same.Key).Union(before[order.Id]))
            {
                int count = before[order.Id].Count(each => each == previous);
                Limit(count, 2 * Many, [(isChanged, count), .. from[previous]]);
                Limit(-Many, count, [(isChanged, -Many), .. from[previous]]);
            }
        }

        return changed;
    }

    private Variable Whole(int most) => solver.MakeIntVar(0, most, "");

    private void Limit(double lower, double upper, Terms terms)
    {
        var constraint = solver.MakeConstraint(lower, upper);
        terms.ForEach(term => constraint.SetCoefficient(term.Variable, term.Weight));
    }

    /// <summary>Minimises a sum, and holds it there for the aims that follow.</summary>
    private long Least(Terms terms)
    {
        if (terms.TrueForAll(term => term.Weight == 0))
        {
            return 0;
        }

        solver.Objective().Clear();
        terms.ForEach(term => solver.Objective().SetCoefficient(term.Variable, term.Weight));
        using var exactly = new MPSolverParameters();
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve(exactly));
        long value = terms.Sum(term => (long)Math.Round(term.Variable.SolutionValue()) * term.Weight);
        Limit(double.NegativeInfinity, value, terms);
        return value;
    }
}

internal static class PlanFigures
{
    public static (int Uncovered, int Locomotives, long Metres) Figures(this Plan plan) =>
        (plan.Summary.Uncovered, plan.Summary.Locomotives, plan.Summary.LightRunning.Metres);
}
