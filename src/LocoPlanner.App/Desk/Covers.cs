namespace LocoPlanner.App;

/// <summary>A change that would give an uncovered order its locomotives.</summary>
public sealed record Cover(MonthEdit Edit, Message Text, Price Price);

/// <summary>Finds what would cover an order. Each offer has been tried by a re-plan.</summary>
internal sealed class Covers(Trials trials, Order order, CancellationToken cancellation)
{
    private const int MostLocomotivesTried = 3;

    private static readonly int[] Delays = [15, 30, 60, 120, 240, 480, 720, 1440];

    public async IAsyncEnumerable<Cover> FindAsync()
    {
        foreach (var ways in new[] { Later(), MoreLocomotives() })
        {
            foreach (var (edit, text) in ways)
            {
                if (await TryAsync(edit, text) is { Price.Cost.Uncovered: < 0 } cover)
                {
                    yield return cover;
                    break;
                }
            }
        }

        foreach (var (edit, text) in InPlaceOfOthers())
        {
            if (await TryAsync(edit, text) is { } cover)
            {
                yield return cover;
            }
        }
    }

    private IEnumerable<(MonthEdit, Message)> Later() =>
        Delays.Select(minutes =>
            (
                MonthEdit.Delay(order.Id, minutes, arrivalOnly: false, trials.Settings.TimeZone),
                Message.Of($"Let it leave {minutes} min later")
            )
        );

    private IEnumerable<(MonthEdit, Message)> MoreLocomotives()
    {
        var fleet = trials.Month.Fleet;
        var types = order.Types.Count > 0 ? order.Types : fleet.Select(locomotive => locomotive.Type).Distinct();
        return from type in fleet.Count == 0 ? [] : types
            from more in Enumerable.Range(1, order.Locos)
            let count = fleet.Count(locomotive => locomotive.Type == type) + more
            select (MonthEdit.FleetCount(type, count), Message.Of($"Add {more} of type {type} to the fleet"));
    }

    private IEnumerable<(MonthEdit, Message)> InPlaceOfOthers()
    {
        if (order.Departure.MinutesSince(trials.Now) < 0)
        {
            return [];
        }

        return new Reassignments(trials.Month, trials.Shown, order.Id, trials.Now)
            .Moves()
            .Where(move => move.Obstacle is null)
            .OrderBy(move => (move.InTheWay, move.Approach.Metres))
            .Take(MostLocomotivesTried)
            .Select(move => (MonthEdit.Reassign(move, swapping: null), Message.Of($"Give it to {move.Locomotive}")));
    }

    private async Task<Cover?> TryAsync(MonthEdit edit, Message text)
    {
        var price = await trials.PriceAsync(edit, cancellation);
        return price.Hauls(order.Id) ? new Cover(edit, text, price) : null;
    }
}
