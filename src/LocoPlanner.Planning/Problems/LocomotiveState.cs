namespace LocoPlanner.Planning;

/// <summary>A named locomotive at the point from which its work is to be planned.</summary>
internal sealed record LocomotiveState(string Name, LocomotiveClass Class, Position Position)
{
    /// <summary>The legs that have departed, and which have brought it to its position.</summary>
    public IReadOnlyList<Leg> Done { get; init; } = [];

    /// <summary>The order that it worked last, even if an outage has come since. Changes are counted by it.</summary>
    public Train? Previous { get; init; }

    /// <summary>Whether giving it work adds a locomotive to the plan. One that is in it anyway does not.</summary>
    public bool Counts { get; init; } = true;

    public string Type => Class.Type;

    /// <summary>Equal for locomotives that could take each other's duties at no cost.</summary>
    public LocomotiveState Nameless => this with { Name = "", Done = [] };
}
