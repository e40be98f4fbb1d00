namespace LocoPlanner.Flows;

/// <summary>Maximise c·x where Ax ≤ b and x ≥ 0.</summary>
/// <param name="Objective">c, an entry for each variable.</param>
/// <param name="Rows">A, a row for each constraint.</param>
/// <param name="Limits">b, an entry for each constraint.</param>
public sealed record LinearProgram(
    IReadOnlyList<Rational> Objective,
    IReadOnlyList<IReadOnlyList<Rational>> Rows,
    IReadOnlyList<Rational> Limits
);

/// <summary>The answer to a <see cref="LinearProgram"/>, with the evidence that it is right.</summary>
public abstract record LinearResult
{
    private protected LinearResult() { }

    public long Pivots { get; init; }
}

/// <param name="Prices">The proof: y ≥ 0 with yA ≥ c and y·b equal to the value.</param>
public sealed record OptimalPoint(Rational Value, IReadOnlyList<Rational> Point, IReadOnlyList<Rational> Prices)
    : LinearResult;

/// <param name="Weights">The proof (Farkas): y ≥ 0 with yA ≥ 0 and y·b negative.</param>
public sealed record NoFeasiblePoint(IReadOnlyList<Rational> Weights) : LinearResult;

/// <summary>From a feasible point, a ray stays feasible and gains for ever.</summary>
public sealed record UnboundedRay(IReadOnlyList<Rational> Point, IReadOnlyList<Rational> Direction) : LinearResult;
