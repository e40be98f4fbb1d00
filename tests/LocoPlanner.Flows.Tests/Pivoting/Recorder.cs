namespace LocoPlanner.Flows.Tests;

/// <summary>One pivot, with the basis on either side of it.</summary>
internal sealed record PivotSeen(Snapshot Before, Dart Entering, Dart Leaving, Snapshot After, BoundedNetwork Network);

/// <summary>One choice by least label.</summary>
/// <param name="Rooting">What the labels measure. Labels may be compared only while it stays the same.</param>
/// <param name="Candidates">Those that the cut had, with the label at their near end.</param>
internal sealed record ChoiceSeen(
    (int Root, Way Way, int BarredArc, int Nodes) Rooting,
    int[] Kept,
    int[] FromScratch,
    Dictionary<Dart, int> Candidates,
    Dart Chosen
);

internal sealed record RaiseSeen(Snapshot Before, int[] Labels, Dart Entering, Dart Leaving, BoundedNetwork Network);

/// <summary>A driving arc's cycle, or the whole run of a method that has none.</summary>
internal sealed record CycleSeen(Dart Driving, Snapshot First, BoundedNetwork Network)
{
    public List<PivotSeen> Pivots { get; } = [];

    public List<ChoiceSeen> Choices { get; } = [];

    public List<RaiseSeen> Raises { get; } = [];

    /// <summary>Null if the cycle showed that no flow is feasible.</summary>
    public Snapshot? Last { get; set; }
}

/// <summary>Notes all that a pivot method does.</summary>
internal sealed class Recorder : IPivotWatcher
{
    private Snapshot latest;

    public List<CycleSeen> Cycles { get; } = [];

    /// <summary>The choices of a driving arc, which come between cycles.</summary>
    public List<ChoiceSeen> DrivingChoices { get; } = [];

    public IEnumerable<PivotSeen> Pivots => Cycles.SelectMany(cycle => cycle.Pivots);

    public void Began(Basis basis, Dart driving) =>
        Cycles.Add(new CycleSeen(driving, latest ??= new Snapshot(basis), basis.Network));

    public void Chose(Basis basis, Labels labels, TreeCut cut, Dart chosen)
    {
        latest ??= new Snapshot(basis);
        int[] fromScratch = latest.LabelsFromScratch(labels.Root, labels.Way, labels.BarredArc, labels.Within.Contains);
        var candidates = latest
            .Open.Where(step => cut.IsCrossedBy(step.Dart) && !basis.InTree(step.Dart.Arc))
            .ToDictionary(step => step.Dart, step => fromScratch[labels.Way == Way.Out ? step.Tail : step.Head]);
        var choice = new ChoiceSeen(
            (labels.Root, labels.Way, labels.BarredArc, labels.Within.Count),
            [.. labels.Values],
            fromScratch,
            candidates,
            chosen
        );
        (Cycles is [.., { Last: null } running] ? running.Choices : DrivingChoices).Add(choice);
    }

    public void Raised(Basis basis, int[] labels, Dart entering, Dart leaving) =>
        Cycles[^1].Raises.Add(new RaiseSeen(latest, [.. labels], entering, leaving, basis.Network));

    public void Pivoted(Basis basis, Dart entering, Dart leaving) =>
        Cycles[^1].Pivots.Add(new PivotSeen(latest, entering, leaving, latest = new Snapshot(basis), basis.Network));

    public void Ended(Basis basis) => Cycles[^1].Last = latest;
}
