namespace LocoPlanner.Planning;

/// <summary>Tries a change on a plan by planning again, and stores nothing.</summary>
/// <remarks>With no time given as now, nothing has departed yet.</remarks>
public static class WhatIf
{
    /// <summary>A planner is waiting for the answer, so a search among types is kept short.</summary>
    private const int MostSearchSeconds = 3;
    private const int TriedPerOffer = 4;

    /// <summary>"Can we take this order?"</summary>
    /// <exception cref="BadInputException">The order is not valid, or the month cannot be planned.</exception>
    public static Quote Take(
        Month month,
        Plan plan,
        Order order,
        WallTime? now = null,
        CancellationToken cancellation = default
    )
    {
        month = MonthEdits.Add(month, order);
        string id = month.Orders[^1].Id;
        var settings = plan.Settings with
        {
            TimeLimitSeconds = Math.Min(plan.Settings.TimeLimitSeconds, MostSearchSeconds),
        };
        var tried = Planner.Replan(month, settings, plan, now ?? BeforeAll(month), cancellation: cancellation);
        var cost = PlanDifference.Cost(plan, tried, tried.Changes!);
        string[] hauling = [.. tried.Rosters.Where(roster => Hauls(roster, id)).Select(roster => roster.Locomotive)];
        string[] pushedOut =
        [
            .. tried.Uncovered.Select(entry => entry.Order).Except(plan.Uncovered.Select(entry => entry.Order)),
        ];
        var answer =
            tried.Uncovered.FirstOrDefault(entry => entry.Order == id) is { } uncovered
                ? Message.Of($"No. {uncovered.Reason}")
            : cost.Uncovered > 0 ? Message.Of($"Only by leaving other orders uncovered: {Message.Some(pushedOut)}.")
            : (cost.Locomotives > 0, cost.LightKm < 0) switch
            {
                (true, false) => Message.Of(
                    $"Yes, with {cost.Locomotives:# more locomotive|# more locomotives}. It adds {cost.LightKm} light km and changes {cost.ChangedOrders:# other order|# other orders}."
                ),
                (true, true) => Message.Of(
                    $"Yes, with {cost.Locomotives:# more locomotive|# more locomotives}. It saves {-cost.LightKm} light km and changes {cost.ChangedOrders:# other order|# other orders}."
                ),
                (false, false) => Message.Of(
                    $"Yes, with no more locomotives. It adds {cost.LightKm} light km and changes {cost.ChangedOrders:# other order|# other orders}."
                ),
                (false, true) => Message.Of(
                    $"Yes, with no more locomotives. It saves {-cost.LightKm} light km and changes {cost.ChangedOrders:# other order|# other orders}."
                ),
            };
        return new Quote(hauling.Length > 0 && cost.Uncovered <= 0, cost, hauling, answer);
    }

    /// <summary>The other locomotives that can take an order, the cheapest first. To accept one, <see cref="MonthEdits.Assign"/> it and re-plan.</summary>
    /// <remarks>Every other order keeps its type here. Where many can take it, those with the fewest orders in the way are priced.</remarks>
    /// <exception cref="BadInputException">There is no such order, or it has departed.</exception>
    public static IReadOnlyList<MoveOffer> Move(
        Month month,
        Plan plan,
        string orderId,
        WallTime? now = null,
        int most = 8,
        CancellationToken cancellation = default
    )
    {
        var from = now ?? BeforeAll(month);
        var situation = Situation.At(from, MonthEdits.Assign(month, orderId, null), plan.Settings, plan);
        var (timetable, work) = (situation.Timetable, situation.Work);
        var train = timetable.Find(orderId)!;
        if (timetable.HasDeparted(train))
        {
            throw new BadInputException(
                Message.Of(
                    $"{orderId} departed at {timetable.Clock.Show(train.Departure)}, so it stays on its locomotive."
                )
            );
        }

        var rosters = plan.Rosters.ToDictionary(roster => roster.Locomotive);
        var able = situation
            .Engines.Where(engine =>
                !engine.Withdrawn
                && train.Types.Contains(engine.Type)
                && !(rosters.TryGetValue(engine.Name, out var roster) && Hauls(roster, orderId))
            )
            .DistinctBy(engine =>
                (
                    rosters.ContainsKey(engine.Name) || timetable.Outages.ContainsKey(engine.Name) ? engine.Name : null,
                    engine.Type,
                    engine.Position
                )
            )
            .Select(engine =>
                (Engine: engine, InTheWay: InTheWay(work, engine, rosters.GetValueOrDefault(engine.Name), train))
            )
            .Where(each => each.InTheWay is not null)
            .OrderBy(each => each.InTheWay)
            .Take((int)Math.Min(int.MaxValue, (long)TriedPerOffer * most))
            .ToList();
        var offers = Cores.Map(
            able,
            _ => 0,
            each => Try(month, plan, from, orderId, each.Engine, cancellation),
            cancellation
        );
        return
        [
            .. offers
                .OfType<MoveOffer>()
                .OrderBy(offer =>
                    (
                        offer.Cost.Uncovered,
                        Math.Max(0, offer.Cost.Locomotives),
                        offer.Cost.ChangedOrders,
                        offer.Cost.LightKm
                    )
                )
                .Take(most),
        ];
    }

