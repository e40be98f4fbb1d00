namespace LocoPlanner.Planning.Tests;

public class WhatIfTests
{
    [Fact]
    public void An_offer_costs_what_it_says_and_the_move_outlasts_the_next_replan()
    {
        int tried = 0;
        Seeds.Each(80, random =>
        {
            var (month, settings) = RandomMonths.Make(
                random,
                random.Next(4, 14),
                RandomMonths.Some(random, With.Everything)
            );
            settings = settings with { SearchRounds = 0 };
            var plan = Planner.Plan(month, settings);
            var order = random.Pick([.. month.Orders]);
            var now = new WallTime(order.Departure.Local.AddMinutes(-15 * random.Next(30)));

            foreach (var offer in WhatIf.Move(month, plan, order.Id, now))
            {
                var moved = MonthEdits.Assign(month, order.Id, offer.Locomotive);
                var replan = Planner.Replan(moved, settings, plan, now);
                Assert.Equal(offer.Cost, Answers.Compare(plan, replan).Difference);
                Assert.All([replan, Planner.Replan(moved, settings, replan, now)], each =>
                    Assert.Contains(each.Rosters.Single(roster => roster.Locomotive == offer.Locomotive).Legs, leg =>
                        leg.Order == order.Id && leg.Kind == LegKind.Haul
                    )
                );
                tried++;
            }
        });

        Assert.True(tried > 40 || Seeds.Replaying, $"Only {tried} offers were made.");
    }

    [Fact]
    public void Only_locomotives_that_can_get_there_are_offered_the_cheapest_first()
    {
        var month = Written.Month("F1 A 0 A 2", "X A 4 A 6", "G1 B 0 B 2", "H1 C 0 C 1", "H2 C 5 C 7", "K1 A 0 A 5");
        var plan = Planner.Plan(month, new PlanSettings());

        var offers = WhatIf.Move(month, plan, "X", Written.Hour(0.5m));

        Assert.Equal("V-01: H1 H2; V-02: F1 X; V-03: G1; V-04: K1", plan.Sketch());
        Assert.Equal(
            [("V-03", 50m, ""), ("V-01", 150m, "H2")],
            offers.Select(offer => (offer.Locomotive, offer.Cost.LightKm, string.Concat(offer.Displaced)))
        );
        Assert.Throws<BadInputException>(() => WhatIf.Move(month, plan, "X", Written.Hour(5)));
    }

    [Fact]
    public void Rosters_are_swapped_earlier_where_going_straight_to_the_order_would_need_another_locomotive()
    {
        var month = Written.Month("F1 A 0 A 1", "G1 A 0 A 2", "F2 A 4 B 6", "G2 A 4 B 8", "F3 B 7 C 12", "X B 10 A 12");
        var plan = Planner.Plan(month, new PlanSettings());
        string other = plan.Rosters.Single(roster => roster.Legs[^1].Order == "F3").Locomotive;

        var offer = Assert.Single(WhatIf.Move(month, plan, "X", Written.Hour(0.5m)));
        var moved = Planner.Replan(MonthEdits.Assign(month, "X", other), plan.Settings, plan, Written.Hour(0.5m));

        Assert.Equal((other, new Consequence(0, 0, 0, 2)), (offer.Locomotive, offer.Cost));
        Assert.Equal(
            ["G2", "X"],
            moved.Rosters.Single(roster => roster.Locomotive == other).Legs.Skip(1).Select(leg => leg.Order)
        );
        Assert.Equal(1, Assert.Single(WhatIf.Move(month, plan, "X", Written.Hour(5))).Cost.Locomotives);
    }

    [Theory]
    [InlineData(
        "N C 20 A 22",
        false,
        true,
        0,
        100,
        "Yes, with no more locomotives. It adds 100 light km and changes 0 other orders."
    )]
    [InlineData(
        "N B 4 C 5",
        false,
        true,
        0,
        -50,
        "Yes, with no more locomotives. It saves 50 light km and changes 1 other order."
    )]
    [InlineData(
        "N A 1 B 3",
        false,
        true,
        1,
        0,
        "Yes, with 1 more locomotive. It adds 0 light km and changes 0 other orders."
    )]
    [InlineData("N A 1 B 3", true, false, 0, 0, "No. Every locomotive that it allows (V) is busy")]
    public void A_new_order_is_priced(
        string order,
        bool withFleet,
        bool possible,
        int locomotives,
        int km,
        string answer
    )
    {
        var month = Written.Month("F1 A 0 B 2", "F2 C 8 A 10") with
        {
            Fleet = withFleet ? [new Locomotive("L1", "V")] : [],
        };

        var quote = WhatIf.Take(month, Planner.Plan(month, new PlanSettings()), Written.Order(order));

        Assert.Equal((possible, locomotives, km), (quote.Possible, quote.Cost.Locomotives, quote.Cost.LightKm));
        Assert.StartsWith(answer, quote.Answer.ToString());
    }
}
