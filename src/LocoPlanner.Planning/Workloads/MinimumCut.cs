using System.Diagnostics;

namespace LocoPlanner.Planning;

/// <summary>The proof for trains of any types: a minimum cut of the network in which the types are pooled and locomotives are unlimited.</summary>
internal sealed record MinimumCut(IReadOnlyList<Train> Trains, IReadOnlyList<Train> Named, Cut Cut)
{
    public int Bound => Math.Max(0, Cut.Bound);

    /// <summary>One for each family of types.</summary>
    public static MinimumCut[] Of(Workload work, CancellationToken cancellation)
    {
        var timetable = work.Timetable;
        var unlimited = new Workload(
            timetable,
            [
                .. timetable.Trains.Select(train => new Seat(
                    train,
                    train.Types,
                    train.Locos,
                    timetable.Rulings.RoomInTow(train),
                    Optional: false
                )),
            ],
            []
        )
        {
            MayAdd = true,
            Runs = work.Runs,
            KeptOrdersMayBegin = true,
        };
        return Cores.Map(
            unlimited.Split(),
            part => part.Seats.Count,
            part =>
            {
                List<Train> trains = [.. part.Seats.Select(seat => seat.Train)],
                    named = SourceSide(part, part.Seats, cancellation);
                return new MinimumCut(trains, named, new Cut(timetable, trains, named, timetable.WindowMinutes));
            },
            cancellation
        );
    }

    /// <summary>With no cost but a locomotive's, a potential is above the sink's just where its tree path brings a locomotive in.</summary>
    private static List<Train> SourceSide(Workload unlimited, IReadOnlyList<Seat> seats, CancellationToken cancellation)
    {
        var potentials = new RosterNetwork(unlimited, seats, Weights.FleetOnly(seats)).Solve(cancellation)?.Potentials
            ?? throw new UnreachableException("A locomotive for every order is a plan.");
        return [.. seats.Where((_, index) => potentials[index] > potentials[^1]).Select(seat => seat.Train)];
    }
}
