using System.Numerics;

namespace LocoPlanner.Flows;

/// <summary>Prices arcs that are not stored. A row is all of them out of one tail.</summary>
internal interface IRowPricing<TCost>
    where TCost : unmanaged, IBinaryInteger<TCost>
{
    int Rows { get; }

    /// <summary>
    /// Writes the best move of each row that has one with a negative reduced cost, and returns how many it wrote.
    /// </summary>
    int Price(int firstRow, int endRow, Span<Move<TCost>> moves);
}
