using System.Text.Json;
using System.Xml.Linq;
using LocoPlanner.Planning;

namespace LocoPlanner.Benchmarks;

/// <summary>Draws pivots against arcs with their fitted curves: a panel for each algorithm and start.</summary>
internal static class PaperCurves
{
    private const int PanelWidth = 300;
    private const int PanelHeight = 210;
    private const int PlotWidth = 220;
    private const int PlotHeight = 120;
    private const int Columns = 3;
    private const int Top = 30;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#24568f", "#b35c00"];

    /// <summary>Arguments: the SVG file to write, then for each tie rule a JSON file of trials.</summary>
    public static bool Run(string[] arguments)
    {
        if (arguments.Length != 1 + PlanSettings.TieRules.Count)
        {
            Console.Error.WriteLine("Name the SVG file to write, and a file of trials for each tie rule.");
            return false;
        }

        var byRule = Array.ConvertAll(arguments[1..], path =>
            JsonSerializer.Deserialize<TrialResult[]>(File.ReadAllText(path), JsonSerializerOptions.Web)!
        );
        var cells = Experiment.PaperStarts.SelectMany(_ => Experiment.PaperAlgorithms, (start, name) => (start, name));
        XElement[] panels = [.. cells.Select((cell, place) => Panel(place, cell.start, cell.name, byRule))];
        var (width, height) = (Columns * PanelWidth, Top + (panels.Length / Columns * PanelHeight));
        var figure = Element(
            "svg",
            ("viewBox", $"0 0 {width} {height}"),
            ("font-family", "sans-serif"),
            ("font-size", 11)
        );
        figure.Add(
            Element("rect", ("width", width), ("height", height), ("fill", "white")),
            Text(10, 18, "Pivots against arcs m, with the least-squares curve. Tie rule:"),
            PlanSettings.TieRules.Select((rule, index) => Text(360 + (90 * index), 18, $"● {rule}", Colours[index])),
            panels
        );
        figure.Save(arguments[0]);
        return true;
    }

    private static XElement Panel(int place, string start, string algorithm, TrialResult[][] byRule)
    {
        var series = Array.ConvertAll(byRule, trials =>
            trials
                .Where(trial => trial.Start == start && trial.Algorithm == algorithm)
                .Select(trial => (Arcs: (double)trial.Arcs, Pivots: (double)trial.Pivots))
                .ToArray()
        );
        var all = series.SelectMany(points => points).ToList();
        var (fewestArcs, mostArcs) = (all.Min(point => point.Arcs), all.Max(point => point.Arcs));
        var (right, top) = (RoundUp(mostArcs), RoundUp(all.Max(point => point.Pivots)));
        var (left, bottom) = ((place % Columns * PanelWidth) + 60, Top + (place / Columns * PanelHeight) + 180);
        var panel = Element("g", ("transform", $"translate({left} {bottom})"));
        panel.Add(
            Text(0, -PlotHeight - 42, $"{algorithm}, {start} start"),
            Element("path", ("d", $"M0 {-PlotHeight}V0H{PlotWidth}"), ("fill", "none"), ("stroke", "#888")),
            Text(-5, 4 - PlotHeight, $"{top:N0}", anchor: "end"),
            Text(-5, 12, "0", anchor: "end"),
            Text(PlotWidth, 14, $"{right:N0} arcs", anchor: "end")
        );
        foreach (var (rule, points) in series.Index())
        {
            var curve = PowerCurve.Fit(points);
            var along = Enumerable.Range(0, 21).Select(step => fewestArcs + ((mostArcs - fewestArcs) * step / 20));
            string line = string.Join(' ', along.Select(arcs => $"{X(arcs)},{Y(curve.At(arcs))}"));
            string formula = $"{curve.A:N0} {(curve.B < 0 ? '−' : '+')} {Math.Abs(curve.B):G3} · m^{curve.C:0.00}";
            Console.WriteLine($"{start, -8}{algorithm, -22}{PlanSettings.TieRules[rule], -17}{formula}");
            panel.Add(
                Text(0, -PlotHeight - 26 + (14 * rule), formula, Colours[rule]),
                Element("polyline", ("points", line), ("fill", "none"), ("stroke", Colours[rule])),
                points.Select(point =>
                    Element(
                        "circle",
                        ("cx", X(point.Arcs)),
                        ("cy", Y(point.Pivots)),
                        ("r", 2.5),
                        ("fill", Colours[rule])
                    )
                )
            );
        }

        return panel;

        double X(double arcs) => Math.Round(PlotWidth * arcs / right, 1);

        double Y(double pivots) => Math.Round(-PlotHeight * pivots / top, 1);
    }

    /// <summary>To one significant figure.</summary>
    private static double RoundUp(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Ceiling(value / unit) * unit;
    }

    private static XElement Text(int x, int y, string text, string colour = "#222", string anchor = "start")
    {
        var element = Element("text", ("x", x), ("y", y), ("fill", colour), ("text-anchor", anchor));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
