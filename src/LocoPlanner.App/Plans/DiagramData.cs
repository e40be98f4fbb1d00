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

    public static DiagramData Of(PlanView view, PlanChanges? changes)
    {
        var plan = view.Plan;
        var marked = new Dictionary<string, Marks>();
        Mark(plan.Proof.Bottleneck, Marks.Bottleneck);
        Mark(plan.Substitutes.Select(substitute => substitute.Order), Marks.Substitute);
        Mark(changes?.Changed.Concat(changes.New).Select(change => change.Order) ?? [], Marks.Changed);
        var changed = changes?.Locomotives.Select(change => change.Locomotive).ToHashSet() ?? [];

        var stations = new OrderedDictionary<string, int>();
        var rows = plan
            .Rosters.Select(roster => new Row(
                roster.Locomotive,
                roster.Type,
                view.ColourOf(roster.Type),
                changed.Contains(roster.Locomotive),
                [.. roster.Legs.SelectMany(NumbersOf)],
                [.. roster.Legs.Select(leg => leg.Order)]
            ))
            .ToList();

        int[] dayStarts = [.. view.Days.Select(day => view.Clock.StartOf(day) - view.Start), view.End - view.Start];
        return new(
            $"{view.Days[0]:O}",
            dayStarts,
            [.. FindClockChanges(view, dayStarts)],
            changes?.Now - view.Start,
            [.. stations.Keys.Select(id => view.Stations[id])],
            rows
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

    private static IEnumerable<int[]> FindClockChanges(PlanView view, int[] dayStarts) =>
        dayStarts
            .Zip(dayStarts[1..])
            .Where(day => day.Second - day.First != 24 * 60)
            .SelectMany(day => Enumerable.Range(day.First + 1, day.Second - day.First))
            .Select(minute =>
                new[]
                {
                    minute,
                    view.Clock.Show(view.Start + minute).OffsetMinutes!.Value
                        - view.Clock.Show(view.Start + minute - 1).OffsetMinutes!.Value,
                }
            )
            .Where(change => change[1] != 0);

    /// <param name="Legs">Six numbers for each: departure, arrival, from, to, marks, and how much of its order's id is the train number.</param>
    internal sealed record Row(string Name, string Type, string Colour, bool Changed, int[] Legs, string?[] Orders);
}
