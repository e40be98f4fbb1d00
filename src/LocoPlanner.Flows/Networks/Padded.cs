namespace LocoPlanner.Flows;

/// <summary>Arrays from which a whole vector may be read at any index up to their nominal length.</summary>
internal static class Padded
{
    private const int MostLanes = 32;

    public static T[] Array<T>(int length) => new T[length + MostLanes];

    public static int NominalLength<T>(T[] padded) => padded.Length - MostLanes;
}
