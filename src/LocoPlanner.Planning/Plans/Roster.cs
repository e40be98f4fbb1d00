using System.Diagnostics.CodeAnalysis;

namespace LocoPlanner.Planning;

/// <summary>One locomotive's work, in order of time.</summary>
public sealed record Roster(string Locomotive, string Type, IReadOnlyList<Leg> Legs)
{
    /// <summary>In a cycle, the roster that its locomotive works in the following period.</summary>
    public string? Next { get; init; }

    public Distance LightRunning =>
        Distance.Sum(Legs.Where(leg => leg.Kind == LegKind.Light).Select(leg => leg.Length));
}

public enum LegKind
{
    /// <summary>The locomotive pulls an order's train.</summary>
    Haul,

    /// <summary>It travels in an order's train without pulling.</summary>
    Tow,

    /// <summary>It runs alone, over one whole route.</summary>
    Light,

    /// <summary>It stands in a depot for a service.</summary>
    Service,
}

/// <summary>One movement of a locomotive, or one visit to a depot.</summary>
/// <param name="Order">Null for a light run and a visit.</param>
/// <param name="Length">Zero for an order whose length is unknown.</param>
public sealed record Leg(
    LegKind Kind,
    string? Order,
    string From,
    Moment Departure,
    string To,
    Moment Arrival,
    Distance Length
)
{
    /// <summary>
    /// How late the locomotive could be without delaying this order.
    /// Null for a light run, a visit and a roster's first order.
    /// </summary>
    public int? SlackMinutes { get; init; }

    /// <summary>How much later than was ordered its train leaves. Negative is earlier.</summary>
    public int ShiftMinutes { get; init; }

    /// <summary>What a visit is for. Null for any other leg.</summary>
    public string? Service { get; init; }

    public int Minutes => Arrival - Departure;

    /// <summary>Whether the locomotive is on an order's train, hauling or in tow.</summary>
    [MemberNotNullWhen(true, nameof(Order))]
    public bool WorksOrder => Kind is LegKind.Haul or LegKind.Tow;

    [MemberNotNullWhen(true, nameof(Service))]
    public bool IsVisit => Kind == LegKind.Service;

    public static Leg Visit(string service, string station, Moment start, Moment end) =>
        new(LegKind.Service, null, station, start, station, end, default) { Service = service };
}
