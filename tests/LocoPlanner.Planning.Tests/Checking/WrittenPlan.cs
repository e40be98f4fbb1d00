using System.Globalization;

namespace LocoPlanner.Planning.Tests;

/// <summary>Rosters written out to the minute, with a month of just their orders. No solver has a part in it.</summary>
internal sealed record WrittenPlan(Month Month, Roster[] Rosters)
{
    public PlanSettings Settings { get; init; } = new();

    public string? Now { get; init; }

    public string[] Uncovered { get; init; } = [];

    public CheckedMonth Checked => new(Month, Settings, Now is null ? null : MomentAt(Now));

    /// <param name="rosters">
    /// Such as "X: F1 A 0 B 2, ~ B 2 C 3, fuel C 3 C 3:30; Y: +F1 A 0 B 2", on <see cref="Written.Line"/>. A light run
    /// is ~, a visit is in lower case, and + is in tow. In a cycle, "X>Y:" says that Y is next.
    /// </param>
    public static WrittenPlan Of(string rosters)
    {
        Roster[] read = [.. rosters.Split("; ").Select(Roster)];
        var worked = read.SelectMany(roster => roster.Legs).Where(leg => leg.WorksOrder).DistinctBy(leg => leg.Order);
        return new(new Month { Orders = [.. worked.Select(Order)], Network = Written.Line }, read);
    }

    /// <param name="time">Hours from the first of September, such as "26" or "1:59".</param>
    public static WallTime At(string time)
    {
        int[] parts = Array.ConvertAll(time.Split(':'), part => int.Parse(part, CultureInfo.InvariantCulture));
        return RandomMonths.At((60 * parts[0]) + parts.ElementAtOrDefault(1));
    }

    /// <summary>For the checks that read only the rosters of a plan.</summary>
    public static Plan AsPlan(params Roster[] rosters) =>
        new()
        {
            Settings = new(),
            Rosters = rosters,
            Proof = new([], [], []),
            Summary = new()
            {
                Orders = 0,
                Locomotives = 0,
                LightRunning = default,
                LowerBound = 0,
                LocomotivesWithoutWindow = 0,
            },
        };

    /// <summary>The first roster, with only its first leg.</summary>
    public Roster Shifted(int minutes)
    {
        var leg = Rosters[0].Legs[0];
        var moved = leg with { Departure = leg.Departure + minutes, Arrival = leg.Arrival + minutes };
        return Rosters[0] with { Legs = [moved with { ShiftMinutes = minutes }] };
    }

    public WrittenPlan With(Func<Month, Month> change) => this with { Month = change(Month) };

    /// <param name="outages">Of X, such as "2 4 B, 9": from, until and the workshop.</param>
    public WrittenPlan WithOutages(string outages) =>
        With(month =>
            month with
            {
                Outages = [.. outages.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(Outage)],
            }
        );

    /// <param name="expected">
    /// How each finding begins, with | between them. Those that are no violations begin with "Past: " or "Unheeded: ".
    /// </param>
    public void AssertFinds(string expected)
    {
        var checker = new PlanChecker(Checked, Rosters, Uncovered);
        string[] starts = expected.Split(" | ", StringSplitOptions.RemoveEmptyEntries);
        string[] findings =
        [
            .. checker.Violations.Select(found => $"{found}"),
            .. checker.Past.Select(found => $"Past: {found}"),
            .. checker.Unheeded.Select(found => $"Unheeded: {found}"),
        ];

        Assert.True(starts.Length == findings.Length, $"Found: {string.Join(" | ", findings)}");
        Assert.All(starts.Zip(findings), pair => Assert.StartsWith(pair.First, pair.Second));
    }

    private static Moment MomentAt(string time) => new(Rulebook.Minute(At(time)));

    private static Roster Roster(string text)
    {
        string[] parts = text.Split(": ");
        string[] names = parts[0].Split('>');
        var legs = parts[1].Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(Leg);
        return new Roster(names[0], "V", [.. legs]) { Next = names.ElementAtOrDefault(1) };
    }

    private static Leg Leg(string text)
    {
        string[] parts = text.Split(' ');
        var leg = new Leg(LegKind.Haul, null, parts[1], MomentAt(parts[2]), parts[3], MomentAt(parts[4]), default);
        return parts[0] switch
        {
            "~" => leg with { Kind = LegKind.Light, Length = Distance.FromKm(50 * leg.Minutes / 60) },
            ['+', .. var order] => leg with { Kind = LegKind.Tow, Order = order },
            [>= 'a', ..] => leg with { Kind = LegKind.Service, Service = parts[0] },
            var order => leg with { Order = order },
        };
    }

    private static Order Order(Leg leg) =>
        new()
        {
            Id = leg.Order,
            From = leg.From,
            Departure = new WallTime(new DateTime(1970, 1, 1).AddMinutes(leg.Departure.Minutes)),
            To = leg.To,
            Arrival = new WallTime(new DateTime(1970, 1, 1).AddMinutes(leg.Arrival.Minutes)),
            Types = ["V"],
        };

    private static Outage Outage(string text)
    {
        string[] parts = text.Split(' ');
        return new Outage("X", At(parts[0]))
        {
            Until = parts.Length > 1 ? At(parts[1]) : null,
            Station = parts.ElementAtOrDefault(2),
        };
    }
}
