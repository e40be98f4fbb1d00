namespace LocoPlanner.Planning;

/// <summary>The slots and the linked duties of one family of types, with some idle locomotives to hand.</summary>
internal sealed class SlottedDuties
{
    private const int IdleOfEachType = 2;
    private const int SpareInTow = 1;

    private readonly ServiceProblem compiled;
    private readonly LocomotiveClass[] types;

    /// <param name="duties">Legal but for their services.</param>
    public SlottedDuties(ServiceProblem compiled, RosterProblem family, List<Duty> duties, VisitPlacer placer)
    {
        this.compiled = compiled;
        types = [.. family.Demands.SelectMany(demand => demand.Classes).Select(each => each.Common).Distinct()];
        var crews = new Dictionary<Train, List<Slot>>();
        foreach (var duty in duties)
        {
            var linked = compiled.Linked(duty);
            placer.Reserve(linked, duty.Itinerary);
            Duties.Add(linked);
            foreach (var slot in linked.Slots)
            {
                crews.TryAdd(slot.Train!, []);
                crews[slot.Train!].Add(slot);
            }
        }

        var assignments = family.Assignments.ToLookup(each => each.Train, each => each.Class);
        foreach (var demand in family.Demands.Where(demand => demand.Classes.Count > 0))
        {
            var crew = Complete(demand, crews.GetValueOrDefault(demand.Train) ?? []);
            Assign(crew, assignments[demand.Train]);
            Slots.AddRange(crew);
            Shared.AddRange(crew.Count > 1 ? [crew] : []);
        }
    }

    public List<LinkedDuty> Duties { get; } = [];

    /// <summary>In order of departure.</summary>
    public List<Slot> Slots { get; } = [];

    /// <summary>The slots of each train that has several.</summary>
    public List<List<Slot>> Shared { get; } = [];

    /// <summary>Whether some of a train's slots have locomotives, but not all that must haul it.</summary>
    public static bool IsHalfCovered(List<Slot> crew) =>
        crew.Exists(slot => slot.Duty is not null) && crew.Exists(slot => slot is { Duty: null, Kind: LegKind.Haul });

    /// <summary>Brings in idle locomotives where too few are left, if the fleet is not limited.</summary>
    public void TopUp()
    {
        foreach (var type in compiled.Problem.MayAdd ? types : [])
        {
            int idle = Duties.Count(duty => duty.IsIdle && duty.Start.Locomotive is null && duty.Worker.Class == type);
            Duties.AddRange(
                Enumerable.Range(0, Math.Max(0, IdleOfEachType - idle)).Select(_ => compiled.NewDuty(null, type))
            );
        }
    }

    private static void Assign(List<Slot> crew, IEnumerable<LocomotiveClass> assigned)
    {
        foreach (var single in assigned)
        {
            var open = crew.FindAll(slot => slot is { Kind: LegKind.Haul, AssignedTo: null });
            (open.Find(slot => slot.Duty?.Worker.Class == single) ?? open.FirstOrDefault())?.AssignedTo = single;
        }
    }

    /// <summary>Adds the slots that have no locomotive. Those that haul a train together keep to one type.</summary>
    private List<Slot> Complete(Demand demand, List<Slot> crew)
    {
        string[] allowed = [.. demand.Classes.Select(each => each.Type).Distinct()];
        var hauling = crew.FindAll(slot => slot.Kind == LegKind.Haul);
        int inTow = Math.Min(SpareInTow, demand.Tow - (crew.Count - hauling.Count));
        var kinds = Enumerable
            .Repeat(LegKind.Haul, demand.Haul - hauling.Count)
            .Concat(Enumerable.Repeat(LegKind.Tow, inTow));
        crew.AddRange(kinds.Select(kind => compiled.NewSlot(new Activity(kind, demand.Train), allowed)));
        var together = demand.Haul == 1 ? allowed : hauling.FirstOrDefault()?.Types ?? allowed[..1];
        crew.ForEach(slot => slot.Types = slot.Kind == LegKind.Haul ? together : allowed);
        return crew;
    }
}
