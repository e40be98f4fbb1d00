namespace LocoPlanner.Planning;

/// <summary>
/// Prices giving an order to each other locomotive, by the first plan of a re-plan with that assignment.
/// </summary>
internal sealed class MoveOffers(Month month, Plan plan, string orderId, WallTime now)
{
    private const int TriedPerOffer = 4;

    public List<MoveOffer> Cheapest(int most, CancellationToken cancellation)
    {
        var problem = ProblemStatement.Of(MonthEdits.Assign(month, orderId, null), plan.Settings, plan, now).Problem;
        var train = problem.Timetable.Find(orderId)!;
        if (problem.Timetable.HasDeparted(train))
        {
            var departure = problem.Timetable.Clock.Show(train.Departure);
            throw new BadInputException(
                Message.Of($"{orderId} departed at {departure}, so it stays on its locomotive.")
            );
        }

        var tried = Able(problem, train).Take(int.CreateSaturating((long)TriedPerOffer * most)).ToList();
        var offers = Cores.Map(tried, _ => 0, locomotive => Try(locomotive, cancellation), cancellation);
        return [.. offers.OfType<MoveOffer>().OrderBy(offer => Rank(offer.Cost)).Take(most)];

        static (int, int, int, decimal) Rank(Consequence cost) =>
            (cost.Uncovered, Math.Max(0, cost.Locomotives), cost.ChangedOrders, cost.LightKm);
    }

    /// <summary>Those that could be there in time, with the fewest of their own orders in the way first.</summary>
    private static IEnumerable<LocomotiveState> Able(RosterProblem problem, Train train)
    {
        var basePlan = problem.BasePlan!;
        return problem
            .Locomotives.Where(each => train.Types.Contains(each.Type))
            .Where(each => basePlan.MemberOf(train, each.Name)?.Kind != LegKind.Haul)
            .Where(each => !IsTooLate(each, each.Position, train))
            .DistinctBy(each => each.Counts ? each.Nameless : each)
            .OrderBy(each => basePlan.DutyOf(each).Trains.Count(own => IsInTheWay(each, own)));

        bool IsInTheWay(LocomotiveState locomotive, Train own) =>
            own.Index < train.Index
                ? IsTooLate(locomotive, Position.After(own), train)
                : IsTooLate(locomotive, Position.After(train), own);

        bool IsTooLate(LocomotiveState locomotive, Position from, Train to) =>
            problem.Connections.Between(locomotive.Class.Rules, from, to).Obstacles.HasFlag(Obstacles.Late);
    }

    /// <summary>Plans again only the family of types that the order belongs to, as no other can change.</summary>
    private MoveOffer? Try(LocomotiveState locomotive, CancellationToken cancellation)
    {
        var statement = ProblemStatement.Of(
            MonthEdits.Assign(month, orderId, locomotive.Name),
            plan.Settings,
            plan,
            now
        );
        var family = statement.Problem.Split().Single(part => part.Demands.Any(demand => demand.Train.Id == orderId));
        var types = new TypeFamilies(statement.Problem.Demands.Select(demand => demand.Train));
        var own = statement with
        {
            Problem = family,
            Withdrawn = [.. statement.Withdrawn.Where(each => IsRelated(each.Type))],
        };
        var optimiser = new Optimiser(plan.Settings with { SearchRounds = 0 }, cancellation);
        List<Roster> rosters =
        [
            .. plan.Rosters.Where(roster => !IsRelated(roster.Type)),
            .. RosterWriter.Write(optimiser.Search(optimiser.Begin(own))),
        ];
        if (!LegsOf(rosters).Any(leg => leg.Order == orderId && leg.Kind == LegKind.Haul))
        {
            return null;
        }

        var covered = rosters.SelectMany(roster => roster.Legs).Select(leg => leg.Order).ToHashSet();
        var uncovered = month.Orders.Where(order => !covered.Contains(order.Id));
        var tried = plan with
        {
            Rosters = rosters,
            Uncovered = [.. uncovered.Select(order => new UncoveredOrder(order.Id, Message.Some([])))],
        };
        var changes = PlanDifference.Between(plan, tried);
        string[] displaced = [.. OrdersOf(plan.Rosters).Except(OrdersOf(rosters))];
        return new MoveOffer(locomotive.Name, locomotive.Type, PlanDifference.Cost(plan, tried, changes), displaced)
        {
            OnOtherLocomotives = changes.OnOtherLocomotives,
        };

        bool IsRelated(string type) => types.Of(type) == types.Of(locomotive.Type);

        IEnumerable<Leg> LegsOf(IEnumerable<Roster> all) =>
            all.Where(roster => roster.Locomotive == locomotive.Name).SelectMany(roster => roster.Legs);

        IEnumerable<string> OrdersOf(IEnumerable<Roster> all) =>
            LegsOf(all).Where(leg => leg.WorksOrder).Select(leg => leg.Order!);
    }
}