    /// <summary>How many of its own orders the locomotive would have to give up, or null if it cannot get to the train at all.</summary>
    private static int? InTheWay(Workload work, Engine engine, Roster? roster, Train train)
    {
        var timetable = work.Timetable;
        Train[] own =
        [
            .. (roster?.Legs ?? [])
                .Select(leg => leg.Order is null ? null : timetable.Find(leg.Order))
                .OfType<Train>()
                .Where(each => !timetable.HasDeparted(each)),
        ];
        var required = Itineraries.Chain(timetable.Rulings, train).ToHashSet();
        var kept = Itineraries.Longest(
            work,
            engine,
            [.. own.Union(required.Where(each => !timetable.HasDeparted(each))).OrderBy(each => each.Index)],
            required,
            ends: false
        );
        return kept.Contains(train) ? own.Except(kept).Count() : null;
    }

    /// <summary>Plans again only the family of types that the order belongs to, as no other can change.</summary>
    private static MoveOffer? Try(
        Month month,
        Plan plan,
        WallTime now,
        string orderId,
        Engine engine,
        CancellationToken cancellation
    )
    {
        var settings = plan.Settings with { SearchRounds = 0 };
        var situation = Situation.At(now, MonthEdits.Assign(month, orderId, engine.Name), settings, plan);
        var timetable = situation.Timetable;
        var families = new TypeFamilies(timetable.Trains);
        var family = situation with
        {
            Work = situation.Work with
            {
                Seats = [.. situation.Work.Seats.Where(seat => Related(seat.Train.Types[0]))],
                Engines = [.. situation.Engines.Where(each => Related(each.Type))],
            },
        };
        List<Roster> rosters =
        [
            .. plan.Rosters.Where(roster => !Related(roster.Type)),
            .. new Rostering(settings, new ProgressMeter(0, null), cancellation, default).Rosters(family),
        ];
        var covered = rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Order).ToHashSet();
        var tried = plan with
        {
            Rosters = rosters,
            Uncovered =
            [
                .. timetable
                    .Trains.Where(train => !covered.Contains(train.Id))
                    .Select(train => new UncoveredOrder(train.Id, Message.Some([]))),
            ],
        };
        return rosters.Find(roster => roster.Locomotive == engine.Name) is { } own && Hauls(own, orderId)
            ? new MoveOffer(
                engine.Name,
                engine.Type,
                PlanDifference.Cost(plan, tried, PlanDifference.Between(plan, tried)),
                [.. Orders(plan.Rosters).Except(Orders(rosters))]
            )
            : null;

        bool Related(string type) => families.Of(type) == families.Of(engine.Type);

        IEnumerable<string> Orders(IEnumerable<Roster> all) =>
            all.Where(roster => roster.Locomotive == engine.Name)
                .SelectMany(roster => roster.Legs)
                .Select(leg => leg.Order)
                .OfType<string>();
    }

    private static bool Hauls(Roster roster, string order) =>
        roster.Legs.Any(leg => leg.Order == order && leg.Kind == LegKind.Haul);

    /// <summary>A "now" at which nothing has departed, not even a first light run. With its offset it cannot fall into a skipped hour.</summary>
    public static WallTime BeforeAll(Month month) =>
        new(
            month.Orders.Select(order => order.Departure.Local).DefaultIfEmpty(DateTime.UnixEpoch).Min().AddDays(-100),
            0
        );
}
