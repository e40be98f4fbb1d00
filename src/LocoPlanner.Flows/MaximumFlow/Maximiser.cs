namespace LocoPlanner.Flows;

/// <summary>Turns a feasible flow into a maximum one. It may overwrite the flow that it is given.</summary>
internal delegate Outcome Maximiser(BoundedNetwork network, long[] flow, StepCounter counter);
