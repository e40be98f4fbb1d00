namespace LocoPlanner.Flows;

/// <summary>The places to which no waiting arc leads: the first of each timeline, and those after a cut.</summary>
internal sealed class TimelineCuts
{
    private readonly Timelines heads;
    private readonly bool[] isFirst;

    public TimelineCuts(Timelines heads)
    {
        this.heads = heads;
        isFirst = new bool[heads.Count];
        foreach (int group in Enumerable.Range(0, heads.Groups).Where(group => heads.First(group) < heads.End(group)))
        {
            isFirst[heads.First(group)] = true;
        }
    }

    /// <summary>The heads that follow a cut, in order of time.</summary>
    public List<int> Heads { get; } = [];

    public bool IsFirst(int place) => isFirst[place];

    public void AddBefore(int place)
    {
        if (!isFirst[place])
        {
            isFirst[place] = true;
            Heads.Insert(~Heads.BinarySearch(heads.EventAt[place]), heads.EventAt[place]);
        }
    }
}
