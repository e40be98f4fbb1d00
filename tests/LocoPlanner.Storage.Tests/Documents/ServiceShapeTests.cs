using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

/// <summary>Pins the stored names of all that concerns services, which the first release did not have.</summary>
public class ServiceShapeTests
{
    [Fact]
    public void Services_and_depots_keep_their_shape() =>
        AssertKept(
            NetworkShapes.Network,
            new RailNetwork
            {
                Services =
                [
                    new("big", 90)
                    {
                        Types = ["V43"],
                        EveryMinutes = 600,
                        EveryDistance = new(7),
                        Includes = ["small"],
                        HomeOnly = true,
                    },
                ],
                Depots =
                [
                    new("Szob")
                    {
                        Services = ["big"],
                        Types = ["V43"],
                        Opens = new(6, 0),
                        Closes = new(22, 30),
                        Days = [DayOfWeek.Sunday],
                        Places = 2,
                    },
                ],
            },
            """
            { "services": [{ "name": "big", "minutes": 90, "types": ["V43"], "everyMinutes": 600, "everyDistance": 7,
                             "includes": ["small"], "homeOnly": true }],
              "depots": [{ "station": "Szob", "services": ["big"], "types": ["V43"], "opens": "06:00",
                           "closes": "22:30", "days": ["Sunday"], "places": 2 }] }
            """
        );

    [Fact]
    public void History_fixed_visits_and_closed_days_keep_their_shape()
    {
        var time = new WallTime(new(2026, 9, 1, 4, 10, 0));
        AssertKept(
            MonthShapes.Month,
            new Month
            {
                Orders = [],
                Fleet = [new("L1", "V43") { Home = "Szob" }],
                History = [new("L1", "big") { DoneAt = time, RunSince = new(7) }],
                FixedVisits = [new("L1", "big", "Szob", time)],
                Closures = [new("Szob", new(2026, 9, 2))],
            },
            """
            { "fleet": [{ "id": "L1", "type": "V43", "home": "Szob" }],
              "history": [{ "locomotive": "L1", "service": "big", "doneAt": "2026-09-01T04:10", "runSince": 7 }],
              "fixedVisits": [{ "locomotive": "L1", "service": "big", "station": "Szob", "start": "2026-09-01T04:10" }],
              "closures": [{ "station": "Szob", "day": "2026-09-02" }] }
            """
        );
    }

    [Fact]
    public void A_moved_visit_keeps_its_shape()
    {
        var plan = PlanShapes.Plan.FromDocument(
            """
            { "summary": { "visits": 1 },
              "changes": { "visits": [{ "locomotive": "L1", "service": "big", "after": {
                "kind": "Service", "service": "big",
                "from": "Szob", "departure": 10, "to": "Szob", "arrival": 20 } }] } }
            """
        );

        Assert.Equal(1, plan.Summary.Visits);
        Assert.Equal(new("L1", "big", null, Leg.Visit("big", "Szob", new(10), new(20))), plan.Changes.Visits.Single());
    }

    private static void AssertKept<T>(Shape<T> shape, T value, string data) =>
        FilledRecords.AssertSame(value, shape.FromDocument($$"""{ "version": 1, "data": {{data}} }"""));
}
