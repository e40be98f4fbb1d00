using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>Finds the flow on a face with the least knock-on.</summary>
/// <remarks>A change runs round a residual cycle, so each strongly connected part is solved alone.</remarks>
internal sealed class TieBreak
{
    private const int NodesWorthSharingOut = 4000;

    private readonly Face face;
    private readonly FaceRuns runs;
    private readonly StrongComponents components;
    private readonly Part?[] parts;

    /// <summary>For each node, its number within its part. The heads come first, in the order of their line.</summary>
    private readonly int[] numbers;

    public TieBreak(Face face)
    {
        this.face = face;
        runs = face.Runs;
        components = new StrongComponents(face.Nodes, face.ForEachResidualArc);
        parts = [.. components.Sizes.Select(size => size > 1 ? new Part(size) : null)];
        numbers = new int[face.Nodes];
        Array.Fill(numbers, -1);
        foreach (int node in runs.Line.Concat(Enumerable.Range(0, face.Nodes)))
        {
            if (numbers[node] < 0 && PartOf(node) is { } part)
            {
                numbers[node] = part.Nodes.Count;
                part.Nodes.Add(node);
            }
        }

        foreach (var (index, arc) in face.Arcs.Index())
        {
            if (PartOf(arc.Tail) is { } part && part == PartOf(arc.Head))
            {
                part.Arcs.Add(index);
            }
        }

        // Pricing the latest tail first saves a seventh of the pivots.
        for (int row = runs.Tails.Count - 1; row >= 0; row--)
        {
            PartOf(runs.Tails[row])?.Rows.Add(row);
        }
    }

    /// <summary>The flow on each arc. Those of the runs that carry any are added to the face's arcs.</summary>
    public int[] Solve(CancellationToken cancellation)
    {
        Part[] open = [.. parts.OfType<Part>().Where(HasChoice)];
        var solved =
            face.Nodes < NodesWorthSharingOut
                ? Array.ConvertAll(open, part => Solve(part, cancellation))
                : Cores.Map(open, part => part.Nodes.Count, part => Solve(part, cancellation), cancellation);
        var flow = face.Arcs.ConvertAll(arc => arc.Flow);
        foreach (var (part, least) in open.Zip(solved))
        {
            for (int index = 0; index < part.Arcs.Count; index++)
            {
                flow[part.Arcs[index]] = (int)least.Flow[index];
            }

            foreach (var arc in least.TimedFlow)
            {
                face.Arcs.Add(new FaceArc(part.Nodes[arc.Tail], part.Nodes[arc.Head], 0, 0, 0));
                flow.Add((int)arc.Amount);
            }
        }

        return [.. flow];
    }

    /// <summary>Two nodes with one arc are the commonest part.</summary>
    private static bool HasChoice(Part part) => part.Nodes.Count > 2 || part.Arcs.Count > 1;

    private Part? PartOf(int node) => parts[components.Of[node]];

    private CheapestFlow Solve(Part part, CancellationToken cancellation)
    {
        var arcs = new FaceArc[part.Arcs.Count];
        for (int index = 0; index < arcs.Length; index++)
        {
            var arc = face.Arcs[part.Arcs[index]];
            arcs[index] = arc with { Tail = numbers[arc.Tail], Head = numbers[arc.Head] };
        }

        var network = Face.Network(part.Nodes.Count, arcs, out int[] start);
        var simplex = new NetworkSimplex(network) { StartingArcs = start, WaitingArcs = RunsInside(part) };
        return (CheapestFlow)simplex.Solve(cancellation: cancellation);
    }

    /// <remarks>A run is linked along the line, so what it has in its tail's part is all at its beginning.</remarks>
    private WaitingArcs RunsInside(Part part)
    {
        var times = new int[part.Nodes.Count];
        var inside = new List<HeadRun>();
        var firstRuns = new List<int> { 0 };
        foreach (int row in part.Rows)
        {
            foreach (var run in runs.Of(row))
            {
                int first = numbers[runs.Line[run.First]];
                int length = 0;
                for (; run.First + length < run.End && PartOf(runs.Line[run.First + length]) == part; length++)
                {
                    times[first + length] = runs.Times[run.First + length];
                }

                if (length > 0)
                {
                    inside.Add(new HeadRun(first, first + length, run.Ready));
                }
            }

            firstRuns.Add(inside.Count);
        }

        int[] tails = [.. part.Rows.Select(row => numbers[runs.Tails[row]])];
        return new WaitingArcs(tails, [.. firstRuns], [.. inside], times, runs.KnockOn);
    }

    private sealed class Part(int size)
    {
        public List<int> Nodes { get; } = new(size);

        public List<int> Arcs { get; } = [];

        /// <summary>Of the runs.</summary>
        public List<int> Rows { get; } = [];
    }
}
