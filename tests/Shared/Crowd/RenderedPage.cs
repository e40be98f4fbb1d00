using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using static LocoPlanner.Testing.RenderBatch;

namespace LocoPlanner.Testing;

/// <summary>The document that a circuit's render batches build.</summary>
/// <remarks>
/// A component is an element of its own, and static markup stays text. An event's attribute holds its handler's id.
/// </remarks>
internal sealed class RenderedPage
{
    private readonly IDocument document = new HtmlParser().ParseDocument("");
    private readonly Dictionary<int, IElement> components = [];

    public IElement Body => document.Body!;

    public void AddRoot(int component) => Body.AppendChild(NewComponent(component));

    public void Apply(RenderBatch batch)
    {
        foreach (var (component, edits) in batch.Diffs)
        {
            Apply(batch, components[component], edits);
        }

        foreach (int component in batch.DisposedComponents)
        {
            components.Remove(component);
        }
    }

    private static void SetAttribute(IElement element, Frame frame) =>
        element.SetAttribute(frame.Name!, frame.Id == 0 ? frame.Text ?? "" : $"{frame.Id}");

    /// <summary>The moves of one list happen at once.</summary>
    private static void Move(INode parent, List<Edit> moves)
    {
        INode[] before = [.. parent.ChildNodes];
        INode[] after = [.. before];
        moves.ForEach(move => after[move.Target] = before[move.Child]);
        Array.ForEach(after, child => parent.AppendChild(child));
        moves.Clear();
    }

    private void Apply(RenderBatch batch, INode parent, IEnumerable<Edit> edits)
    {
        var moves = new List<Edit>();
        foreach (var edit in edits)
        {
            var child = edit.Child < parent.ChildNodes.Length ? parent.ChildNodes[edit.Child] : null!;
            switch (edit.Kind)
            {
                case EditKind.Insert:
                    Insert(batch, edit.Target, (IElement)parent, before: child);
                    break;
                case EditKind.Remove:
                    parent.RemoveChild(child);
                    break;
                case EditKind.SetAttribute:
                    SetAttribute((IElement)child, batch.FrameAt(edit.Target));
                    break;
                case EditKind.RemoveAttribute:
                    ((IElement)child).RemoveAttribute(edit.RemovedAttribute!);
                    break;
                case EditKind.SetText or EditKind.SetMarkup:
                    child.TextContent = batch.FrameAt(edit.Target).Text!;
                    break;
                case EditKind.StepIn:
                    parent = child;
                    break;
                case EditKind.StepOut:
                    parent = parent.Parent!;
                    break;
                case EditKind.Move:
                    moves.Add(edit);
                    break;
                case EditKind.EndOfMoves:
                    Move(parent, moves);
                    break;
                default:
                    throw new InvalidDataException($"Blazor has sent an edit of the unknown kind {edit.Kind}.");
            }
        }
    }

    /// <summary>Returns the index of the frame that follows.</summary>
    private int Insert(RenderBatch batch, int index, IElement parent, INode? before)
    {
        var frame = batch.FrameAt(index);
        switch (frame.Kind)
        {
            case FrameKind.Element:
                var element = document.CreateElement(frame.Name!);
                InsertContent(element, before: null);
                parent.InsertBefore(element, before);
                break;
            case FrameKind.Region:
                InsertContent(parent, before);
                break;
            case FrameKind.Component:
                parent.InsertBefore(NewComponent(frame.Id), before);
                break;
            case FrameKind.Text or FrameKind.Markup:
                parent.InsertBefore(document.CreateTextNode(frame.Text!), before);
                break;
            case FrameKind.Attribute:
                SetAttribute(parent, frame);
                break;
            case FrameKind.ElementReference:
                parent.SetAttribute("ref", frame.Text);
                break;
        }

        return index + frame.Length;

        void InsertContent(IElement into, INode? before)
        {
            for (int next = index + 1; next < index + frame.Length; )
            {
                next = Insert(batch, next, into, before);
            }
        }
    }

    private IElement NewComponent(int id) => components[id] = document.CreateElement("blazor-component");
}
