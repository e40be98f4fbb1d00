namespace LocoPlanner.Planning;

/// <summary>Finds the orders whose removal alone would free a locomotive, while every other keeps its type.</summary>
/// <remarks>
/// By duality only an order with a positive price can, which leaves about one candidate for each locomotive.
/// Each is then tried: its arcs are made too dear to use, and the solver goes on from its last basis.
/// </remarks>
internal static class CostlyOrders
{
    public static List<string> Of(Workload work, List<Seat> typed, CancellationToken cancellation)
    {
        // Taking out a train that carries other types in tow would strand those.
        var carriers = typed.Where(seat => seat.Haul == 0).Select(seat => seat.Train).ToHashSet();
        List<Seat[]> types =
        [
            .. typed
                .GroupBy(seat => seat.Types[0])
                .Select(type => type.Select(seat => seat with { Optional = true }).ToArray()),
        ];
        var found = Cores.Map(
            types,
            seats => seats.Length,
            seats => OfOneType(work, seats, cancellation).ToList(),
            cancellation
        );
        return
        [
            .. found
                .SelectMany(trains => trains)
                .Except(carriers)
                .OrderBy(train => train.Index)
                .Select(train => train.Id),
        ];
    }

    private static IEnumerable<Train> OfOneType(Workload work, Seat[] seats, CancellationToken cancellation)
    {
        var weights = Weights.FleetOnly(seats);
        var network = new RosterNetwork(work, seats, weights);
        var simplex = network.Warm();
        var whole = Solve();

        // Where the fleet is short, a locomotive that is freed goes to an uncovered order instead.
        for (int index = 0; index < seats.Length && whole.Reached.Uncovered == 0; index++)
        {
            if (seats[index].Haul == 0 || whole.Potentials[index] <= whole.Potentials[seats.Length + index])
            {
                continue;
            }

            Charge(index, simplex.MostCost / 2, simplex.MostCost / 2);
            var without = Solve();
            Charge(index, -weights.Share * weights.SharesPerLocomotive(seats[index]), 0);
            if (without.Reached.Locomotives < whole.Reached.Locomotives && without.Lacking.Count() == 1)
            {
                yield return seats[index].Train;
            }
        }

        Routing Solve()
        {
            simplex.Solve(cancellation);
            return network.Read(simplex.Result())!;
        }

        void Charge(int seat, long hauling, long towing)
        {
            simplex.SetCost(network.HaulArcs[seat], hauling);
            if (seats[seat].Tow > 0)
            {
                simplex.SetCost(network.TowArcs[seat], towing);
            }
        }
    }
}
