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
        foreach (int group in heads.GroupsInUse)
        {
            isFirst[heads.First(group)] = true;
        }
    }

    /// <summary>The heads that follow a cut, in order of time.</summary>
    public List<int> NextHeads { get; } = [];

    public bool IsFirst(int place) => isFirst[place];

    public void AddBefore(int place)
    {
        if (!isFirst[place])
        {
            isFirst[place] = true;
            NextHeads.Insert(~NextHeads.BinarySearch(heads.EventAt[place]), heads.EventAt[place]);
        }
    }
}
