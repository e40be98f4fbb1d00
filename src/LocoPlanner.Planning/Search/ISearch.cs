namespace LocoPlanner.Planning;

/// <summary>The best plan known for a part of a month, what is proven of it, and the search for a better one.</summary>
internal interface ISearch : IWorkInRounds
{
    Solution Best { get; }

    /// <summary>No plan scores better than this.</summary>
    Score Bound { get; }

    /// <summary>
    /// No plan that is as good as the best in the higher aims has fewer metres. Null if none is known.
    /// </summary>
    long? MetresBound { get; }

    bool LocomotivesProven => Bound.Fleet == Best.Score.Fleet;

    /// <summary>Nothing is left to gain, or nothing has been gained for long.</summary>
    bool IsOver { get; }

    /// <summary>Attends to the ties, which the search ignores.</summary>
    void Finish(CancellationToken cancellation);
}

/// <summary>A search as its clock sees it.</summary>
internal interface IWorkInRounds
{
    /// <summary>A round that is stopped leaves the best plan and the bound as they were.</summary>
    void Round(CancellationToken stop);
}
