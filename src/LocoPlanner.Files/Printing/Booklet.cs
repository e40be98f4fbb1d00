using System.Text;
using LocoPlanner.Planning;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>A PDF being written page by page, with its footers, bookmarks and letterings.</summary>
internal sealed class Booklet(PlanReport report) : IDisposable
{
    private readonly PdfDocument document = new();
    private readonly SortedSet<Rune> lacking = [];
    private readonly Lettering caution = new(9, Palette.Caution, bold: true);
    private readonly string? issue = report.Issue?.Describe(report.Wording, report.Plan.Settings.TimeZone);
    private Page? current;

    public Lettering Title { get; } = new(20, Palette.Ink, bold: true);

    public Lettering Heading { get; } = new(12, Palette.Ink, bold: true);

    public Lettering Subtitle { get; } = new(10.5, Palette.Muted);

    public Lettering Body { get; } = new(8.5, Palette.Text);

    public Lettering Strong { get; } = new(8.5, Palette.Text, bold: true);

    public Lettering Aside { get; } = new(8.5, Palette.Muted);

    public Lettering Small { get; } = new(7.5, Palette.Muted);

    public ILookup<string, OutageBand> Outages { get; } = OutageBand.ByLocomotive(report.Month, report.Plan);

    public PlanExcerpt Excerpt { get; } = new(report);

    public PlanReport Report => report;

    public Wording Wording => report.Wording;

    /// <summary>The title, on one line whatever the user typed.</summary>
    public string Name { get; } = CellText.Clean(report.Title);

    public Page Page => current!;

    public bool IsEmpty => document.PageCount == 0;

    /// <summary>What the pages could not show. It is complete once the booklet is saved.</summary>
    public IReadOnlyList<Message> Warnings => lacking.Count == 0 ? [] : [LackingLetters(lacking)];

    public Page AddPage(PageSize size = PageSize.A4, PageOrientation orientation = PageOrientation.Portrait)
    {
        ClosePage();
        var paper = document.AddPage();
        (paper.Size, paper.Orientation) = (size, orientation);
        current = new Page(paper);
        DrawIssue();
        return current;
    }

    /// <summary>Marks the current page.</summary>
    public PdfOutline Bookmark(string title, PdfOutline? parent = null) =>
        (parent?.Outlines ?? document.Outlines).Add(title, document.Pages[document.PageCount - 1]);

    public void Save(MemoryStream output)
    {
        ClosePage();
        (document.Info.Title, document.Info.Creator, document.Language) = (Name, "LocoPlanner", Wording.Culture.Name);
        document.Options.CompressContentStreams = true;
        document.Save(output);
    }

    public void Dispose()
    {
        current?.Dispose();
        document.Dispose();
    }

    private static Message LackingLetters(IEnumerable<Rune> letters)
    {
        string mark = $"{Lettering.StandIn}";
        var codes = Message.Some([.. letters.Select(letter => $"U+{letter.Value:X4}")], 6);
        return Message.Of($"The PDF's font lacks some letters, which are printed as “{mark}”: {codes}.");
    }

    /// <summary>A long name gives way to the revision and the time.</summary>
    private void DrawIssue()
    {
        double baseline = Page.Bottom + 20;
        string rest = issue is null ? "" : $" · {issue}";
        double room = Page.Right - Page.Margin - 60 - Page.WidthOf(rest, Small);
        Page.Text(Page.Fit($"LocoPlanner · {Name}", Small, room) + rest, Small, Page.Margin, baseline);
        Page.TextBefore(Wording[$"Page {document.PageCount}"], Small, Page.Right, baseline);
        if (report.Issue?.Caution(Wording)?.ToUpper(Wording.Culture) is { } word)
        {
            double width = Page.WidthOf(word, caution) + 14;
            Page.Box(Palette.Caution, Palette.Paper, new XRect(Page.Right - width, 17, width, 15));
            Page.TextBefore(word, caution, Page.Right - 7, 27.8);
        }
    }

    private void ClosePage()
    {
        if (current is { Lacking.Count: > 0 })
        {
            lacking.UnionWith(current.Lacking);
            string warning = Wording[LackingLetters(current.Lacking)];
            current.Text(warning, Small, Page.Margin, current.Bottom + 30, current.Right - Page.Margin);
        }

        current?.Dispose();
        current = null;
    }
}
