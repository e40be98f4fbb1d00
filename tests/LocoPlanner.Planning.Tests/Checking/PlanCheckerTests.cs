namespace LocoPlanner.Planning.Tests;

public class PlanCheckerTests
{
    private static readonly PlanSettings Usual = new();
    private static readonly Month Month = Written.Month("F1 A 0 B 2", "F2 C 4 A 6", "F3 A 30 B 32", "D1 A 0 C 3 W|X 2");
    private static readonly Plan Plan = Planner.Plan(Month, Usual);

    private static readonly RailNetwork Unwired = new()
    {
        Links = [.. Written.Line.Links.Select(link => link with { Electrified = false })],
        Types = [new("V", true)],
    };

    private static readonly Dictionary<string, Func<(Month, PlanSettings, Plan)>> Spoiled = new()
    {
        ["No locomotive hauls F3."] = () => Legs(legs => legs[..^1]),
        ["is not at C by"] = () => Legs(legs => [legs[0], .. legs[2..]]),
        ["is not at B by"] = () =>
            Legs(legs =>
                [
                    legs[0],
                    legs[1] with
                    {
                        Departure = legs[1].Departure - 1,
                        Arrival = legs[1].Arrival - 1,
                    },
                    .. legs[2..],
                ]
            ),
        ["has 59 minutes to turn round before F2"] = () =>
            Legs(legs =>
                [
                    legs[0],
                    legs[1] with
                    {
                        Departure = legs[1].Departure + 1,
                        Arrival = legs[1].Arrival + 1,
                    },
                    .. legs[2..],
                ]
            ),
        ["is not the fastest route"] = () =>
            Legs(legs => [legs[0], legs[1] with { Length = new Distance(1) }, .. legs[2..]]),
        ["at other times or stations"] = () =>
            Legs(legs => [legs[0] with { Departure = legs[0].Departure - 1 }, .. legs[1..]]),
        ["not among the orders"] = () => Legs(legs => [legs[0] with { Order = "F9" }, .. legs[1..]]),
        ["has no work"] = () => Rosters(rosters => [.. rosters, new Roster("V-09", "V", [])]),
        ["more than one roster"] = () => Rosters(rosters => [rosters[0], rosters[1], rosters[1]]),
        ["does not allow a W"] = () => Rosters(rosters => [rosters[0] with { Type = "W" }, .. rosters[1..]]),
        ["hauled by 1 locomotive and needs 2"] = () => Rosters(rosters => rosters[..^1]),
        ["of different types"] = () => Rosters(rosters => [.. rosters[..^1], rosters[^1] with { Type = "X" }]),
        ["has 1 in tow"] = () =>
            Rosters(rosters =>
                [.. rosters, new Roster("W-09", "W", [rosters[^1].Legs[0] with { Kind = LegKind.Tow }])]
            ),
        ["longer than the window"] = () => (Month, Usual with { WindowHours = 23 }, Plan),
        ["open to a V"] = () => (Month with { Network = Unwired }, Usual, Plan),
        ["which is forbidden"] = () =>
            (Month with { Connections = [new("F1", "F2", ConnectionRule.Forbid)] }, Usual, Plan),
        ["F3 is kept after F1"] = () =>
            (Month with { Connections = [new("F1", "F3", ConnectionRule.Keep)] }, Usual, Plan),
        ["F1 is kept before F3"] = () =>
            (Month with { Connections = [new("F1", "F3", ConnectionRule.Keep)] }, Usual, Plan),
        ["The fleet has no W named W-01"] = () =>
            (Month with { Fleet = [new("V-01", "V"), new("W-01", "V")] }, Usual, Plan),
        ["V-01 is not at A by"] = () => (Month with { Fleet = [new("V-01", "V", "C")] }, Usual, Plan),
        ["V-01 has 30 minutes to turn round"] = () =>
            (Month with { Fleet = [new("V-01", "V", "A", Written.Hour(-0.5m))] }, Usual, Plan),
        ["V-01 is out of service"] = () => (Month with { Outages = [new("V-01", Written.Hour(31))] }, Usual, Plan),
        ["V-01 is not at C by 2026-09-02 16:00, when its outage begins"] = () => WithOutage(40, 50, "C"),
        ["V-01 is not at A by 2026-09-02 06:00, when F3 departs. It stands at C"] = () => WithOutage(10, 20, "C"),
        ["V-01 has 30 minutes to turn round before F3"] = () => WithOutage(10, 29.5m, null),
        ["when F1 departs. It is free only from 2026-09-01 01:00"] = () =>
            (Month with { Fleet = [new("V-01", "V", "A", Written.Hour(1))] }, Usual, Plan),
        ["when F2 departs. It is on F3 until 2026-09-02 08:00"] = () => Legs(legs => [legs[3], legs[2]]),
        ["V-01 cannot get from Z to A: no route leads there"] = () =>
            (Month with { Fleet = [new("V-01", "V", "Z")] }, Usual, Plan),
        ["type V is electric, and no electrified route leads there"] = () =>
            (Month with { Fleet = [new("V-01", "V", "C")], Network = Unwired }, Usual, Plan),
        ["D1 is given to W-01, W-02, W-09, but needs only 2 locomotives"] = () =>
            Rosters(rosters => [.. rosters, rosters[^1] with { Locomotive = "W-09" }]),
        ["listed as uncovered, but V-01 works it"] = () =>
            (Month, Usual, Plan with { Uncovered = [new("F1", Message.Some([]))] }),
        ["although the fleet is not limited"] = () =>
            (Written.Month("F1 A 0 B 2"), Usual, Plan with { Rosters = [], Uncovered = [new("F1", Message.Some([]))] }),
        ["does not add up"] = () =>
            (Month, Usual, Plan with { Summary = Plan.Summary with { LightRunning = default } }),
        ["the bound of 4"] = () => (Month, Usual, Plan with { Summary = Plan.Summary with { LowerBound = 4 } }),
        ["the bound of 1"] = () =>
            (
                Written.Month("F1 A 0 B 2"),
                Usual,
                Planner.Plan(Written.Month("F1 A 0 B 2"), Usual) with
                {
                    Proof = new([], [], []),
                }
            ),
    };

