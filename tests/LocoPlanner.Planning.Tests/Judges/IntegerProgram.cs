using Google.OrTools.LinearSolver;

namespace LocoPlanner.Planning.Tests;

/// <summary>The exact optimum of any small month, as a mixed-integer program solved by OR-Tools, one aim after another.</summary>
internal static class IntegerProgram
{
    /// <param name="most">Asks for the least light running with at most so many locomotives.</param>
    public static (int Uncovered, int Locomotives, long Metres) Optimum(
        Month month,
        PlanSettings settings,
        int? most = null
    )
    {
        var rules = new Rulebook(month, settings);
        using var solver = Solver.CreateSolver("SCIP");
        solver.SetSolverSpecificParametersAsString(
            "limits/gap = 0\npresolving/maxrounds = 0\nseparating/maxroundsroot = 0"
        );
        var seats = month
            .Orders.SelectMany(order =>
                order.Types.Select(type =>
                    (
                        Order: order,
                        Type: type,
                        Hauled: solver.MakeBoolVar(""),
                        Towed: solver.MakeIntVar(0, settings.Tow, ""),
                        Balance: solver.MakeConstraint(0, 0)
                    )
                )
            )
            .ToList();
        List<(Variable Variable, long Weight)> uncovered = [],
            locomotives = [],
            metres = [];
        foreach (var order in month.Orders)
        {
            var own = seats.FindAll(seat => seat.Order == order);
            uncovered.Add((solver.MakeIntVar(0, month.Fleet.Count > 0 ? 1 : 0, ""), 1));
            Limit(1, 1, [uncovered[^1], .. own.Select(seat => (seat.Hauled, 1L))]);
            Limit(
                0,
                rules.RoomInTow(order),
                [(uncovered[^1].Variable, rules.RoomInTow(order)), .. own.Select(seat => (seat.Towed, 1L))]
            );
        }

        foreach (var seat in seats)
        {
            seat.Balance.SetCoefficient(seat.Hauled, -seat.Order.Locos);
            seat.Balance.SetCoefficient(seat.Towed, -1);
            Limit(
                long.MinValue,
                0,
                [(seat.Hauled, -seat.Order.Locos), (seat.Towed, -1), .. Leave(Rulebook.After(seat.Type, seat.Order))]
            );
        }

        foreach (
            var standing in month.Fleet.Count > 0
                ? rules.Fleet
                : seats.Select(seat => new Standing(seat.Type, null, null)).Distinct()
        )
        {
            var starts = Leave(standing);
            locomotives.AddRange(starts);
            Limit(0, month.Fleet.Count > 0 ? 1 : long.MaxValue, starts);
        }

        int fewestUncovered = (int)Least(uncovered);
        if (most is null)
        {
            return (fewestUncovered, (int)Least(locomotives), Least(metres));
        }

        Limit(0, most.Value, locomotives);
        long least = Least(metres);
        return (fewestUncovered, (int)Least(locomotives), least);

        List<(Variable, long)> Leave(Standing from)
        {
            var arcs = new List<(Variable, long)>();
            foreach (var seat in seats.Where(seat => seat.Type == from.Type))
            {
                if (rules.Metres(from, seat.Order) is { } length)
                {
                    var arc = solver.MakeIntVar(0, seat.Order.Locos + settings.Tow, "");
                    seat.Balance.SetCoefficient(arc, 1);
                    metres.Add((arc, length));
                    arcs.Add((arc, 1));
                }
            }

            return arcs;
        }

        void Limit(long lower, long upper, List<(Variable Variable, long Weight)> terms)
        {
            var constraint = solver.MakeConstraint(
                lower == long.MinValue ? double.NegativeInfinity : lower,
                upper == long.MaxValue ? double.PositiveInfinity : upper
            );
            terms.ForEach(term => constraint.SetCoefficient(term.Variable, term.Weight));
        }

        long Least(List<(Variable Variable, long Weight)> terms)
        {
            solver.Objective().Clear();
            terms.ForEach(term => solver.Objective().SetCoefficient(term.Variable, term.Weight));
            using var exactly = new MPSolverParameters();
            exactly.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve(exactly));
            long value = terms.Sum(term => (long)Math.Round(term.Variable.SolutionValue()) * term.Weight);
            Limit(0, value, terms);
            return value;
        }
    }

    public static (int Uncovered, int Locomotives, long Metres) Figures(this Plan plan) =>
        (plan.Summary.Uncovered, plan.Summary.Locomotives, plan.Summary.LightRunning.Metres);
}
