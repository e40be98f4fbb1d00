namespace LocoPlanner.Planning;

/// <summary>Groups the types that some train allows together, directly or through others.</summary>
internal sealed class TypeFamilies
{
    private readonly Dictionary<string, string> earlier = [];

    public TypeFamilies(IEnumerable<Train> trains)
    {
        foreach (var train in trains)
        {
            for (int index = 1; index < train.Types.Count; index++)
            {
                string one = Of(train.Types[0]),
                    other = Of(train.Types[index]);
                if (one != other)
                {
                    (one, other) = string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one);
                    earlier[other] = one;
                }
            }
        }
    }

    /// <summary>The first type, by name, of a type's family.</summary>
    public string Of(string type) => earlier.TryGetValue(type, out string? other) ? Of(other) : type;
}
