using System.Globalization;
using LocoPlanner.Flows;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Reads the DIMACS formats <c>p max</c> and <c>p min</c>, and stops at the first line that is wrong.
/// </summary>
internal sealed class DimacsReader(string name)
{
    private const int MostFields = 6;
    private const int MostQuoted = 30;

    /// <summary>A node takes the algorithms about as much memory as this many arcs.</summary>
    private const int ArcsPerNode = 2;

    private readonly Range[] fields = new Range[MostFields + 1];
    private readonly HashSet<int> described = [];
    private FlowNetwork? network;
    private bool maximum;
    private int problemLine;
    private long promisedArcs;
    private int? source;
    private int? sink;
    private string line = "";
    private int lineNumber;
    private int fieldCount;

    private FlowNetwork Network =>
        network ?? throw Fault(Message.Of($"The problem line, such as “p max 4 5”, must come before any node or arc."));

    public DimacsProblem Read(TextReader text)
    {
        while (text.ReadLine() is { } next)
        {
            (line, lineNumber) = (next, lineNumber + 1);
            fieldCount = line.AsSpan()
                .SplitAny(fields, " \t", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            switch (fieldCount == 0 ? "c" : Field(0))
            {
                case ['c', ..]:
                    break;
                case "p":
                    ReadProblem();
                    break;
                case "n":
                    ReadNode();
                    break;
                case "a":
                    ReadArc();
                    break;
                default:
                    throw Fault(Message.Of($"A DIMACS line begins with c, p, n or a, not “{Quoted(0)}”."));
            }
        }

        return Finish();
    }

    private void ReadProblem()
    {
        if (network is not null)
        {
            throw Fault(Message.Of($"There is a problem line already, on line {problemLine:0}."));
        }

        if (fieldCount != 4 || Field(1) is not ("max" or "min"))
        {
            throw Fault(Message.Of($"The problem line must be “p max NODES ARCS” or “p min NODES ARCS”."));
        }

        long nodes = Number(2);
        (maximum, promisedArcs, problemLine) = (Field(1) is "max", Number(3), lineNumber);
        if (nodes < 1 || promisedArcs < 0)
        {
            throw Fault(Message.Of($"A network needs at least one node, and cannot have a negative number of arcs."));
        }

        if (((Int128)nodes * ArcsPerNode) + promisedArcs > FlowAlgorithm.MostArcs)
        {
            throw Fault(
                Message.Of(
                    $"""
                    A network of {nodes:# node|# nodes} and {promisedArcs:# arc|# arcs} is too large
                    for this machine's memory.
                    """
                )
            );
        }

        network = new FlowNetwork((int)nodes);
    }

    private void ReadNode()
    {
        var known = Network;
        if (fieldCount != 3 || (maximum && Field(2) is not ("s" or "t")))
        {
            throw Fault(
                maximum
                    ? Message.Of($"A node line must be “n NODE s” or “n NODE t”.")
                    : Message.Of($"A node line must be “n NODE SUPPLY”.")
            );
        }

        int node = Node(1);
        if (!described.Add(node))
        {
            throw Fault(Message.Of($"Node {node + 1:0} has a node line already."));
        }

        if (maximum)
        {
            ref int? end = ref Field(2) is "s" ? ref source : ref sink;
            end = end is null ? node : throw Fault(Message.Of($"A network has only one source and one sink."));
        }
        else
        {
            known.SetSupply(node, Number(2));
        }
    }

    private void ReadArc()
    {
        if (Network.Arcs.Length == promisedArcs)
        {
            throw Fault(Message.Of($"The problem line promises {promisedArcs:# arc|# arcs}, and this is one more."));
        }

        var arc = (maximum, fieldCount) switch
        {
            (true, 4) => new Arc(Node(1), Node(2), 0, Capacity(3)),
            (true, 5) => new Arc(Node(1), Node(2), Number(3), Capacity(4)),
            (false, 6) => new Arc(Node(1), Node(2), Number(3), Capacity(4), Number(5)),
            (true, _) => throw Fault(
                Message.Of($"An arc line must be “a TAIL HEAD CAPACITY” or “a TAIL HEAD LOWER UPPER”.")
            ),
            (false, _) => throw Fault(Message.Of($"An arc line must be “a TAIL HEAD LOWER UPPER COST”.")),
        };
        if (arc.Lower > arc.Upper)
        {
            throw Fault(
                Message.Of(
                    $"The capacity {arc.Upper:0} is below the lower bound {arc.Lower:0}. For no limit, write inf."
                )
            );
        }

        Network.Add(
            arc.Lower < Arc.Unlimited
                ? arc
                : throw Fault(Message.Of($"A lower bound must be less than {Arc.Unlimited:0}."))
        );
    }

    private DimacsProblem Finish()
    {
        if (network is null)
        {
            lineNumber = Math.Max(1, lineNumber);
            throw Fault(Message.Of($"The file ends without a problem line, such as “p max 4 5”."));
        }

        lineNumber = problemLine;
        if (network.Arcs.Length < promisedArcs)
        {
            throw Fault(
                Message.Of(
                    $"The problem line promises {promisedArcs:# arc|# arcs}, but the file has {network.Arcs.Length}."
                )
            );
        }

        return !maximum ? new DimacsProblem(network, null)
            : source is null ? throw Fault(Message.Of($"The problem has no source. Name it in a line such as “n 1 s”."))
            : sink is null ? throw Fault(Message.Of($"The problem has no sink. Name it in a line such as “n 2 t”."))
            : new DimacsProblem(network, new MaxFlowProblem(network, source.Value, sink.Value));
    }

    private ReadOnlySpan<char> Field(int index) => line.AsSpan(fields[index]);

    private long Number(int index) =>
        long.TryParse(Field(index), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            ? number
            : throw Fault(Message.Of($"“{Quoted(index)}” is not a whole number that fits in 64 bits."));

    private long Capacity(int index) =>
        Field(index).Equals("inf", StringComparison.OrdinalIgnoreCase) ? Arc.Unlimited : Number(index);

    private int Node(int index) =>
        Number(index) is var node && node >= 1 && node <= Network.NodeCount
            ? (int)(node - 1)
            : throw Fault(
                Message.Of($"There is no node {node:0}: the nodes are numbered from 1 to {Network.NodeCount:0}.")
            );

    /// <summary>The file may be anything, so what is echoed from it is kept short and printable.</summary>
    private string Quoted(int index) =>
        string.Concat(line[fields[index]].Take(MostQuoted).Select(letter => char.IsControl(letter) ? '?' : letter))
        + (Field(index).Length > MostQuoted ? "…" : "");

    private BadInputException Fault(Message cause) => new(Message.Of($"{name}, line {lineNumber:0}: {cause}"));
}
