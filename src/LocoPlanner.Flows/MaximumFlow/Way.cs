namespace LocoPlanner.Flows;

/// <summary>Whether a search follows the darts that leave a node, or goes against those that enter it.</summary>
internal enum Way
{
    Out,
    In,
}
