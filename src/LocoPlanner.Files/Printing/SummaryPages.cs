using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>The first page, and any that the warnings, the changes and the other tables run on to.</summary>
internal sealed class SummaryPages(Booklet booklet, PlanOverview overview)
{
    private const double LineHeight = 12.5;

    private readonly Wording wording = booklet.Wording;
    private readonly Plan plan = booklet.Report.Plan;
    private double top;

    private Page Page => booklet.Page;

    private double Width => Page.Right - Page.Margin;

    public void Draw()
    {
        booklet.AddPage();
        booklet.Bookmark(wording[$"Summary"]);
        Page.Text(booklet.Name, booklet.Title, Page.Margin, 58, Width);
        Page.Text(wording[$"Locomotive rosters, {overview.Period}"], booklet.Subtitle, Page.Margin, 76, Width);
        top = 94;
        DrawHeadlines();
        DrawTable(overview.Types());
        DrawList(wording[$"Warnings"], [.. plan.Warnings.Select(warning => wording[warning])]);
        DrawList(wording[$"Rules"], [.. overview.Rules()]);
        var tables = new PlanTables(booklet.Report);
        if (plan.Changes is { } changes)
        {
            DrawTable(tables.Changes(changes));
        }

        DrawTable(tables.Uncovered());
        DrawTable(tables.Outages());
        DrawTable(overview.Locomotives());
        DrawTable(tables.Substitutes());
    }

    private void DrawHeadlines()
    {
        const double Gap = 8,
            Height = 76;
        var headlines = overview.Headlines();
        double width = (Width - (Gap * (headlines.Count - 1))) / headlines.Count;
        foreach (var (index, (label, value, remark)) in headlines.Index())
        {
            double left = Page.Margin + (index * (width + Gap));
            Page.Fill(Palette.Shade, new XRect(left, top, width, Height));
            Page.Text(label, booklet.Strong, left + 9, top + 16, width - 14);
            Page.Text(
                TextOf(value),
                Page.WidthOf(TextOf(value), booklet.Title) < width - 14 ? booklet.Title : booklet.Heading,
                left + 9,
                top + 41
            );
            foreach (var (line, text) in Page.Wrap(remark, booklet.Small, width - 14).Take(2).Index())
            {
                Page.Text(text, booklet.Small, left + 9, top + 56 + (line * 10));
            }
        }

        top += Height;
    }

    private void DrawHeading(string heading)
    {
        MakeRoom(80);
        Page.Text(heading, booklet.Heading, Page.Margin, top + 30);
        top += 36;
    }

    private void DrawList(string heading, List<string> items)
    {
        if (items.Count > 0)
        {
            DrawHeading(heading);
        }

        var lines = items.SelectMany(item => Page.Wrap(CellText.Clean(item), booklet.Body, Width - 10).Index());
        foreach (var (index, line) in lines)
        {
            MakeRoom(LineHeight);
            top += LineHeight;
            Page.Text(index == 0 ? "•" : "", booklet.Aside, Page.Margin, top - 2);
            Page.Text(line, booklet.Body, Page.Margin + 10, top - 2);
        }
    }

    private void DrawTable(ReportTable table)
    {
        if (table.Rows.Count == 0)
        {
            return;
        }

        DrawHeading(table.Name);
        var printed = new PrintedTable(table, [.. table.Rows.Select(row => Array.ConvertAll(row, TextOf))], Page);
        top = printed.DrawHeader(Page, top);
        for (int row = 0; row < table.Rows.Count; row++)
        {
            if (MakeRoom(printed.HeightOf(Page, row)))
            {
                top = printed.DrawHeader(Page, top);
            }

            top = printed.DrawRow(Page, row, top);
        }
    }

    /// <returns>Whether that took a new page.</returns>
    private bool MakeRoom(double height)
    {
        if (top + height <= Page.Bottom)
        {
            return false;
        }

        booklet.AddPage();
        top = Page.Margin;
        return true;
    }

    private string TextOf(object? value) =>
        value switch
        {
            int number => number.ToString("#,0", wording.Culture),
            Distance distance => distance.Km.ToString("#,0.0", wording.Culture),
            Share share => share.Fraction.ToString("0.0%", wording.Culture),
            WallTime time => Dates.Time(time, wording),
            _ => (string?)value ?? "",
        };
}
