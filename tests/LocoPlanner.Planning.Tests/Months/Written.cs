using System.Globalization;

namespace LocoPlanner.Planning.Tests;

/// <summary>Months written out by hand, on a line A–B–C whose sections take an hour each and are 50 km long.</summary>
internal static class Written
{
    public static RailNetwork Line { get; } =
        new() { Links = [new Link("A", "B", 60, Distance.FromKm(50)), new Link("B", "C", 60, Distance.FromKm(50))] };

    /// <param name="orders">
    /// Each is "id from departure to arrival [types [locos]]", with times in hours from the first of September.
    /// </param>
    public static Month Month(params string[] orders) => new() { Orders = [.. orders.Select(Order)], Network = Line };

    public static Order Order(string text)
    {
        string[] parts = text.Split(' ');
        return new Order
        {
            Id = parts[0],
            From = parts[1],
            Departure = Hour(decimal.Parse(parts[2], CultureInfo.InvariantCulture)),
            To = parts[3],
            Arrival = Hour(decimal.Parse(parts[4], CultureInfo.InvariantCulture)),
            Types = parts.Length > 5 ? parts[5].Split('|') : ["V"],
            Locos = parts.Length > 6 ? int.Parse(parts[6], CultureInfo.InvariantCulture) : 1,
        };
    }

    public static Order Later(this Order order, int minutes) =>
        order with
        {
            Departure = new WallTime(order.Departure.Local.AddMinutes(minutes)),
            Arrival = new WallTime(order.Arrival.Local.AddMinutes(minutes)),
        };

    public static WallTime Hour(decimal hours) => RandomMonths.At((int)(hours * 60));

    /// <summary>Such as "V-01: F1 ~ F2; V-02: F3", where ~ is a light run.</summary>
    public static string Sketch(this Plan plan) =>
        string.Join(
            "; ",
            plan.Rosters.Select(roster =>
                $"{roster.Locomotive}: {string.Join(' ', roster.Legs.Select(leg => leg.Order ?? "~"))}"
            )
        );

    /// <summary>A plan as it is handed to the judge of rosters.</summary>
    public static GivenRoster AsGiven(this Plan plan, WallTime? now = null)
    {
        var clock = new Clock(plan.Settings.TimeZone);
        var legs = plan
            .Rosters.SelectMany(roster => roster.Legs, (roster, leg) => (Roster: roster, Leg: leg))
            .ToLookup(each => each.Leg.WorksOrder);
        return new GivenRoster([.. legs[true].Select(each => Entry(each.Roster, each.Leg))])
        {
            LightRuns = [.. legs[false].Select(each => Run(each.Roster, each.Leg))],
            Uncovered = [.. plan.Uncovered.Select(entry => entry.Order)],
            Now = now,
        };

        static RosterEntry Entry(Roster roster, Leg leg) =>
            new(roster.Locomotive, leg.Order) { Type = roster.Type, Towed = leg.Kind == LegKind.Tow };

        GivenLightRun Run(Roster roster, Leg leg) =>
            new(roster.Locomotive, leg.From, clock.Show(leg.Departure), leg.To, clock.Show(leg.Arrival), leg.Length);
    }

    public static string Text(this IEnumerable<Message> messages) => string.Join('\n', messages);
}