    public static TheoryData<string> Faults => [.. Spoiled.Keys];

    [Theory, MemberData(nameof(Faults))]
    public void A_spoiled_plan_is_refused_with_its_fault(string fault)
    {
        var (month, settings, plan) = Spoiled[fault]();

        Assert.Contains(fault, string.Join('\n', PlanChecker.Of(new CheckedMonth(month, settings), plan).Violations));
    }

    [Fact]
    public void Every_total_of_the_summary_is_added_up()
    {
        var right = Plan.Summary;
        PlanSummary[] wrong =
        [
            right with
            {
                Orders = right.Orders + 1,
            },
            right with
            {
                Locomotives = right.Locomotives + 1,
            },
            right with
            {
                Visits = 1,
            },
            right with
            {
                Shifted = 1,
            },
            right with
            {
                Uncovered = 1,
            },
        ];

        Assert.All(wrong, summary =>
            Assert.Equal(
                "The summary does not add up the rosters.",
                Assert.Single(PlanChecker.Of(new(Month, Usual), Plan with { Summary = summary }).Violations).ToString()
            )
        );
    }

    [Fact]
    public void A_replan_that_moves_what_has_departed_is_refused()
    {
        var renamed = Plan with { Rosters = [Plan.Rosters[0] with { Locomotive = "V-09" }, .. Plan.Rosters.Skip(1)] };

        Assert.Empty(PlanChecker.Of(At(0), renamed, Plan).Violations);
        Assert.Contains(
            "The past of V-01 has changed.",
            PlanChecker.Of(At(1), renamed, Plan).Violations.Select(each => each.ToString())
        );
    }

    private static (Month, PlanSettings, Plan) WithOutage(decimal from, decimal until, string station)
    {
        var outage = new Outage("V-01", Written.Hour(from)) { Until = Written.Hour(until), Station = station };
        return (Month with { Outages = [outage] }, Usual, Plan);
    }

    private static CheckedMonth At(int hour) => new(Month, Usual, new Moment(Rulebook.Minute(Written.Hour(hour))));

    private static (Month, PlanSettings, Plan) Rosters(Func<Roster[], Roster[]> spoil) =>
        (Month, Usual, Plan with { Rosters = spoil([.. Plan.Rosters]) });

    private static (Month, PlanSettings, Plan) Legs(Func<Leg[], Leg[]> spoil) =>
        Rosters(rosters => [rosters[0] with { Legs = spoil([.. rosters[0].Legs]) }, .. rosters[1..]]);
}
