using LocoPlanner.Flows;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads and solves flow problems in the DIMACS format.</summary>
/// <remarks>
/// Beyond the standard, an arc of a <c>p max</c> file may be <c>a TAIL HEAD LOWER UPPER</c>,
/// and a capacity of <c>inf</c>
/// or 2⁶³ − 1 is no limit.
/// </remarks>
public static class Dimacs
{
    /// <param name="name">The file's name, for messages.</param>
    /// <exception cref="BadInputException">A line is wrong, or the network would not fit in memory.</exception>
    public static DimacsProblem Read(string name, Stream input)
    {
        using var text = new StreamReader(input, bufferSize: 1 << 16, leaveOpen: true);
        return new DimacsReader(name).Read(text);
    }

    /// <summary>
    /// Reads a file, solves it, and writes the answer with its proof as JSON.
    /// Nothing is written unless there is an answer.
    /// </summary>
    /// <param name="pivots">Hears the pivots of the run in progress.</param>
    /// <returns>Warnings for the user.</returns>
    /// <exception cref="BadInputException">The options or the file are wrong, or a number overflows.</exception>
    public static IReadOnlyList<Message> Solve(
        string name,
        Stream input,
        DimacsOptions options,
        Stream output,
        IProgress<long>? pivots = null,
        CancellationToken cancellation = default
    )
    {
        Timing.Validate(options.Repeat);
        var (algorithm, start) = Choose(options);
        var problem = Read(name, input);
        if (problem.MaxFlow is null && algorithm != FlowAlgorithm.Default)
        {
            throw Refusal(
                name,
                Message.Of($"This is a minimum-cost problem, which only {FlowAlgorithm.Default.Name} solves.")
            );
        }

        if (problem.MaxFlow is null && options.Minimize)
        {
            throw Refusal(
                name,
                Message.Of(
                    $"This is a minimum-cost problem, so it has no source and sink to find the least flow between."
                )
            );
        }

        try
        {
            var (result, milliseconds) = Timing.Median(options.Repeat, () =>
                problem.MaxFlow is { } maxFlow
                    ? algorithm.Solve(maxFlow with { Minimize = options.Minimize }, start, pivots, cancellation)
                    : new NetworkSimplex(problem.Network).Solve(pivots, cancellation)
            );
            FlowJsonWriter.Write(result, milliseconds, output);
        }
        catch (OverflowException)
        {
            throw Refusal(
                name,
                Message.Of($"The numbers are too large: a flow or a potential would overflow 64 bits.")
            );
        }

        return start is null || algorithm.TakesStart
            ? []
            : [Message.Of($"The start {start.Name} was not used, as {algorithm.Name} makes its own.")];
    }

    private static (FlowAlgorithm Algorithm, FlowStart? Start) Choose(DimacsOptions options)
    {
        var settings = new PlanSettings
        {
            Algorithm = options.Algorithm ?? PlanSettings.DefaultAlgorithm,
            TieRule = options.TieRule,
        };
        settings.Validate();
        var algorithm = settings.FindAlgorithm();
        if (options.Start is null)
        {
            return (algorithm, null);
        }

        var start = FlowStart.Find(options.Start)
            ?? throw new BadInputException(
                Message.Of(
                    $"A DIMACS network has no start “{options.Start}”. Choose from: {string.Join(", ", FlowStart.All)}."
                )
            );
        new PlanSettings { Algorithm = algorithm.Name, Start = start.Name }.Validate();
        return (algorithm, start);
    }

    private static BadInputException Refusal(string name, Message cause) => new([new Problem(cause, name)]);
}
