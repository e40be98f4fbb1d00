namespace LocoPlanner.Flows;

/// <summary>An arc and a way to travel it. More flow along a backward dart is less flow on its arc.</summary>
internal readonly record struct Dart(int Id)
{
    /// <summary>No dart. Its arc comes after every real one.</summary>
    public static Dart None => new(int.MaxValue);

    public bool Exists => Id != int.MaxValue;

    public int Arc => Id >> 1;

    public bool IsForward => (Id & 1) == 0;

    public Dart Reverse => new(Id ^ 1);

    public static Dart Forward(int arc) => new(arc << 1);

    public static Dart Backward(int arc) => new((arc << 1) | 1);

    /// <summary>A record's own would print <see cref="Reverse"/>, and its reverse, without end.</summary>
    public override string ToString() => Exists ? $"arc {Arc} {(IsForward ? "forward" : "backward")}" : "no dart";
}
