namespace LocoPlanner.Planning;

/// <summary>Routes with the time of the fastest, and the length of the shortest way through any depots.</summary>
/// <remarks>A way through a depot can be slower and yet shorter, so only these lengths give a bound on km.</remarks>
internal sealed class Shortcuts(RouteFinder routes, int stations, int[] depots)
{
    private readonly Route?[]?[] found = new Route?[2 * stations][];

    /// <inheritdoc cref="RouteFinder.From"/>
    public Route?[] From(int station, bool electric) =>
        found[(2 * station) + (electric ? 1 : 0)] ??= Shortened(station, electric);

    /// <summary>Dijkstra's method, in which only depots lead on.</summary>
    private Route?[] Shortened(int station, bool electric)
    {
        Route?[] least = [.. routes.From(station, electric)];
        var waiting = depots.Where(depot => least[depot] is not null).ToList();
        while (waiting.Count > 0)
        {
            int depot = waiting.MinBy(each => least[each]!.Value.Length.Metres);
            waiting.Remove(depot);
            var onward = routes.From(depot, electric);
            for (int to = 0; to < stations; to++)
            {
                var through = least[depot]!.Value.Length + onward[to]?.Length;
                if (least[to] is { } known && through?.Metres < known.Length.Metres)
                {
                    least[to] = known with { Length = through.Value };
                }
            }
        }

        return least;
    }
}
