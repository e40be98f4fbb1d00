namespace LocoPlanner.Planning;

/// <summary>Gives a month's trains the shifts that a plan has for them.</summary>
internal static class PlannedShifts
{
    /// <summary>Just as the rosters have them.</summary>
    public static Func<Train, Train> Of(IEnumerable<Roster> rosters)
    {
        var shifts = OrderShift.Of(rosters).ToDictionary(shift => shift.Order, shift => shift.Minutes);
        return train => train.ShiftedTo(shifts.GetValueOrDefault(train.Id));
    }

    /// <summary>A shift lapses when its order gets another time, or no longer allows it and has not yet left.</summary>
    /// <param name="now">Nothing is shifted to before it, and what has left by then stays as it is.</param>
    public static Func<Train, Train> Of(Month month, Plan plan, Moment? now)
    {
        var legs = plan.Rosters.SelectMany(roster => roster.Legs).Where(leg => leg.WorksOrder);
        var planned = legs.DistinctBy(leg => leg.Order).ToDictionary(leg => leg.Order!);

        // A re-plan releases a kept connection by its times, so those must be settled first.
        var kept = month.Connections.Where(choice => choice.Rule == ConnectionRule.Keep);
        var ruled = kept.SelectMany(choice => new[] { choice.Before, choice.After }).ToHashSet();
        return Retime;

        Train Retime(Train ordered)
        {
            var leg = planned.GetValueOrDefault(ordered.Id);
            bool isRetimed = leg is not null && leg.Departure - leg.ShiftMinutes != ordered.Departure;
            bool holds =
                leg is not null && !isRetimed && (ordered.Range.Contains(leg.ShiftMinutes) || leg.Departure < now);
            var train = ordered.ShiftedTo(holds ? leg!.ShiftMinutes : 0);
            if (train.Departure < now || ruled.Contains(train.Id))
            {
                return train with { Range = ShiftRange.Only(train.Shift) };
            }

            // A train that has just been delayed cannot be asked to make up for it.
            bool isDelayed = isRetimed && ordered.Departure > leg!.Departure - leg.ShiftMinutes;
            int least = Math.Max(isDelayed ? 0 : ordered.Range.Least, (now - ordered.Departure) ?? int.MinValue);
            return train with { Range = ordered.Range with { Least = least, Agreed = train.Shift } };
        }
    }
}
