namespace LocoPlanner.Planning;

/// <summary>Why a month needs so many locomotives.</summary>
/// <param name="WouldFree">
/// The orders whose removal alone would free a locomotive, by departure. Each has been tried.
/// </param>
public sealed record FleetExplanation(IReadOnlyList<Bottleneck> Bottlenecks, IReadOnlyList<string> WouldFree);

/// <summary>
/// The orders that decide how many locomotives are needed of one type, or of several that stand in for each other.
/// </summary>
/// <param name="Locomotives">The number that these orders prove.</param>
/// <param name="From">The first departure among them.</param>
/// <param name="To">The last arrival among them.</param>
/// <param name="Explanation">The same in plain words, a sentence each.</param>
public sealed record Bottleneck(
    IReadOnlyList<string> Types,
    int Locomotives,
    IReadOnlyList<string> Orders,
    Moment From,
    Moment To,
    IReadOnlyList<Message> Explanation
);

/// <summary>A point on a chart: what planning with one value of a setting gives.</summary>
/// <param name="Setting">The locomotives allowed, or the turnaround in minutes.</param>
/// <param name="Proven">False where a longer search for a choice of types might do better.</param>
public sealed record TradeOff(int Setting, int Uncovered, int Locomotives, Distance LightRunning, bool Proven);

/// <summary>A locomotive's change from one order to the next.</summary>
/// <param name="Station">Where the second order departs, at <paramref name="Departure"/>.</param>
/// <param name="SlackMinutes">How late the first order can be without delaying the second.</param>
/// <param name="TrainsHit">The later trains that would leave late if the first order had the delay asked about.</param>
public sealed record TightConnection(
    string Locomotive,
    string Before,
    string After,
    string Station,
    Moment Departure,
    int SlackMinutes,
    int TrainsHit
);

/// <summary>A train that would leave so many minutes late, as it waits for this locomotive.</summary>
public sealed record KnockOn(string Order, string Locomotive, int Minutes);

/// <summary>Two plans side by side.</summary>
/// <param name="Difference">The second plan's figures less the first's.</param>
/// <param name="Settings">A sentence for each setting that differs.</param>
public sealed record PlanComparison(
    Consequence Difference,
    IReadOnlyList<TypeComparison> Types,
    IReadOnlyList<Message> Settings,
    PlanChanges Changes
);

public sealed record TypeComparison(
    string Type,
    int FirstLocomotives,
    int SecondLocomotives,
    Distance FirstLightRunning,
    Distance SecondLightRunning
);

/// <summary>What a plan pays for its services, against the same month planned without any.</summary>
/// <param name="LightKm">Can be negative, as more locomotives need less light running.</param>
/// <param name="Explanation">Which service, limit or depot that comes from, a sentence each.</param>
public sealed record ServiceCost(int Uncovered, int Locomotives, decimal LightKm, IReadOnlyList<Message> Explanation);
