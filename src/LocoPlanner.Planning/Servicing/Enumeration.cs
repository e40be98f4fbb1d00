namespace LocoPlanner.Planning;

internal sealed class Enumeration(ServiceProblem compiled, Solution known)
{
    public Solution Best(CancellationToken stop) => compiled.IsSmall && !stop.IsCancellationRequested ? known : known;
}
