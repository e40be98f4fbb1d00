namespace LocoPlanner.Planning;

/// <summary>Locomotives that nothing tells apart once they are at work, so that one flow can plan them all.</summary>
/// <remarks>
/// That is usually a type. A locomotive with an assigned order or an outage ahead is a class of one.
/// </remarks>
internal sealed class LocomotiveClass
{
    /// <summary>The class of all a type's locomotives that have no rules of their own.</summary>
    public LocomotiveClass(string type, LocomotiveRules rules)
    {
        Type = type;
        Rules = rules;
        Common = this;
        Alone = [this];
    }

    /// <summary>A class of one.</summary>
    public LocomotiveClass(LocomotiveClass common, TimedOutage[] outages)
        : this(common.Type, common.Rules with { Outages = outages }) => Common = common;

    public string Type { get; }

    public LocomotiveRules Rules { get; }

    /// <summary>The class that it would be without rules of its own.</summary>
    public LocomotiveClass Common { get; }

    public bool IsSingle => Common != this;

    /// <summary>The list of this class alone, shared so that a large month needs no list for each train.</summary>
    public IReadOnlyList<LocomotiveClass> Alone { get; }

    public override string ToString() => IsSingle ? $"one {Type}" : Type;
}
