using Google.OrTools.LinearSolver;
using Terms = System.Collections.Generic.List<(Google.OrTools.LinearSolver.Variable Variable, double Weight)>;

namespace LocoPlanner.Planning.Tests;

/// <summary>
/// Who follows whom as an integer program, once or in a cycle, with knock-on in floating point. It shares no code with
/// the product. A locomotive is towed only behind its own type.
/// </summary>
internal sealed class ConnectionProgram : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("SCIP");
    private readonly Month month;
    private readonly PlanSettings settings;
    private readonly Rulebook rules;

    public ConnectionProgram(Month month, PlanSettings settings)
    {
        (this.month, this.settings, rules) = (month, settings, new Rulebook(month, settings));
        var places = month
            .Orders.SelectMany(order => order.Types, (order, type) => (Order: order, Type: type))
            .ToList();
        var arriving = places.ToDictionary(place => place, _ => new Terms());
        var leaving = places.ToDictionary(place => place, _ => new Terms());
        foreach (
            var (before, after) in places.SelectMany(
                one => places.Where(other => other.Type == one.Type),
                (one, other) => (one, other)
            )
        )
        {
            foreach (var (laps, metres, slack) in Ways(before.Type, before.Order, after.Order))
            {
                var used = Count();
                leaving[before].Add((used, 1));
                arriving[after].Add((used, 1));
                Locomotives.Add((used, laps));
                Metres.Add((used, metres));
                KnockOn.Add((used, PassedOn(slack)));
            }
        }

        foreach (var start in settings.CycleDays is null ? Starts() : [])
        {
            Terms begun = [];
            foreach (var place in places.Where(place => place.Type == start.Type))
            {
                if (rules.Metres(start, place.Order) is { } metres)
                {
                    begun.Add((Count(), 1));
                    arriving[place].Add(begun[^1]);
                    Metres.Add((begun[^1].Variable, metres));
                }
            }

            Locomotives.AddRange(begun);
            Hold(begun, 0, start.Name is null ? 1000 : 1);
        }

        foreach (var order in month.Orders)
        {
            Terms chosen = [];
            foreach (string type in order.Types)
            {
                var (hauls, towed) = (solver.MakeBoolVar(""), Count());
                Terms aboard = [(hauls, -order.Locos), (towed, -1)];
                Hold([.. arriving[(order, type)], .. aboard], 0, 0);
                Hold([.. leaving[(order, type)], .. aboard], settings.CycleDays is null ? -1000 : 0, 0);
                Hold([(towed, 1), (hauls, -rules.RoomInTow(order))], -1000, 0);
                chosen.Add((hauls, 1));
                Tows.Add((towed, 1));
                Covered.Add((hauls, -1));
            }

            Hold(chosen, month.Fleet.Count > 0 ? 0 : 1, 1);
        }
    }

    /// <summary>Negated, so that less is better.</summary>
    public Terms Covered { get; } = [];

    public Terms Locomotives { get; } = [];

    public Terms Metres { get; } = [];

    public Terms Tows { get; } = [];

    public Terms KnockOn { get; } = [];

    public void Dispose() => solver.Dispose();

    /// <summary>
    /// The least that an aim can be, which it may then pass by so many percent. Null if nothing is legal.
    /// </summary>
    public double? Least(Terms aim, double sparePercent = 0)
    {
        var objective = solver.Objective();
        objective.Clear();
        aim.ForEach(term => objective.SetCoefficient(term.Variable, term.Weight));
        objective.SetMinimization();
        using var exactly = new MPSolverParameters();
        exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (solver.Solve(exactly) != Solver.ResultStatus.OPTIMAL)
        {
            return null;
        }

        double least = aim.Sum(term => term.Weight * Math.Round(term.Variable.SolutionValue()));
        Hold(aim, double.NegativeInfinity, Math.Floor(least + (least * sparePercent / 100) + 1e-6) + 0.5);
        return least;
    }

    /// <summary>A plan's knock-on from its own slack figures, not rounded.</summary>
    public double KnockOnOf(Plan plan) =>
        plan.Rosters.SelectMany(roster => roster.Legs).Sum(leg => leg.SlackMinutes is { } slack ? PassedOn(slack) : 0);

    private double PassedOn(int slack) =>
        settings.MeanDelayMinutes * Math.Exp(-(double)slack / settings.MeanDelayMinutes);

    private IEnumerable<Standing> Starts() =>
        month.Fleet.Count > 0
            ? rules.Fleet
            : month.Orders.SelectMany(order => order.Types).Distinct().Select(type => new Standing(type, null, null));

    private IEnumerable<(int Laps, long Metres, int Slack)> Ways(string type, Order before, Order after)
    {
        for (int laps = 0; laps <= (settings.CycleDays is null ? 0 : 3); laps++)
        {
            int later = laps * (settings.CycleDays ?? 0) * 24 * 60;
            if (Connects(later) is { } metres)
            {
                // The slack is how much sooner the second order could leave. All times are in quarters of an hour.
                int slack = 0;
                while (slack < 20 * settings.MeanDelayMinutes && Connects(later - slack - 15) is not null)
                {
                    slack += 15;
                }

                yield return (laps, metres, slack);
            }
        }

        long? Connects(int minutes) =>
            rules.Metres(
                Rulebook.After(type, before),
                after with
                {
                    Departure = new WallTime(after.Departure.Local.AddMinutes(minutes)),
                }
            );
    }

    private Variable Count() => solver.MakeIntVar(0, 10, "");

    private void Hold(Terms terms, double least, double most)
    {
        var constraint = solver.MakeConstraint(least, most);
        terms.ForEach(term => constraint.SetCoefficient(term.Variable, term.Weight));
    }
}
