using System.Numerics;
using System.Runtime.CompilerServices;

namespace LocoPlanner.Flows;

/// <summary>A set of nodes, 64 to a word.</summary>
internal sealed class NodeSet(int nodeCount)
{
    public ulong[] Words { get; } = new ulong[(nodeCount + 63) / 64];

    public int Count
    {
        get
        {
            int count = 0;
            foreach (ulong word in Words)
            {
                count += BitOperations.PopCount(word);
            }

            return count;
        }
    }

    public static NodeSet Where(int nodeCount, Func<int, bool> isMember)
    {
        var set = new NodeSet(nodeCount);
        for (int node = 0; node < nodeCount; node++)
        {
            if (isMember(node))
            {
                set.Add(node);
            }
        }

        return set;
    }

    public bool Contains(int node) => (Words[node >> 6] & (1UL << node)) != 0;

    public void Add(int node) => Words[node >> 6] |= 1UL << node;

    public void Toggle(int node) => Words[node >> 6] ^= 1UL << node;

    public void Clear() => Array.Clear(Words);

    public void CopyFrom(NodeSet other) => other.Words.CopyTo(Words, 0);

    public void BecomeComplementOf(NodeSet other)
    {
        for (int word = 0; word < Words.Length; word++)
        {
            Words[word] = ~other.Words[word];
        }

        Words[^1] &= ulong.MaxValue >> (-nodeCount & 63);
    }

    public void IntersectWith(NodeSet other)
    {
        for (int word = 0; word < Words.Length; word++)
        {
            Words[word] &= other.Words[word];
        }
    }

    public Enumerator GetEnumerator() => new(Words);

    /// <summary>Lists the members in ascending order.</summary>
    public struct Enumerator(ulong[] words)
    {
        private int word = -1;
        private ulong left;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (left == 0)
            {
                if (++word == words.Length)
                {
                    return false;
                }

                left = words[word];
            }

            Current = (word << 6) | BitOperations.TrailingZeroCount(left);
            left &= unchecked(left - 1);
            return true;
        }
    }
}
