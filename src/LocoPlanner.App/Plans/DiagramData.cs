namespace LocoPlanner.App;

/// <summary>What the browser needs to draw the roster diagram. Times are minutes from the first day's start.</summary>
/// <param name="FirstDay">ISO date.</param>
/// <param name="Origin">The first day's start, as a <see cref="Moment"/>.</param>
/// <param name="DayStarts">One more than there are days. A day on which the clocks change is shorter or longer.</param>
/// <param name="ClockChanges">When the clocks change, and by how many minutes.</param>
/// <param name="Now">For a re-plan, the end of the past.</param>
internal sealed record DiagramData(
    string FirstDay,
    int Origin,
    int[] DayStarts,
    int[][] ClockChanges,
    int? Now,
    IReadOnlyList<string> Stations,
    IReadOnlyList<DiagramData.Row> Rows
)
{
    private const string LaneColour = "#c2271d";

    public static DiagramData Of(PlanView view, PlanChanges? changes, Wording wording)
    {
        var marks = new LegMarks(view, changes);
        var changed = changes?.Locomotives.Select(change => change.Locomotive).ToHashSet() ?? [];
        var stations = new OrderedDictionary<string, int>();
        List<Row> rows = [.. Lanes(view).Select(LaneOf), .. view.Plan.Rosters.Concat(view.Idle).Select(RowOf)];
        int[] dayStarts = [.. view.Days.Select(day => view.Clock.StartOf(day) - view.Start), view.End - view.Start];
        return new(
            $"{view.Days[0]:O}",
            view.Start.Minutes,
            dayStarts,
            [.. FindClockChanges(view, dayStarts)],
            changes?.Now - view.Start,
            [.. stations.Keys.Select(id => view.Stations[id])],
            rows
        );

        Row LaneOf(List<Leg> legs) =>
            new(wording[$"Not covered"], "", LaneColour, Numbers(legs, marks.OfUncovered), Names(legs))
            {
                IsLane = true,
                Stays = [],
            };

        Row RowOf(Roster roster)
        {
            var outages = view.OutagesOf(roster);
            int[] numbers = Numbers(roster.Legs, leg => marks.Of(roster, leg));
            return new(roster.Locomotive, roster.Type, view.ColourOf(roster.Type), numbers, Names(roster.Legs))
            {
                Changed = changed.Contains(roster.Locomotive),
                Next = roster.Next,
                Outages = outages.ConvertAll(BandOf),
                Shifts = roster.Legs.Any(leg => leg.ShiftMinutes != 0)
                    ? [.. roster.Legs.Select(leg => leg.ShiftMinutes)]
                    : null,
                Stays = outages.Count == 0 ? null : [.. Stay.Between(roster.Legs, outages).Select(StopOf)],
            };
        }

        Stop StopOf(Stay stay) => new(view.Stations[stay.Station], stay.From - view.Start, stay.Until - view.Start);

        Band BandOf(OutageBand outage) =>
            new(
                outage.From - view.Start,
                (outage.Until ?? view.End) - view.Start,
                outage.Labels(wording, view.Stations)
            );

        int[] Numbers(IEnumerable<Leg> legs, Func<Leg, Marks> marksOf) =>
            [.. legs.SelectMany(leg => NumbersOf(leg, marksOf(leg)))];

        int[] NumbersOf(Leg leg, Marks marked) =>
            [
                leg.Departure - view.Start,
                leg.Arrival - view.Start,
                Station(leg.From),
                Station(leg.To),
                (int)marked,
                leg.WorksOrder ? OrderIdentity.NumberOf(leg.Order).Length : leg.Service?.Length ?? 0,
            ];

        int Station(string id) => stations.TryAdd(id, stations.Count) ? stations.Count - 1 : stations[id];
    }

    private static string?[] Names(IEnumerable<Leg> legs) => [.. legs.Select(leg => leg.Order ?? leg.Service)];

    /// <summary>The uncovered orders in as few rows as keep them apart.</summary>
    private static List<List<Leg>> Lanes(PlanView view)
    {
        var lanes = new List<List<Leg>>();
        foreach (var leg in view.Uncovered.OrderBy(leg => leg.Departure))
        {
            if (lanes.Find(lane => lane[^1].Arrival < leg.Departure) is { } free)
            {
                free.Add(leg);
            }
            else
            {
                lanes.Add([leg]);
            }
        }

        return lanes;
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
    /// Six numbers for each: departure, arrival, from, to, marks, and how much of its name is its label.
    /// </param>
    /// <param name="Names">Each leg's order or service.</param>
    internal sealed record Row(string Name, string Type, string Colour, int[] Legs, string?[] Names)
    {
        /// <summary>It holds uncovered orders, and is no locomotive.</summary>
        public bool IsLane { get; init; }

        public bool Changed { get; init; }

        /// <summary>In a cycle, the row that its locomotive works in the following period.</summary>
        public string? Next { get; init; }

        /// <summary>Each leg's shift in minutes. Null where none has one.</summary>
        public int[]? Shifts { get; init; }

        public List<Band> Outages { get; init; } = [];

        /// <summary>Null where they are simply the gaps between the legs.</summary>
        public List<Stop>? Stays { get; init; }
    }

    /// <param name="Labels">The longest first.</param>
    internal sealed record Band(int Start, int End, IReadOnlyList<string> Labels);

    internal sealed record Stop(string Station, int? Start, int? End);
}
