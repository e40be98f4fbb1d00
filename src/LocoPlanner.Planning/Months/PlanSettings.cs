using LocoPlanner.Flows;

namespace LocoPlanner.Planning;

/// <summary>The rules that a planner can choose. A new instance holds the defaults.</summary>
public sealed record PlanSettings
{
    public const int MostTurnaroundMinutes = 7 * 24 * 60;
    public const int MostWindowHours = 100_000;
    public const int MostTow = 100;
    public const int MostTimeLimitSeconds = 24 * 60 * 60;
    public const int MostChangeKm = 100_000;
    public const int MostLightBufferMinutes = 7 * 24 * 60;
    public const int MostRobustPercent = 1000;
    public const int DefaultMeanDelayMinutes = 60;
    public const int MostMeanDelayMinutes = 24 * 60;
    public const int MostShiftMinutes = 24 * 60;
    public const int MostCycleDays = 366;
    public const string DefaultAlgorithm = "network-simplex";

    /// <summary>The names that <see cref="Algorithm"/> may have, the default first.</summary>
    public static IReadOnlyList<string> Algorithms => Methods.Algorithms;

    /// <summary>The names that <see cref="Start"/> may have, the usual one first.</summary>
    public static IReadOnlyList<string> Starts => Methods.Starts;

    /// <summary>The names that <see cref="TieRule"/> may have, the usual one first.</summary>
    public static IReadOnlyList<string> TieRules => Methods.TieRules;

    /// <summary>The time that a locomotive needs at a station before it leaves with a train.</summary>
    public int TurnaroundMinutes { get; init; } = 60;

    /// <summary>
    /// How long after its arrival a locomotive may be given its next order, limit included. Null is no limit.
    /// </summary>
    public int? WindowHours { get; init; } = 72;

    /// <summary>How many locomotives a train may carry besides those that haul it.</summary>
    public int Tow { get; init; }

    /// <summary>A train may carry any number, as in the paper's model. <see cref="Tow"/> is then not used.</summary>
    public bool UnlimitedTow { get; init; }

    /// <summary>An IANA name, or null to read times as they stand.</summary>
    public string? TimeZone { get; init; }

    public string Algorithm { get; init; } = DefaultAlgorithm;

    /// <summary>How the algorithm finds its first flow, or null for its usual way.</summary>
    public string? Start { get; init; }

    /// <summary>Which arc leaves on a tie in the paper's primal methods, or null for the usual rule.</summary>
    public string? TieRule { get; init; }

    /// <summary>How long a search may go on. The first plan is always made, and is often the optimum.</summary>
    public int TimeLimitSeconds { get; init; } = 30;

    /// <summary>
    /// Ends that search after so many rounds, which gives the same plan on any machine. Null is no limit.
    /// </summary>
    public int? SearchRounds { get; init; }

    /// <summary>Asks for the least light running with at most this many locomotives, instead of the fewest.</summary>
    public int? Locomotives { get; init; }

    /// <summary>
    /// In a re-plan, the light km that one changed order is worth. Null puts the fewest changes first.
    /// </summary>
    public decimal? ChangeKm { get; init; }

    /// <summary>A light run leaves as late as still gives this much slack. Null has it leave at once.</summary>
    public int? LightBufferMinutes { get; init; }

    /// <summary>Asks for the least knock-on with at most this much more light running than the best plan.</summary>
    public decimal? RobustPercent { get; init; }

    /// <summary>How late a train arrives on average, for the knock-on.</summary>
    public int MeanDelayMinutes { get; init; } = DefaultMeanDelayMinutes;

    /// <summary>How much earlier or later an order may leave, where it does not say so itself.</summary>
    public int ShiftMinutes { get; init; }

    /// <summary>The orders repeat with this period for ever. Null plans them once.</summary>
    public int? CycleDays { get; init; }

    internal int? CycleMinutes => CycleDays * 24 * 60;

    /// <summary>The algorithm under its tie rule. The settings must be valid.</summary>
    public FlowAlgorithm FindAlgorithm() => Methods.Find(Algorithm, TieRule);

    /// <summary>Whether an algorithm uses <see cref="Start"/>. The others make their own.</summary>
    public static bool TakesStart(string algorithm) => Methods.StartOf(algorithm, null) is not null;

    /// <exception cref="BadInputException">A setting is out of range or unknown.</exception>
    public void Validate() => BadInputException.ThrowIfAny([.. Faults().Select(fault => new Problem(fault))]);

    private IEnumerable<Message> Faults()
    {
        if (TurnaroundMinutes is < 0 or > MostTurnaroundMinutes)
        {
            yield return Message.Of(
                $"The turnaround must be between 0 and {MostTurnaroundMinutes} minutes, not {TurnaroundMinutes}."
            );
        }

        if (WindowHours is < 1 or > MostWindowHours)
        {
            yield return Message.Of(
                $"The window must be between 1 and {MostWindowHours} hours, or none, not {WindowHours}."
            );
        }

        if (Tow is < 0 or > MostTow)
        {
            yield return Message.Of($"The number of locomotives in tow must be between 0 and {MostTow}, not {Tow}.");
        }

        if (TimeLimitSeconds is < 0 or > MostTimeLimitSeconds)
        {
            yield return Message.Of(
                $"The time limit must be between 0 and {MostTimeLimitSeconds} seconds, not {TimeLimitSeconds}."
            );
        }

        if (SearchRounds < 0)
        {
            yield return Message.Of($"The number of search rounds must be 0 or more, not {SearchRounds}.");
        }

        if (Locomotives < 0)
        {
            yield return Message.Of($"The number of locomotives must be 0 or more, not {Locomotives}.");
        }

        if (ChangeKm is < 0 or > MostChangeKm)
        {
            yield return Message.Of($"A changed order must be worth between 0 and {MostChangeKm} km, not {ChangeKm}.");
        }

        if (LightBufferMinutes is < 0 or > MostLightBufferMinutes)
        {
            yield return Message.Of(
                $"""
                The slack after a light run must be between 0 and {MostLightBufferMinutes} minutes,
                not {LightBufferMinutes}.
                """
            );
        }

        if (RobustPercent is < 0 or > MostRobustPercent)
        {
            yield return Message.Of(
                $"The extra light running must be between 0 and {MostRobustPercent} percent, not {RobustPercent}."
            );
        }

        if (MeanDelayMinutes is < 1 or > MostMeanDelayMinutes)
        {
            yield return Message.Of(
                $"The mean delay must be between 1 and {MostMeanDelayMinutes} minutes, not {MeanDelayMinutes}."
            );
        }

        if (ShiftMinutes is < 0 or > MostShiftMinutes)
        {
            yield return Message.Of($"The shift must be between 0 and {MostShiftMinutes} minutes, not {ShiftMinutes}.");
        }

        if (CycleDays is < 1 or > MostCycleDays)
        {
            yield return Message.Of($"A cycle must be between 1 and {MostCycleDays} days long, not {CycleDays}.");
        }

        if (TimeZone is not null && !Clock.TimeZones.Contains(TimeZone))
        {
            yield return Message.Of($"The time zone “{TimeZone}” is unknown. Use a name such as Europe/Budapest.");
        }

        foreach (var fault in Methods.Faults(Algorithm, Start, TieRule))
        {
            yield return fault;
        }
    }
}
