namespace LocoPlanner.Planning;

/// <summary>Keeps the moves of a re-plan to where it differs from its base plan, so that it is quick.</summary>
internal sealed class ReplanFocus
{
    /// <summary>So many trains before and after a difference are near it.</summary>
    private const int Reach = 2;

    private readonly BasePlan? basePlan;

    /// <param name="families">As they are before any move.</param>
    public ReplanFocus(RosterProblem problem, List<SlottedDuties> families)
    {
        basePlan = problem.BasePlan;

        // A price on changes in a month that nothing has disturbed asks what could be saved anywhere.
        if (problem.MetresPerChange is not null && families.TrueForAll(family => Of(family)!.Count == 0))
        {
            basePlan = null;
        }
    }

    /// <summary>The slots near a difference. Null where moves may be made anywhere.</summary>
    public HashSet<Slot>? Of(SlottedDuties family)
    {
        if (basePlan is null)
        {
            return null;
        }

        HashSet<Slot> near = [.. family.Slots.Where(slot => slot is { Duty: null, Kind: LegKind.Haul })];
        foreach (var duty in family.Duties)
        {
            List<Slot> slots = [duty.Start, .. duty.Slots];
            var ways = duty.Placement!.Ways;
            for (int index = 0; index < slots.Count; index++)
            {
                var way = ways.ElementAtOrDefault(index);
                if (Differs(slots[index], way) || (duty.Worker.HasOwnRules && Misses(duty.Worker, slots[index], way)))
                {
                    near.UnionWith(slots.Take(Math.Max(0, index - Reach)..(index + Reach + 1)));
                }
            }
        }

        return near;
    }

    private static IEnumerable<Call> CallsOf(in Way way) => way.LastCall?.WithEarlier() ?? [];

    /// <summary>Whether a fixed visit falls in the interval after a slot, or on its train, and is not made.</summary>
    private static bool Misses(Worker worker, Slot slot, Way way) =>
        worker.FixedVisits.Any(visit =>
            !(visit.Start < slot.Train?.Departure)
            && !(visit.Start >= slot.Next?.Train!.Departure)
            && CallsOf(way).All(call => !ReferenceEquals(call.Keeps, visit))
        );

    private bool Differs(Slot slot, Way way)
    {
        bool isAsBooked =
            (way.LastCall is null && slot.BookedAfter.Length == 0)
            || CallsOf(way)
                .Where(call => call.Service is not null && call.Depot != Call.NoDepot)
                .Select(call => call.Keeps)
                .SequenceEqual(slot.BookedAfter);
        bool isUnheeded = slot.AssignedTo is { } single && single != slot.Duty!.Worker.Class;
        return !isAsBooked
            || isUnheeded
            || way.IsBreach
            || way.IsLastResort
            || (slot.Next is { } next && !basePlan!.Connected(slot.Worked, next.Train!));
    }
}
