using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace LocoPlanner.Testing;

/// <summary>Stands in for a page's scripts, as far as the server hears of them. All others just succeed.</summary>
internal sealed class PageScripts(Circuit circuit, HttpClient http)
{
    /// <summary>Of a scrolled list, in pixels. It decides how many rows the server renders.</summary>
    private const int ListHeight = 600;

    /// <summary>Each script that was opened on an element, with the component that it tells of the planner.</summary>
    private readonly ConcurrentDictionary<long, (string Element, long Component)> opened = new();
    private long objects;

    public enum Result
    {
        Value,
        ObjectReference,
    }

    /// <summary>The .NET object that takes events.</summary>
    public long Renderer { get; private set; }

    public async Task<object?> RunAsync(string name, JsonArray values, Result wanted, long target)
    {
        long created = Interlocked.Increment(ref objects);
        switch (name)
        {
            case "Blazor._internal.attachWebRendererInterop":
                Renderer = IdOf(values[1]);
                break;
            case "Blazor._internal.Virtualize.init":
                await circuit.CallAsync(IdOf(values[0]), "OnSpacerBeforeVisible", 0, 0, ListHeight);
                break;
            case "mudpopoverHelper.countProviders":
                return 1;
            case "open":
                opened[created] = ((string)values[1]!["__internalId"]!, IdOf(values[2]));
                break;
            case "call" when (string?)values[0] == "show":
                await ShowDiagramAsync(opened[target], source: (string)values[1]![0]!);
                break;
        }

        return wanted == Result.ObjectReference ? new { __jsObjectId = created } : null;
    }

    private static long IdOf(JsonNode? reference) => (long)reference!["__dotNetObject"]!;

    /// <summary>Marks the diagram as ready as its script does, and notes whom to tell of a choice.</summary>
    private async Task ShowDiagramAsync((string Element, long Component) script, string source)
    {
        byte[] diagram = await http.GetByteArrayAsync(source);
        Assert.True(diagram.AsSpan().IndexOf("\"legs\":["u8) > 0, $"{source} has no legs.");
        await circuit.ChangeAsync(page =>
        {
            var element = page.QuerySelector($"[ref='{script.Element}']");
            element?.SetAttribute("data-ready", source);
            element?.SetAttribute("data-component", $"{script.Component}");
        });
    }
}
