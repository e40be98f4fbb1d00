namespace LocoPlanner.Flows;

/// <summary>
/// Anstreicher and Terlaky's monotonic build-up simplex methods on a general linear program, in exact rationals. For
/// small programs.
/// </summary>
/// <remarks>
/// <para>Invariant: in the primal method no reduced cost turns negative, and the basis is primal feasible whenever a
/// driving variable has just entered. In the dual method it is the other way round. Each method's first basis comes
/// from the other, run with the objective, or the limits, set so that the slacks are a start for it.</para>
/// <para>Bound: every tie goes to the least index, which is finite but has no polynomial bound.</para>
/// <para>Source: Illés and Molnár-Szipai, Algorithms 8 and 10.</para>
/// </remarks>
public sealed class LinearMbu(LinearProgram program)
{
    /// <summary>
    /// Tells tests of each pivot: the table after it, whether the primal method made it, and whether it ended a cycle.
    /// </summary>
    internal Action<Tableau, bool, bool>? Watcher { get; init; }

    /// <summary>Algorithm 8.</summary>
    public LinearResult SolvePrimal(IProgress<long>? progress = null, CancellationToken cancellation = default)
    {
        var (table, counter) = (new Tableau(program), new StepCounter(progress, cancellation));
        table.SetLimits(program.Limits);
        LinearResult? result = BuildUpPrimalFeasibility(table, counter);
        if (result is null)
        {
            var start = table.Point();
            table.SetObjective(program.Objective);
            result = BuildUpDualFeasibility(table, counter) is { } ray ? new UnboundedRay(start, ray) : Optimum(table);
        }

        return result with
        {
            Pivots = counter.Steps,
        };
    }

    /// <summary>Algorithm 10.</summary>
    public LinearResult SolveDual(IProgress<long>? progress = null, CancellationToken cancellation = default)
    {
        var (table, counter) = (new Tableau(program), new StepCounter(progress, cancellation));
        table.SetObjective(program.Objective);
        var ray = BuildUpDualFeasibility(table, counter);
        if (ray is not null)
        {
            // There is no optimum. It remains to see whether there is any point at all.
            table.SetObjective(new Rational[program.Objective.Count]);
        }

        table.SetLimits(program.Limits);
        var result = BuildUpPrimalFeasibility(table, counter)
            ?? (ray is null ? Optimum(table) : (LinearResult)new UnboundedRay(table.Point(), ray));
        return result with { Pivots = counter.Steps };
    }

    /// <summary>The first of the least, if there is any.</summary>
    private static int? Least(IEnumerable<int> candidates, Func<int, Rational> ratio) =>
        candidates.Cast<int?>().MinBy(index => ratio(index!.Value));

    private static int? PrimalRatioTest(Tableau table, int column)
    {
        var blocking = table.Rows.Where(row => table.A[row][column] > 0 && table.B[row] >= 0);
        return Least(blocking, row => table.B[row] / table.A[row][column]);
    }

    private static int? DualRatioTest(Tableau table, int row)
    {
        var blocking = table.Columns.Where(column => table.A[row][column] < 0 && table.C[column] >= 0);
        return Least(blocking, column => table.C[column] / -table.A[row][column]);
    }

    /// <summary>Algorithm 8, from a primal-feasible basis.</summary>
    /// <returns>Null at the optimum; else a direction that gains for ever.</returns>
    private Rational[]? BuildUpDualFeasibility(Tableau table, StepCounter counter)
    {
        while (Least(table.Columns.Where(column => table.C[column] < 0), column => column) is { } driving)
        {
            while (table.C[driving] < 0)
            {
                if (PrimalRatioTest(table, driving) is not { } q)
                {
                    return table.Direction(driving);
                }

                // The driving variable wins a tie.
                Rational theta1 = -table.C[driving] / table.A[q][driving];
                int entering = DualRatioTest(table, q) is { } p && table.C[p] / -table.A[q][p] < theta1 ? p : driving;
                table.Pivot(q, entering);
                counter.Count();
                Watcher?.Invoke(table, true, entering == driving);
            }
        }

        return null;
    }

    /// <summary>Algorithm 10, from a dual-feasible basis.</summary>
    /// <returns>Null at the optimum.</returns>
    private NoFeasiblePoint? BuildUpPrimalFeasibility(Tableau table, StepCounter counter)
    {
        while (Least(table.Rows.Where(row => table.B[row] < 0), row => table.Basic[row]) is { } driving)
        {
            while (table.B[driving] < 0)
            {
                if (DualRatioTest(table, driving) is not { } p)
                {
                    return new NoFeasiblePoint(table.Slacks(table.A[driving]));
                }

                Rational theta1 = table.B[driving] / table.A[driving][p];
                int leaving = PrimalRatioTest(table, p) is { } q && table.B[q] / table.A[q][p] < theta1 ? q : driving;
                table.Pivot(leaving, p);
                counter.Count();
                Watcher?.Invoke(table, false, leaving == driving);
            }
        }

        return null;
    }

    private OptimalPoint Optimum(Tableau table) =>
        new(Tableau.Dot(program.Objective, table.Point()), table.Point(), table.Slacks(table.C));
}
