using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

/// <summary>The values that the files in the folder Golden hold.</summary>
internal static class GoldenSamples
{
    public static readonly Message Sentence = Message.Of($"{1234} rows of {"ő.csv"}: {Message.Of($"{1.50m:N2} km")}");

    public static readonly RailNetwork Network = new()
    {
        Links = [new("Győr", "Pápa <\"&'> 🚂", 53, new Distance(46_800), Electrified: false)],
        Stations = [new("Győr", "Győr-Rendező", 47.680m, 17.635m, 45), new("Szob")],
        Types = [new("V43", Electric: true)],
    };

    public static readonly Month ReleasedMonth = new()
    {
        Orders = [],
        Fleet = [new("V43-01", "V43", "Szob", SmallMonth.At(5, offset: 120)) { File = "fleet.csv", Row = 2 }],
        Connections =
        [
            new("T0", "T1", ConnectionRule.Keep) { File = "rules.csv", Row = 3 },
            new("T1", "T2", ConnectionRule.Forbid),
        ],
        Outages = [new("V43-01", SmallMonth.At(900))],
        Assignments = [new("T0", "V43-01")],
        Warnings = [Sentence],
    };

    public static readonly Month Month = ReleasedMonth with
    {
        Outages =
        [
            ReleasedMonth.Outages[0] with
            {
                Until = SmallMonth.At(960),
                Station = "Szob",
                Reason = "Wheels",
                File = "outages.csv",
                Row = 4,
            },
        ],
        Assignments = [ReleasedMonth.Assignments[0] with { File = "orders.csv", Row = 5 }],
    };

    public static readonly PlanProgress Progress = new(PlanStage.Improving, 40) { Best = new(1, 2, new(3), 4) };

    public static readonly IReadOnlyList<TrialResult> Trials =
    [
        new("V43", "dinic", "phase-one", 1, 2, 3, 4, 5, 6, 7.5),
    ];

    private static readonly Leg[] Legs =
    [
        new(LegKind.Haul, "T0", "Győr", new(10), "Szob", new(20), new(30)) { SlackMinutes = 40 },
        new(LegKind.Tow, "T1", "Szob", new(50), "Győr", new(60), new(70)),
        new(LegKind.Light, null, "Győr", new(80), "Pápa", new(90), new(100)),
    ];

    public static Plan Plan { get; } =
        new()
        {
            Settings = new()
            {
                TurnaroundMinutes = 45,
                WindowHours = null,
                Tow = 1,
                TimeZone = "Europe/Budapest",
                Algorithm = "dinic",
                Start = "phase-one",
                TimeLimitSeconds = 2,
                SearchRounds = 3,
                Locomotives = 4,
            },
            Summary = new()
            {
                Orders = 1,
                Locomotives = 2,
                LightRunning = new(3),
                Uncovered = 4,
                LowerBound = 5,
                LocomotivesWithoutWindow = 6,
                Pivots = 7,
                DegeneratePivots = 8,
                UncoveredWithoutWindow = 9,
                SpareLocomotives = 10,
                LocomotivesProven = true,
                LightRunningBound = new(11),
                SearchRounds = 12,
            },
            Rosters = [new("V43-01", "V43", Legs)],
            Proof = new(["T0"], ["T1"], ["T2"]),
            Uncovered = [new("T3", Sentence)],
            Types = [new("V43", 1, 2, 3)],
            Substitutes = [new("T0", "V63", "V43")],
            Changes = new()
            {
                Now = new(15),
                Changed = [new("T1", [new("V43-02", "T4")], [new("V43-01", "T0")])],
                Moved = [new("T5", [], [])],
                New = [new("T6", [], [])],
                Cancelled = [new("T7", [], [])],
                Locomotives = [new("V43-01", "V43", 1, [Legs[0]], [Legs[1]])],
            },
            Warnings = [Sentence],
        };
}
