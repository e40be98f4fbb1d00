namespace LocoPlanner.Planning;

/// <summary>Improves a large re-plan where it differs from its base plan, by branching on the types of the trains around each such place.</summary>
/// <remarks>
/// The trains of a short span make a month of their own: each locomotive starts where the plan has it then, and the first
/// train of each duty beyond the span stands for all the rest of that duty. Only the types are taken from its solution,
/// and the whole workload is solved on them, so nothing that the small month overlooks can make a plan illegal.
/// </remarks>
internal sealed class Mending(Workload work, Precedent precedent)
{
    private const int NodesPerSpan = 150;

    /// <summary>In seats. When one length gains nothing more, the next is tried.</summary>
    private static readonly int[] Spans = [24, 48, 96];

    private Solution? last;
    private int length;

    public bool IsDoneWith(Solution best) =>
        (ReferenceEquals(best, last) && length == Spans.Length) || Troubles(best).Count == 0;

    public Solution Round(Solution best, CancellationToken stop)
    {
        length = ReferenceEquals(best, last) ? length : 0;
        int span = Spans[length],
            end = 0;
        var found = best;
        foreach (int trouble in Troubles(best).Where(trouble => trouble >= end - (span / 4)))
        {
            int first = Math.Max(0, trouble - (span / 3));
            end = Math.Min(work.Seats.Count, first + span);
            found = Mended(found, first, end, stop) is { } mended && mended.Score < found.Score ? mended : found;
        }

        length += found.Score with { Metres = 0 } < best.Score with { Metres = 0 } ? 0 : 1;
        return last = found;
    }

    /// <summary>The seats that have lost their cover or could simply gain it, and those whose locomotive is added or comes from other work than before.</summary>
    private List<int> Troubles(Solution best)
    {
        var covered = best.Duties.SelectMany(duty => duty.Trains).ToHashSet();
        var changed = best
            .Duties.SelectMany(duty =>
                duty.Trains.Prepend(duty.Start.Last)
                    .Zip(duty.Trains)
                    .Where(
                        (pair, place) =>
                            (place == 0 && duty.Counts)
                            || !precedent.Before(pair.Second).Any(each => each.Before == pair.First)
                    )
                    .Select(pair => pair.Second)
            )
            .ToHashSet();
        List<Duty> duties =
        [
            .. best.Duties,
            .. work
                .Engines.Except(best.Duties.Select(duty => duty.Engine).OfType<Engine>())
                .Select(engine => new Duty(engine, engine.Type, [])),
        ];
        return [.. work.Seats.Index().Where(each => IsTrouble(each.Item)).Select(each => each.Index)];

        bool IsTrouble(Seat seat) =>
            covered.Contains(seat.Train)
                ? changed.Contains(seat.Train)
                : !precedent.LeftUncovered(seat.Train)
                    || seat.Types.Any(type =>
                        duties.Count(duty => duty.Type == type && HasRoom(duty, seat.Train)) >= seat.Haul
                    );
    }

    private bool HasRoom(Duty duty, Train train)
    {
        var from = duty.Trains.LastOrDefault(each => each.Index < train.Index) is { } before
            ? Position.After(before)
            : duty.Start;
        return work.Metres(duty.Type, from, duty.Trains.Where(each => each.Index > train.Index).Take(1).Prepend(train))
            is not null;
    }

    private Solution? Mended(Solution best, int first, int end, CancellationToken stop)
    {
        var part = Part(best, first, end);
        if (
            Solution.On(part, part.TypedLike(best.Duties), stop) is not { } start
            || new BranchAndBound(part, mostSeats: int.MaxValue).Advance(start, NodesPerSpan, stop) is var found
                && found.Score >= start.Score
        )
        {
            return null;
        }

        var inside = work.Seats.Take(first..end).Select(seat => seat.Train).ToHashSet();
        var duties = best
            .Duties.Select(duty => Only(duty, train => !inside.Contains(train)))
            .Concat(found.Duties.Select(duty => Only(duty, inside.Contains)));
        return Solution.On(work, work.TypedLike(duties), stop);

        static Duty Only(Duty duty, Func<Train, bool> keeps) =>
            duty with
            {
                Stints = [.. duty.Stints.Where(stint => keeps(stint.Train))],
            };
    }

    private Workload Part(Solution best, int first, int end)
    {
        int from = work.Seats[first].Train.Index,
            to = work.Seats[end - 1].Train.Index;
        var begun = best.Duties.Where(duty => duty.Stints[0].Train.Index < from).ToList();
        var underWay = begun.Select(duty => new Engine(
            duty.Engine?.Name ?? "",
            duty.Type,
            Position.After(duty.Trains.Last(train => train.Index < from))
        )
        {
            Counts = false,
        });
        var rests = best
            .Duties.Select(duty => (duty.Type, Train: duty.Trains.FirstOrDefault(train => train.Index > to)))
            .Where(rest => rest.Train is not null)
            .GroupBy(rest => rest.Train!, rest => rest.Type)
            .OrderBy(rest => rest.Key.Index)
            .Select(rest => new Seat(
                rest.Key,
                [rest.First()],
                rest.Count(type => type == rest.First()),
                Tow: 0,
                Optional: false
            )
            {
                EndsDuty = true,
            });
        return work with
        {
            Seats = [.. work.Seats.Take(first..end), .. rests],
            Engines = [.. work.Engines.Except(begun.Select(duty => duty.Engine).OfType<Engine>()), .. underWay],
        };
    }
}
