namespace LocoPlanner.Planning;

/// <summary>Places on a train for locomotives of some classes.</summary>
/// <remarks>A problem has one for each train. A search may split it, to give its places different classes.</remarks>
/// <param name="Classes">The booked type comes first. With none, the places stay empty.</param>
/// <param name="Haul">How many must pull the train. With none, the places are only for locomotives in tow.</param>
/// <param name="Tow">How many more may ride in it.</param>
/// <param name="Optional">The train may be left uncovered, at a cost.</param>
internal sealed record Demand(Train Train, IReadOnlyList<LocomotiveClass> Classes, int Haul, int Tow, bool Optional)
{
    /// <summary>So many of the places in tow must be taken.</summary>
    public int LeastTow { get; init; }

    /// <summary>Its locomotives take nothing after it.</summary>
    public bool EndsDuty { get; init; }

    /// <summary>In a re-plan, whether the order is changed. Null while that is open.</summary>
    public bool? IsChanged { get; init; }

    /// <summary>Where it is decided that the order is not changed: what its locomotive works just before.</summary>
    public Train? After { get; init; }

    public Demand For(LocomotiveClass only) => Classes == only.Alone ? this : this with { Classes = only.Alone };
}
