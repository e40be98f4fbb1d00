using System.Runtime.InteropServices;
using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The timed arcs of a <see cref="RosterFace"/>: as runs where they are tied, and otherwise listed.</summary>
/// <param name="all">The flow's handovers.</param>
/// <param name="onStored">Those of them that stored arcs make.</param>
internal sealed class TimedFaceArcs(
    RosterFlow flow,
    KnockOnMeasure measure,
    long tolerance,
    Handovers all,
    Handovers onStored
)
{
    private const int TailsPerBatch = 2000;
    private const int BatchesWorthSharingOut = 3;

    private readonly RosterNetwork network = flow.Network;
    private readonly NetworkLayout layout = flow.Network.Layout;

    public void AddTo(Face face)
    {
        long[] potentials = [.. flow.Cheapest.Potentials];
        var timed = new TimedFace(network.Timed, potentials, tolerance);
        var tied = tolerance == 0 ? new TiedConnections(network.Timed, potentials) : null;
        var batches = network.TimedTails.Chunk(TailsPerBatch).ToList();
        var found = Cores.MapIf(batches.Count >= BatchesWorthSharingOut, batches, tails => Of(tails, timed, tied));

        face.Arcs.EnsureCapacity(face.Arcs.Count + found.Sum(batch => batch.Arcs.Count));
        Array.ForEach(found, batch => face.Arcs.AddRange(batch.Arcs));
        if (tied is not null)
        {
            face.Runs = new FaceRuns(
                tied.Line,
                tied.Times,
                measure.BySlack,
                [.. found.SelectMany(batch => batch.Rows)]
            );
        }
    }

    private Batch Of(TimedTail[] tails, TimedFace timed, TiedConnections? tied)
    {
        var arcs = new List<FaceArc>(tails.Length);
        var (heads, used, runs) = (new List<int>(), new List<int>(), new List<HeadRun>());
        var firstRuns = new int[tails.Length + 1];
        var sweep = tied is null ? null : new TiedConnections.Sweep(tied);
        for (int row = 0; row < tails.Length; row++)
        {
            heads.Clear();
            if (sweep is null)
            {
                heads.AddRange(timed.HeadsOf(tails[row]));
            }
            else
            {
                sweep.AddRuns(tails[row], runs);
                SetApart(sweep.Line, tails[row], runs, firstRuns[row], heads);
            }

            firstRuns[row + 1] = runs.Count;
            FindUsed(tails[row], used);
            AddArcs(timed, tails[row], heads, used, arcs);
        }

        HeadRun[] kept = [.. runs];
        return new Batch(arcs, [.. tails.Select(RowOf)]);

        FaceRow RowOf(TimedTail tail, int row) => new(tail.Node, kept.AsMemory(firstRuns[row]..firstRuns[row + 1]));
    }

    /// <summary>The heads to which the flow goes over timed arcs: one entry for each locomotive.</summary>
    private void FindUsed(TimedTail tail, List<int> used)
    {
        used.Clear();
        used.AddRange(all.From(tail.Node));
        foreach (int head in onStored.From(tail.Node))
        {
            used.Remove(head);
        }
    }

    private void AddArcs(TimedFace timed, TimedTail tail, List<int> heads, List<int> used, List<FaceArc> arcs)
    {
        foreach (int head in used)
        {
            if (!heads.Contains(head))
            {
                heads.Add(head);
            }
        }

        foreach (int head in heads)
        {
            int knockOn = IsStart(tail) ? KnockOnOf(tail, head) : measure.OfSlack(timed.Slack(tail, head));
            long metres = network.Weights.MetresOf(timed.Between(tail, head).Cost);
            arcs.Add(new FaceArc(tail.Node, head, CollectionsMarshal.AsSpan(used).Count(head), knockOn, metres));
        }
    }

    /// <summary>A start's slack does not count from when it is ready, so its near heads get stored arcs.</summary>
    /// <param name="own">The first of the tail's runs, which are the last so far.</param>
    private void SetApart(int[] line, TimedTail tail, List<HeadRun> runs, int own, List<int> apart)
    {
        for (int index = runs.Count - 1; index >= own && IsStart(tail); index--)
        {
            var (first, end, _) = runs[index];
            for (; first < end && KnockOnOf(tail, line[first]) > 0; first++)
            {
                apart.Add(line[first]);
            }

            runs[index] = new HeadRun(first, end, TiedConnections.LongAgo);
            if (first == end)
            {
                runs.RemoveAt(index);
            }
        }
    }

    private bool IsStart(TimedTail tail) => tail.Node >= layout.Start(0);

    private int KnockOnOf(TimedTail tail, int head) => layout.KnockOnOf(measure, tail.Node, head);

    private sealed record Batch(List<FaceArc> Arcs, FaceRow[] Rows);
}
