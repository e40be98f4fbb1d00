using System.Buffers.Binary;

namespace LocoPlanner.Testing;

/// <summary>Reads the changes to a page that Blazor sends. Its RenderBatchWriter defines the format.</summary>
/// <remarks>The last five numbers say where the tables begin: diffs, frames, two of disposals, and texts.</remarks>
internal sealed class RenderBatch(byte[] bytes)
{
    private const int EditSize = 16;
    private const int FrameSize = 20;

    public enum EditKind
    {
        Insert = 1,
        Remove,
        SetAttribute,
        RemoveAttribute,
        SetText,
        StepIn,
        StepOut,
        SetMarkup,
        Move,
        EndOfMoves,
    }

    public enum FrameKind
    {
        Element = 1,
        Text,
        Attribute,
        Component,
        Region,
        ElementReference,
        ComponentReference,
        Markup,
    }

    public IEnumerable<(int Component, IEnumerable<Edit> Edits)> Diffs =>
        from place in Rows(TableAt(0), sizeof(int))
        let diff = NumberAt(place)
        select (NumberAt(diff), Rows(diff + 4, EditSize).Select(EditAt));

    public IEnumerable<int> DisposedComponents => Rows(TableAt(2), sizeof(int)).Select(NumberAt);

    public Frame FrameAt(int index)
    {
        int place = TableAt(1) + 4 + (index * FrameSize);
        var (kind, first, second) = ((FrameKind)NumberAt(place), NumberAt(place + 4), NumberAt(place + 8));
        return kind switch
        {
            FrameKind.Element => new(kind, Length: first, Name: TextOf(second)),
            FrameKind.Component => new(kind, Length: first, Id: second),
            FrameKind.Region => new(kind, Length: first),
            FrameKind.Attribute => new(kind, Name: TextOf(first), Text: TextOf(second), Id: NumberAt(place + 12)),
            FrameKind.Text or FrameKind.Markup or FrameKind.ElementReference => new(kind, Text: TextOf(first)),
            _ => new(kind),
        };
    }

    private Edit EditAt(int place) =>
        new((EditKind)NumberAt(place), NumberAt(place + 4), NumberAt(place + 8), TextOf(NumberAt(place + 12)));

    private int TableAt(int table) => NumberAt(bytes.Length - 20 + (4 * table));

    private IEnumerable<int> Rows(int table, int size) =>
        Enumerable.Range(0, NumberAt(table)).Select(row => table + 4 + (row * size));

    private int NumberAt(int place) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(place));

    private string? TextOf(int index)
    {
        if (index < 0)
        {
            return null;
        }

        int place = NumberAt(TableAt(4) + (4 * index));
        using var reader = new BinaryReader(new MemoryStream(bytes, place, bytes.Length - place));
        return reader.ReadString();
    }

    /// <param name="Target">A frame's index or, for a move, the child's new position.</param>
    public readonly record struct Edit(EditKind Kind, int Child, int Target, string? RemovedAttribute);

    /// <param name="Length">The number of frames that it takes with all that is in it.</param>
    /// <param name="Id">Of a component, or of an attribute's event handler.</param>
    public readonly record struct Frame(
        FrameKind Kind,
        int Length = 1,
        string? Name = null,
        string? Text = null,
        int Id = 0
    );
}
