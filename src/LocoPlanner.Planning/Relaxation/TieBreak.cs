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

    /// <summary>For each place in the line, where the places that follow it in the same part end.</summary>
    private readonly int[] endsInPart;

    public TieBreak(Face face)
    {
        this.face = face;
        runs = face.Runs;
        components = new StrongComponents(face.Nodes, face.ForEachResidualArc);
        parts = [.. components.Sizes.Select(size => size > 1 ? new Part(size) : null)];
        numbers = new int[face.Nodes];
        Array.Fill(numbers, -1);
        for (int place = 0; place < runs.Line.Length; place++)
        {
            Number(runs.Line[place], runs.Times[place]);
        }

        for (int node = 0; node < face.Nodes; node++)
        {
            Number(node, time: 0);
        }

        endsInPart = new int[runs.Line.Length];
        for (int place = endsInPart.Length - 1; place >= 0; place--)
        {
            bool goesOn = place + 1 < endsInPart.Length && PartOf(runs.Line[place + 1]) == PartOf(runs.Line[place]);
            endsInPart[place] = goesOn ? endsInPart[place + 1] : place + 1;
        }

        foreach (var (index, arc) in face.Arcs.Index())
        {
            if (PartOf(arc.Tail) is { } part && part == PartOf(arc.Head))
            {
                part.Arcs.Add(index);
            }
        }

        // Pricing the latest tail first saves a seventh of the pivots.
        for (int row = runs.Rows.Length - 1; row >= 0; row--)
        {
            PartOf(runs.Rows[row].Tail)?.Rows.Add(row);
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
        int known = face.Arcs.Count;
        var flow = new int[known + solved.Sum(least => least.TimedFlow.Count)];
        face.Arcs.Capacity = Math.Max(face.Arcs.Capacity, flow.Length);
        for (int index = 0; index < known; index++)
        {
            flow[index] = face.Arcs[index].Flow;
        }

        foreach (var (part, least) in open.Zip(solved))
        {
            for (int index = 0; index < part.Arcs.Count; index++)
            {
                flow[part.Arcs[index]] = (int)least.Flow[index];
            }

            foreach (var arc in least.TimedFlow)
            {
                flow[face.Arcs.Count] = (int)arc.Amount;
                face.Arcs.Add(new FaceArc(part.Nodes[arc.Tail], part.Nodes[arc.Head], 0, 0, 0));
            }
        }

        return flow;
    }

    /// <summary>Two nodes with one arc are the commonest part.</summary>
    private static bool HasChoice(Part part) => part.Nodes.Count > 2 || part.Arcs.Count > 1;

    private Part? PartOf(int node) => parts[components.Of[node]];

    private void Number(int node, int time)
    {
        if (numbers[node] < 0 && PartOf(node) is { } part)
        {
            numbers[node] = part.Nodes.Count;
            part.Times[numbers[node]] = time;
            part.Nodes.Add(node);
        }
    }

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
        var inside = new HeadRun[part.Rows.Sum(row => runs.Rows[row].Runs.Length)];
        var firstRuns = new List<int>(part.Rows.Count + 1) { 0 };
        int count = 0;
        foreach (int row in part.Rows)
        {
            foreach (var run in runs.Rows[row].Runs.Span)
            {
                if (PartOf(runs.Line[run.First]) == part)
                {
                    int first = numbers[runs.Line[run.First]];
                    int length = Math.Min(run.End, endsInPart[run.First]) - run.First;
                    inside[count++] = new HeadRun(first, first + length, run.Ready);
                }
            }

            firstRuns.Add(count);
        }

        int[] tails = [.. part.Rows.Select(row => numbers[runs.Rows[row].Tail])];
        return new WaitingArcs(tails, [.. firstRuns], inside, part.Times, runs.KnockOn);
    }

    private sealed class Part(int size)
    {
        public List<int> Nodes { get; } = new(size);

        /// <summary>Of the heads among them.</summary>
        public int[] Times { get; } = new int[size];

        public List<int> Arcs { get; } = [];

        /// <summary>Of the runs.</summary>
        public List<int> Rows { get; } = [];
    }
}
