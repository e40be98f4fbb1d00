using System.Globalization;
using static LocoPlanner.Planning.Tests.Written;
using static LocoPlanner.Planning.Tests.WrittenServices;

namespace LocoPlanner.Planning.Tests;

/// <summary>The checker and the judge of rosters, on visits that are right, wrong or left to them.</summary>
public class VisitCheckTests
{
    private static readonly Month Two = Month("F1 B 0 A 1", "G1 B 0 A 1", "F2 A 12 B 13", "G2 A 12 B 13")
        .With(
            [Inspection],
            new Depot("A")
            {
                Places = 1,
                Opens = new(2, 0),
                Closes = new(22, 0),
            }
        );

    private static readonly RosterEntry[] Entries = [new("F", "F1"), new("F", "F2"), new("G", "G1"), new("G", "G2")];

    [Theory]
    [InlineData("inspection A 5 7", "")]
    [InlineData("inspection A 5 6", "The inspection of G at 2026-09-01 05:00 must take 120 minutes")]
    [InlineData("inspection A 8 10", "A has 1 place, and none is free for the inspection of F at 2026-09-01 09:00.")]
    [InlineData("inspection A 1 3", "A is not open throughout the inspection of G at 2026-09-01 01:00.")]
    [InlineData("inspection B 5 7", "G cannot have its inspection at B.")]
    [InlineData("washing A 5 7", "G has a visit for washing, which is no service of a V.")]
    [InlineData("inspection A 14 16", "G reaches B at 2026-09-01 13:00, when its inspection is 180 minutes overdue.")]
    [InlineData("inspection A 2 4", "")]
    public void A_given_visit_is_judged_as_it_stands(string visit, string violation)
    {
        string[] parts = visit.Split(' ');
        GivenVisit[] visits =
        [
            new("F", "inspection", "A", Hour(9), null),
            new("G", parts[0], parts[1], At(parts[2]), At(parts[3])),
        ];

        var verdict = RosterJudge.Judge(Two, new(), new GivenRoster(Entries) { Visits = visits });

        Assert.Contains(violation, verdict.Violations.Select(each => each.Cause).Text());
        Assert.Equal(violation == "", verdict.IsLegal);

        static WallTime At(string hour) => Hour(int.Parse(hour, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_roster_with_no_visits_is_found_places_for_them()
    {
        var verdict = RosterJudge.Judge(Two with { Assignments = [new("F1", "F")] }, new(), new GivenRoster(Entries));

        Assert.Empty(verdict.Violations);
        Assert.Matches("^F1 inspection@A [79] F2; G1 inspection@A [79] G2$", verdict.Rosters.Stops());
    }

    [Fact]
    public void Where_no_visit_fits_is_told()
    {
        var month = Month("F1 A 0 B 5", "F2 B 6 A 11").With([Inspection], new Depot("A"));

        var verdict = RosterJudge.Judge(month, new(), new GivenRoster(Entries[..2]));

        Assert.Equal(
            "F needs a visit between F1 and F2 at the latest, and none fits.",
            verdict.Violations[0].ToString()
        );
    }

    [Theory]
    [InlineData(99, "F reaches C at 2026-09-01 02:00, when its fuel is 1 km overdue.")]
    [InlineData(199, "F ends at C, out of reach of a depot for its next fuel.")]
    [InlineData(200, "")]
    public void A_plan_keeps_its_km_and_ends_in_reach_of_a_depot(int km, string violation)
    {
        var month = Month("F1 A 0 C 2").With([Fuel with { EveryDistance = Distance.FromKm(km) }], new Depot("A"));

        var verdict = RosterJudge.Judge(month, new(), new GivenRoster(Entries[..1]) { LightRuns = [] });

        Assert.Equal(violation, verdict.Violations.Select(each => each.Cause).Text());
    }
}
