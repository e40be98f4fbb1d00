using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Collects what is wrong with an upload, and what is only worth a warning.</summary>
internal sealed class Findings
{
    private readonly List<Problem> problems = [];
    private readonly List<Message> warnings = [];
    private readonly Dictionary<(string Template, string? File), Repeat> repeats = [];

    public int ProblemCount { get; private set; }

    public bool IsSound => ProblemCount == 0;

    /// <summary>By file, in the order in which the files first went wrong, then by row.</summary>
    public IReadOnlyList<Problem> Problems
    {
        get
        {
            List<Problem> listed =
            [
                .. problems
                    .GroupBy(problem => problem.File)
                    .SelectMany(file => file.OrderBy(problem => problem.Row ?? 0)),
            ];
            if (ProblemCount > listed.Count)
            {
                listed.Add(
                    new Problem(Message.Of($"Further problems that are not listed: {ProblemCount - listed.Count}."))
                );
            }

            return listed;
        }
    }

    public IReadOnlyList<Message> Warnings => warnings;

    public void Refuse(Problem problem)
    {
        if (++ProblemCount <= InputLimits.MostProblems)
        {
            problems.Add(problem);
        }
    }

    public void Refuse(Message cause, string? file = null, int? row = null, string? column = null) =>
        Refuse(new Problem(cause, file, row, column));

    public void Warn(Message cause, string? file = null) => warnings.Add(new Problem(cause, file).ToMessage());

    /// <summary>Says a thing once for each file, at the first place where it occurs, and counts the others.</summary>
    public void WarnOnce(Problem place)
    {
        if (repeats.TryGetValue((place.Cause.Template, place.File), out var repeat))
        {
            warnings[repeat.Index] = Message.Of(
                $"{repeat.First} The same goes for {++repeat.Others:# more place|# more places}."
            );
            return;
        }

        warnings.Add(place.ToMessage());
        repeats.Add((place.Cause.Template, place.File), new Repeat(warnings.Count - 1, warnings[^1]));
    }

    private sealed record Repeat(int Index, Message First)
    {
        public int Others { get; set; }
    }
}
