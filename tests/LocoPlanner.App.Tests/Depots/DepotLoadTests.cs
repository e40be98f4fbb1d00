using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.App.Tests;

public class DepotLoadTests
{
    private static readonly DateOnly Monday = new(2026, 9, 7);

    [Fact]
    public void A_night_shift_is_open_past_midnight_and_its_visits_share_its_places()
    {
        var nights = new Depot("A")
        {
            Opens = new(22, 0),
            Closes = new(4, 0),
            Days = [DayOfWeek.Monday, DayOfWeek.Tuesday],
            Places = 2,
        };

        var load = Assert.Single(DepotLoad.At(ViewOf(nights, visitsAt: [22, 23, 24]), "A"));

        Assert.Equal([0, 1, 0], load.Visits.Select(visit => visit.Place));
        Assert.Equal([(22 * 60, 24 * 60)], load.OpenOn(Monday));
        Assert.Equal([(0, 4 * 60), (22 * 60, 24 * 60)], load.OpenOn(Monday.AddDays(1)));
        Assert.Equal((75, 25), (load.PercentFull([Monday]), load.PercentFull([Monday.AddDays(1)])));

        // Tuesday's night would reach into Wednesday, which is closed.
        Assert.Null(load.PercentFull([Monday.AddDays(2)]));
    }

    private static PlanView ViewOf(Depot depot, int[] visitsAt)
    {
        var order = new Order
        {
            Id = "F",
            From = "A",
            Departure = Hour(0),
            To = "A",
            Arrival = Hour(1),
        };
        var bare = new Month { Orders = [order] };
        var month = bare with
        {
            Network = new() { Services = [new("check", 120) { EveryMinutes = 6000 }], Depots = [depot] },
            Closures = [new("A", Monday.AddDays(2))],
        };
        var rosters = visitsAt
            .Select(hour => new Clock(null).Read(Hour(hour))[0])
            .Select(start => new Roster($"L{start.Minutes}", "LOCO", [Leg.Visit("check", "A", start, start + 120)]));
        var revision = new Revision
        {
            MonthId = default,
            Number = 1,
            Description = Message.Of($"Uploaded"),
            CreatedBy = null,
            Orders = 1,
            FirstDay = Monday,
            LastDay = Monday,
        };
        var run = new Run
        {
            MonthId = default,
            RevisionId = revision.Id,
            Revision = revision,
            Settings = new(),
            CreatedBy = null,
        };
        return new PlanView(run, month, Planner.Plan(bare, new()) with { Rosters = [.. rosters] });
    }

    private static WallTime Hour(int hours) => new(Monday.ToDateTime(default).AddHours(hours));
}
