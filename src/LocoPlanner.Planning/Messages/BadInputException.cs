namespace LocoPlanner.Planning;

/// <summary>The input or the settings cannot be planned, for reasons that the user can mend.</summary>
public sealed class BadInputException(IReadOnlyList<Problem> problems)
    : Exception(string.Join(Environment.NewLine, problems))
{
    public BadInputException(Message cause)
        : this([new Problem(cause)]) { }

    public IReadOnlyList<Problem> Problems { get; } = problems;

    public static void ThrowIfAny(IReadOnlyList<Problem> problems)
    {
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }
    }
}
