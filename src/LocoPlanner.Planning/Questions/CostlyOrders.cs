namespace LocoPlanner.Planning;

/// <summary>Finds the orders whose removal alone would free a locomotive, while every other keeps its type.</summary>
/// <remarks>
/// By duality only an order with a positive price can, which leaves about one candidate for each locomotive.
/// Each is then tried: its arcs are made too dear to use, and the solver goes on from its last basis.
/// A locomotive with rules of its own keeps its duty up to the last of them.
/// </remarks>
internal static class CostlyOrders
{
    public static List<string> Of(RosterProblem whole, IReadOnlyList<Duty> duties, CancellationToken cancellation)
    {
        var problem = Remainder.Around(whole, duties).Problem with { FleetOnly = true };
        var typed = Typing.Like(problem, duties);

        // Taking out a train that carries other types, or a locomotive with a fixed duty, would strand those.
        var carriers = typed.Where(demand => demand.Haul < demand.Train.Locos).Select(demand => demand.Train);
        var fixedRiders = duties
            .Where(duty => duty.Class.IsSingle)
            .SelectMany(duty => duty.Activities)
            .Where(each => each.Kind == LegKind.Tow);
        var stranding = carriers.Concat(fixedRiders.Select(activity => activity.Train));

        var optional = typed.Select(demand => demand with { Optional = true });
        List<Demand[]> types = [.. optional.GroupBy(demand => demand.Classes[0], (_, own) => own.ToArray())];
        var found = Cores.Map(
            types,
            own => own.Length,
            own => OfOneType(problem, own, cancellation).ToList(),
            cancellation
        );
        return
        [
            .. found
                .SelectMany(trains => trains)
                .Except(stranding)
                .OrderBy(train => train.Index)
                .Select(train => train.Id),
        ];
    }

    private static IEnumerable<Train> OfOneType(RosterProblem problem, Demand[] demands, CancellationToken cancellation)
    {
        var network = new RosterNetwork(problem, demands);
        var simplex = network.Warm();
        var whole = Solve();

        // Where the fleet is short, a locomotive that is freed goes to an uncovered order instead.
        for (int index = 0; index < demands.Length && whole.Uncovered == 0; index++)
        {
            if (demands[index].Haul == 0 || !whole.HasPrice(index))
            {
                continue;
            }

            Charge(index, simplex.MostCost / 2, simplex.MostCost / 2);
            var without = Solve();
            Charge(index, network.CostOfHauling(demands[index]), 0);
            if (without.Locomotives < whole.Locomotives && without.Lacking.Count() == 1)
            {
                yield return demands[index].Train;
            }
        }

        RosterFlow Solve()
        {
            simplex.Solve(cancellation);
            return network.Read(simplex.Result())!;
        }

        void Charge(int index, long hauling, long towing)
        {
            simplex.SetCost(network.HaulArcs[index], hauling);
            if (demands[index].Tow > 0)
            {
                simplex.SetCost(network.TowArcs[index], towing);
            }
        }
    }
}
