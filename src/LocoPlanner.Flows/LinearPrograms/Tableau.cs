namespace LocoPlanner.Flows;

/// <summary>
/// The pivot table of a linear program in the paper's letters: it minimises, and each constraint has a slack column
/// after the variables'.
/// </summary>
internal sealed class Tableau
{
    private readonly int variables;

    /// <summary>The slacks are the first basis. Costs and limits are zero until they are set.</summary>
    public Tableau(LinearProgram program)
    {
        variables = program.Objective.Count;
        int rows = program.Rows.Count;
        if (program.Limits.Count != rows || program.Rows.Any(row => row.Count != variables))
        {
            throw new ArgumentException(
                "Each constraint needs a limit, and a coefficient for every variable.",
                nameof(program)
            );
        }

        A = [.. program.Rows.Select((row, index) => WithSlacks(row, index, rows))];
        B = new Rational[rows];
        C = new Rational[variables + rows];
        Basic = [.. Enumerable.Range(variables, rows)];
    }

    public Rational[][] A { get; }

    /// <summary>For each row, the value of its basic variable. A negative one is primal infeasible.</summary>
    public Rational[] B { get; }

    /// <summary>For each column, its reduced cost. A negative one is dual infeasible.</summary>
    public Rational[] C { get; }

    /// <summary>For each row, the column of its basic variable.</summary>
    public int[] Basic { get; }

    /// <summary>In the order of their variables, which is what the least-index rule goes by.</summary>
    public IEnumerable<int> Rows => Enumerable.Range(0, B.Length).OrderBy(row => Basic[row]);

    public IEnumerable<int> Columns => Enumerable.Range(0, C.Length);

    /// <summary>Prices the present basis for an objective to maximise.</summary>
    public void SetObjective(IReadOnlyList<Rational> objective)
    {
        Rational Gain(int column) => column < variables ? objective[column] : 0;

        foreach (int column in Columns)
        {
            C[column] = Rows.Aggregate(-Gain(column), (sum, row) => sum + (Gain(Basic[row]) * A[row][column]));
        }
    }

    /// <summary>Solves the present basis for a right-hand side. The slacks' columns hold its inverse.</summary>
    public void SetLimits(IReadOnlyList<Rational> limits)
    {
        foreach (int row in Rows)
        {
            B[row] = Dot(Slacks(A[row]), limits);
        }
    }

    public void Pivot(int row, int column)
    {
        Rational element = A[row][column];
        A[row] = Array.ConvertAll(A[row], entry => entry / element);
        B[row] /= element;
        for (int other = 0; other < A.Length; other++)
        {
            if (other != row && A[other][column].Sign != 0)
            {
                B[other] -= A[other][column] * B[row];
                Eliminate(A[other], A[row], column);
            }
        }

        Eliminate(C, A[row], column);
        Basic[row] = column;
    }

    public Rational[] Point() => Spread(row => B[row])[..variables];

    /// <summary>How the variables change as a column's grows by one.</summary>
    public Rational[] Direction(int column)
    {
        var direction = Spread(row => -A[row][column]);
        direction[column] = 1;
        return direction[..variables];
    }

    public Rational[] Slacks(Rational[] line) => line[variables..];

    public static Rational Dot(IEnumerable<Rational> one, IEnumerable<Rational> other) =>
        one.Zip(other).Aggregate(default(Rational), (sum, pair) => sum + (pair.First * pair.Second));

    private static Rational[] WithSlacks(IEnumerable<Rational> row, int ownSlack, int slacks)
    {
        var unit = new Rational[slacks];
        unit[ownSlack] = 1;
        return [.. row, .. unit];
    }

    private static void Eliminate(Rational[] line, Rational[] pivotRow, int column)
    {
        Rational factor = line[column];
        for (int index = 0; index < line.Length; index++)
        {
            if (pivotRow[index].Sign != 0)
            {
                line[index] -= factor * pivotRow[index];
            }
        }
    }

    private Rational[] Spread(Func<int, Rational> ofRow)
    {
        var values = new Rational[C.Length];
        foreach (int row in Rows)
        {
            values[Basic[row]] = ofRow(row);
        }

        return values;
    }
}
