using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>An open dart at some node, and the node at its other end.</summary>
internal readonly record struct Step(Dart Dart, int Node);

/// <summary>
/// The darts that a pseudo-augmenting path may use (Definition 2.1): tree arcs both ways, other arcs away from their
/// bound.
/// </summary>
/// <remarks>
/// Every search asks which open darts join a node to some set of nodes. So a node's darts, in order of index, are cut
/// into blocks whose other ends ascend within one word of a <see cref="NodeSet"/>, and a single AND answers for a whole
/// block. A timetable's connections fill their blocks; at worst a block is one dart.
/// </remarks>
internal sealed class OpenDarts
{
    private readonly Arc[] arcs;
    private readonly int[] firstBlock;
    private readonly Block[] blocks;
    private readonly Dart[] leaving;
    private readonly int[] blockOfDart;

    /// <summary>All darts begin closed.</summary>
    public OpenDarts(BoundedNetwork network)
    {
        arcs = network.Arcs;
        int nodes = network.NodeCount;
        int[] blockEnd = new int[nodes];
        int[] dartEnd = new int[nodes];
        int[] latest = new int[nodes];
        Array.Fill(latest, int.MaxValue);
        foreach (var arc in arcs)
        {
            Reserve(arc.Tail, arc.Head);
            Reserve(arc.Head, arc.Tail);
        }

        firstBlock = new int[nodes + 1];
        for (int node = 0, darts = 0; node < nodes; node++)
        {
            firstBlock[node + 1] = firstBlock[node] + blockEnd[node];
            blockEnd[node] = firstBlock[node];
            (dartEnd[node], darts) = (darts, darts + dartEnd[node]);
        }

        blocks = new Block[firstBlock[nodes]];
        leaving = new Dart[2 * arcs.Length];
        blockOfDart = new int[2 * arcs.Length];
        Array.Fill(latest, int.MaxValue);
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            Place(Dart.Forward(arc), arcs[arc].Tail, arcs[arc].Head);
            Place(Dart.Backward(arc), arcs[arc].Head, arcs[arc].Tail);
        }

        bool BeginsBlock(int node, int other)
        {
            (int previous, latest[node]) = (latest[node], other);
            return other <= previous || other >> 6 != previous >> 6;
        }

        void Reserve(int node, int other)
        {
            blockEnd[node] += BeginsBlock(node, other) ? 1 : 0;
            dartEnd[node]++;
        }

        void Place(Dart dart, int node, int other)
        {
            if (BeginsBlock(node, other))
            {
                blocks[blockEnd[node]++] = new Block { Word = other >> 6, FirstDart = dartEnd[node] };
            }

            blocks[blockOfDart[dart.Id] = blockEnd[node] - 1].Ends |= 1UL << other;
            leaving[dartEnd[node]++] = dart;
        }
    }

    public void Set(int arc, bool forward, bool backward)
    {
        blocks[blockOfDart[Dart.Forward(arc).Id]].Set(arcs[arc].Head, forward, backward);
        blocks[blockOfDart[Dart.Backward(arc).Id]].Set(arcs[arc].Tail, backward, forward);
    }

    /// <summary>The open darts out of or into a node whose other end is in a set, in order of index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Steps At(int node, Way way, NodeSet among) =>
        new(blocks.AsSpan(firstBlock[node]..firstBlock[node + 1]), leaving, among.Words, way);

    public struct Block
    {
        public int Word;
        public int FirstDart;
        public ulong Ends;
        public ulong OpenOut;
        public ulong OpenIn;

        public void Set(int end, bool outward, bool inward)
        {
            ulong bit = 1UL << end;
            OpenOut = outward ? OpenOut | bit : OpenOut & ~bit;
            OpenIn = inward ? OpenIn | bit : OpenIn & ~bit;
        }
    }

    public ref struct Steps(ReadOnlySpan<Block> blocks, Dart[] leaving, ulong[] among, Way way)
    {
        private readonly ReadOnlySpan<Block> blocks = blocks;
        private int index = -1;
        private ulong left;

        public Step Current { get; private set; }

        public readonly Steps GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            unchecked
            {
                while (left == 0)
                {
                    if (++index >= blocks.Length)
                    {
                        return false;
                    }

                    ref readonly var next = ref blocks[index];
                    left = (way == Way.Out ? next.OpenOut : next.OpenIn) & among[next.Word];
                }

                ref readonly var block = ref blocks[index];
                int bit = BitOperations.TrailingZeroCount(left);
                var dart = leaving[block.FirstDart + BitOperations.PopCount(block.Ends & ((1UL << bit) - 1))];
                Current = new Step(way == Way.Out ? dart : dart.Reverse, (block.Word << 6) | bit);
                left &= left - 1;
                return true;
            }
        }
    }
}
