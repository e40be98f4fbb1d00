using System.Drawing;
using System.Numerics;
using static System.FormattableString;

namespace LocoPlanner.App;

/// <summary>The light runs laid out on a sheet, from the stations' own coordinates.</summary>
/// <param name="Track">An SVG path, as are the arrows.</param>
/// <param name="Unplaced">The light runs that begin or end at a station without coordinates.</param>
public sealed record FlowMap(
    string Track,
    IReadOnlyList<FlowMap.Arrow> Arrows,
    IReadOnlyList<FlowMap.Place> Places,
    int Unplaced
)
{
    public const int Width = 760,
        Height = 470;

    private const int Margin = 40,
        MostArrows = 40,
        MostLinksPerStation = 4;

    /// <summary>Null if no light run can be placed.</summary>
    public static FlowMap? Of(Month month, IReadOnlyList<LightFlow> flows)
    {
        var points = Project([
            .. month.Network.Stations.Where(station => station is { Latitude: not null, Longitude: not null }),
        ]);
        var placed = flows.Where(flow => points.ContainsKey(flow.From) && points.ContainsKey(flow.To)).ToList();
        if (placed.Count == 0)
        {
            return null;
        }

        // A full distance table is no picture of the track.
        var links = month
            .Network.Links.Where(link => points.ContainsKey(link.From) && points.ContainsKey(link.To))
            .ToList();
        string track =
            links.Count > MostLinksPerStation * points.Count
                ? ""
                : string.Concat(links.Select(link => $"M{Text(points[link.From])}L{Text(points[link.To])}"));

        var heaviest = placed.Take(MostArrows).ToList();
        float mostRuns = heaviest.Max(flow => flow.Runs);
        var arrows = heaviest
            .Select(flow => new Arrow(
                flow,
                Outline(points[flow.From], points[flow.To], 0.6f + (4.5f * flow.Runs / mostRuns))
            ))
            .Reverse();
        return new(
            track,
            [.. arrows],
            Locate(flows, points, new StationNames(month.Network)),
            flows.Sum(flow => flow.Runs) - placed.Sum(flow => flow.Runs)
        );
    }

    /// <summary>Equal distances look equal at the middle latitude, which is true enough for one railway.</summary>
    private static Dictionary<string, Vector2> Project(List<Station> stations)
    {
        if (stations.Count == 0)
        {
            return [];
        }

        float squeeze = MathF.Cos(float.DegreesToRadians((float)stations.Average(station => station.Latitude!.Value)));
        var flat = stations.ToDictionary(
            station => station.Id,
            station => new Vector2((float)station.Longitude!.Value * squeeze, -(float)station.Latitude!.Value)
        );
        Vector2 low = flat.Values.Aggregate(Vector2.Min),
            high = flat.Values.Aggregate(Vector2.Max),
            sheet = new(Width, Height);
        var fit = (sheet - new Vector2(2 * Margin)) / Vector2.Max(high - low, new Vector2(0.001f));
        return flat.ToDictionary(
            point => point.Key,
            point => (sheet / 2) + ((point.Value - ((low + high) / 2)) * Math.Min(fit.X, fit.Y))
        );
    }

    /// <summary>Bent to its right, so that the two directions lie apart, and widening towards its head.</summary>
    private static string Outline(Vector2 from, Vector2 to, float halfWidth)
    {
        var bend = ((from + to) / 2) + (RightOf(to - from) * 0.14f);
        var along = from == to ? Vector2.UnitX : Vector2.Normalize(to - bend);
        var tip = to - (along * 4);
        var neck = tip - (along * Math.Min(5 + (2.2f * halfWidth), Vector2.Distance(from, to) / 2));
        var side = RightOf(along) * halfWidth;
        var barb = RightOf(along) * (halfWidth + 3);
        string outward = $"M{Text(from)}Q{Text(bend + side)} {Text(neck + side)}";
        string head = $"L{Text(neck + barb)} {Text(tip)} {Text(neck - barb)} {Text(neck - side)}";
        return $"{outward}{head}Q{Text(bend - side)} {Text(from)}z";
    }

    /// <summary>The least balanced stations are named first, wherever a name covers no other.</summary>
    private static List<Place> Locate(
        IReadOnlyList<LightFlow> flows,
        Dictionary<string, Vector2> points,
        StationNames names
    )
    {
        var surpluses = flows
            .SelectMany(flow => new[] { (Station: flow.From, flow.Runs), (Station: flow.To, Runs: -flow.Runs) })
            .Where(end => points.ContainsKey(end.Station))
            .AggregateBy(end => end.Station, 0, (sum, end) => sum + end.Runs)
            .OrderByDescending(station => Math.Abs(station.Value))
            .ToList();
        float largest = Math.Max(1, Math.Abs(surpluses[0].Value));
        var taken = new List<Rectangle>();
        return surpluses.ConvertAll(station =>
        {
            var (x, y, radius) = (
                (int)points[station.Key].X,
                (int)points[station.Key].Y,
                3 + (int)(10 * MathF.Sqrt(Math.Abs(station.Value) / largest))
            );
            int width = 7 * names[station.Key].Length,
                centre = Math.Max(width / 2, Math.Min(x, Width - (width / 2)));
            Rectangle[] tried =
            [
                new(centre - (width / 2), y - radius - 16, width, 14),
                new(centre - (width / 2), y + radius + 1, width, 14),
            ];
            var label = Array.Find(tried, box => !taken.Exists(box.IntersectsWith));
            taken.AddRange(label, new(x - radius, y - radius, 2 * radius, 2 * radius));
            return new Place(
                names[station.Key],
                x,
                y,
                radius,
                station.Value,
                label.IsEmpty ? null : new Point(centre, label.Bottom - 3)
            );
        });
    }

    private static Vector2 RightOf(Vector2 direction) => new(-direction.Y, direction.X);

    private static string Text(Vector2 point) => Invariant($"{point.X:0.#},{point.Y:0.#}");

    public sealed record Arrow(LightFlow Flow, string Outline);

    /// <param name="Surplus">How many more locomotives leave light than arrive light.</param>
    public sealed record Place(string Name, int X, int Y, int Radius, int Surplus, Point? Label);
}
