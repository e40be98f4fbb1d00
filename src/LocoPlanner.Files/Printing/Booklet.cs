using PdfSharp;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>A PDF being written page by page, with its footers, bookmarks and letterings.</summary>
internal sealed class Booklet(PlanReport report) : IDisposable
{
    private readonly PdfDocument document = new();
    private Page? current;

    public Lettering Title { get; } = new(20, Palette.Ink, bold: true);

    public Lettering Heading { get; } = new(12, Palette.Ink, bold: true);

    public Lettering Subtitle { get; } = new(10.5, Palette.Muted);

    public Lettering Body { get; } = new(8.5, Palette.Text);

    public Lettering Strong { get; } = new(8.5, Palette.Text, bold: true);

    public Lettering Aside { get; } = new(8.5, Palette.Muted);

    public Lettering Small { get; } = new(7.5, Palette.Muted);

    public ILookup<string, OutageBand> Outages { get; } = OutageBand.ByLocomotive(report.Month, report.Plan);

    public PlanReport Report => report;

    public Wording Wording => report.Wording;

    /// <summary>The title, on one line whatever the user typed.</summary>
    public string Name { get; } = CellText.Clean(report.Title);

    public Page Page => current!;

    public Page AddPage(PageSize size = PageSize.A4, PageOrientation orientation = PageOrientation.Portrait)
    {
        current?.Dispose();
        var paper = document.AddPage();
        (paper.Size, paper.Orientation) = (size, orientation);
        current = new Page(paper);
        current.Text(
            $"LocoPlanner · {Name}",
            Small,
            Page.Margin,
            current.Bottom + 20,
            current.Right - Page.Margin - 60
        );
        current.TextBefore(Wording[$"Page {document.PageCount}"], Small, current.Right, current.Bottom + 20);
        return current;
    }

    /// <summary>Marks the current page.</summary>
    public PdfOutline Bookmark(string title, PdfOutline? parent = null) =>
        (parent?.Outlines ?? document.Outlines).Add(title, document.Pages[document.PageCount - 1]);

    public void Save(MemoryStream output)
    {
        current?.Dispose();
        current = null;
        (document.Info.Title, document.Info.Creator, document.Language) = (Name, "LocoPlanner", Wording.Culture.Name);
        document.Options.CompressContentStreams = true;
        document.Save(output);
    }

    public void Dispose()
    {
        current?.Dispose();
        document.Dispose();
    }
}
