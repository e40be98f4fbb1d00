namespace LocoPlanner.App;

/// <summary>What a page that edits through the diagram hears from it.</summary>
public interface IDiagramListener
{
    void Choose(Choice? choice);

    /// <summary>A letter was typed on what is chosen.</summary>
    Task PressAsync(string key);

    /// <summary>The chosen train is being dragged.</summary>
    Task LiftAsync(bool isSwap);

    Task AimAsync(string? locomotive);

    /// <param name="locomotive">Null puts the train back.</param>
    Task DropAsync(string? locomotive);

    Task ReverseAsync(bool isRedo);
}

/// <summary>What a row says to a train that is being carried.</summary>
public sealed record RowOffer(string Locomotive, string Tone, string Text);
