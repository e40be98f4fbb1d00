namespace LocoPlanner.Planning;

/// <summary>Reads the shifts of a hand-made roster from its departures.</summary>
internal static class HandMadeShifts
{
    /// <summary>
    /// Each train leaves when its first row says, if it may. Any other time is then a fault of its row.
    /// </summary>
    public static Timetable On(Timetable ordered, GivenRoster given)
    {
        if (!ordered.Month.AllowsShifts(ordered.Settings))
        {
            return ordered;
        }

        var byNumber = ordered.Trains.ToLookup(train => OrderIdentity.NumberOf(train.Id));
        var shifted =
            from entry in given.Entries
            where entry.Departure is not null
            from train in ordered.Find(entry.Order) is { } named ? [named] : byNumber[entry.Order]
            from departure in ordered.Clock.Read(entry.Departure!.Value)
            let shift = train.Shift + (departure - train.Departure)
            where train.Range.Contains(shift)
            select train.ShiftedTo(shift);
        return ordered.Retimed(shifted.Union(ordered.Trains));
    }
}
