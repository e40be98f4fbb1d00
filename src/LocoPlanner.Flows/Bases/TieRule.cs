namespace LocoPlanner.Flows;

/// <summary>Which arc leaves when several block a primal pivot at once. The paper leaves this open.</summary>
public enum TieRule
{
    /// <summary>Bland's choice, under which a least-index method cannot cycle.</summary>
    LeastIndex,

    /// <summary>The first that the pushed flow meets, going round the cycle from the entering arc's head.</summary>
    FirstFromHead,
}
