namespace LocoPlanner.App;

/// <summary>What the browser needs to draw the roster diagram. Times are minutes from the first day's start.</summary>
/// <param name="FirstDay">ISO date.</param>
/// <param name="DayStarts">One more than there are days. A day on which the clocks change is shorter or longer.</param>
/// <param name="ClockChanges">When the clocks change, and by how many minutes.</param>
/// <param name="Now">For a re-plan, the end of the past.</param>
internal sealed record DiagramData(
    string FirstDay,
    int[] DayStarts,
    int[][] ClockChanges,
    int? Now,
    IReadOnlyList<string> Stations,
    IReadOnlyList<DiagramData.Row> Rows
)
{
    /// <summary>As wwwroot/diagram/rosters.js reads them.</summary>
    [Flags]
    private enum Marks
    {
        Light = 1,
        Tow = 2,
        Bottleneck = 4,
        Changed = 8,
        Substitute = 16,
    }

    public static DiagramData Of(PlanView view, PlanChanges? changes, Wording wording)
    {
        var plan = view.Plan;
        var marked = new Dictionary<string, Marks>();
        Mark(plan.Proof.Bottleneck, Marks.Bottleneck);
        Mark(plan.Substitutes.Select(substitute => substitute.Order), Marks.Substitute);
        Mark(changes?.Changed.Concat(changes.New).Select(change => change.Order) ?? [], Marks.Changed);
        var changed = changes?.Locomotives.Select(change => change.Locomotive).ToHashSet() ?? [];

        var stations = new OrderedDictionary<string, int>();
        List<Row> rows = [.. plan.Rosters.Select(RowOf)];
        int[] dayStarts = [.. view.Days.Select(day => view.Clock.StartOf(day) - view.Start), view.End - view.Start];
        return new(
            $"{view.Days[0]:O}",
            dayStarts,
            [.. FindClockChanges(view, dayStarts)],
            changes?.Now - view.Start,
            [.. stations.Keys.Select(id => view.Stations[id])],
            rows
        );

        Row RowOf(Roster roster)
        {
            var outages = view.OutagesOf(roster);
            var stays = outages.Count == 0 ? null : Stay.Between(roster.Legs, outages);
            return new(
                roster.Locomotive,
                roster.Type,
                view.ColourOf(roster.Type),
                changed.Contains(roster.Locomotive),
                [.. roster.Legs.SelectMany(NumbersOf)],
                [.. roster.Legs.Select(leg => leg.Order)],
                outages.ConvertAll(BandOf),
                stays
                    ?.Select(stay => new Stop(
                        view.Stations[stay.Station],
                        stay.From - view.Start,
                        stay.Until - view.Start
                    ))
                    .ToList()
            );
        }

        Band BandOf(OutageBand outage) =>
            new(
                outage.From - view.Start,
                (outage.Until ?? view.End) - view.Start,
                outage.Labels(wording, view.Stations)
            );

        int[] NumbersOf(Leg leg) =>
            [
                leg.Departure - view.Start,
                leg.Arrival - view.Start,
                Station(leg.From),
                Station(leg.To),
                (int)MarksOf(leg),
                leg.WorksOrder ? OrderIdentity.NumberOf(leg.Order).Length : 0,
            ];

        int Station(string id) => stations.TryAdd(id, stations.Count) ? stations.Count - 1 : stations[id];

        Marks MarksOf(Leg leg) =>
            leg.Kind switch
            {
                LegKind.Haul => marked.GetValueOrDefault(leg.Order!),
                LegKind.Tow => marked.GetValueOrDefault(leg.Order!) | Marks.Tow,
                LegKind.Light => Marks.Light,
                _ => throw new ArgumentOutOfRangeException(nameof(leg)),
            };

        void Mark(IEnumerable<string> orders, Marks mark)
        {
            foreach (string order in orders)
            {
                marked[order] = marked.GetValueOrDefault(order) | mark;
            }
        }
    }

    private static IEnumerable<int[]> FindClockChanges(PlanView view, int[] dayStarts)
    {
        var unusualDays = dayStarts.Zip(dayStarts[1..]).Where(day => day.Second - day.First != 24 * 60);
        return unusualDays
            .SelectMany(day => Enumerable.Range(day.First + 1, day.Second - day.First))
            .Select(minute => new[] { minute, OffsetAt(minute) - OffsetAt(minute - 1) })
            .Where(change => change[1] != 0);

        int OffsetAt(int minute) => view.Clock.Show(view.Start + minute).OffsetMinutes!.Value;
    }

    /// <param name="Legs">
    /// Six numbers for each: departure, arrival, from, to, marks, and how much of its order's id is the train number.
    /// </param>
    /// <param name="Stays">Null where they are simply the gaps between the legs.</param>
    internal sealed record Row(
        string Name,
        string Type,
        string Colour,
        bool Changed,
        int[] Legs,
        string?[] Orders,
        List<Band> Outages,
        List<Stop>? Stays
    );

    /// <param name="Labels">The longest first.</param>
    internal sealed record Band(int Start, int End, IReadOnlyList<string> Labels);

    internal sealed record Stop(string Station, int? Start, int? End);
}
