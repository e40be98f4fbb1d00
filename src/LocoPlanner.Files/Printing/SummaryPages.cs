using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>The first page, and any that the warnings, the changes and the other tables run on to.</summary>
internal sealed class SummaryPages(Booklet booklet)
{
    private readonly Wording wording = booklet.Wording;
    private readonly Plan plan = booklet.Report.Plan;
    private readonly PageFlow flow = new(booklet);

    private Page Page => booklet.Page;

    public void Draw()
    {
        var overview = new PlanOverview(booklet.Report);
        var tables = new PlanTables(booklet.Report, booklet.Excerpt);
        Begin();
        DrawHeadlines(overview.Headlines());
        flow.Table(overview.Types());
        flow.List(wording[$"Warnings"], [.. plan.Warnings.Select(warning => wording[warning])]);
        flow.List(wording[$"Rules"], [.. overview.Rules()]);
        flow.Table(tables.Changes(plan.Changes ?? new()));
        flow.Table(tables.Uncovered());
        flow.Table(tables.Outages());
        flow.Table(overview.Locomotives());
        flow.Table(tables.Shifts());
        flow.Table(tables.Substitutes());
    }

    /// <summary>For a part of the plan: its changes and uncovered orders, or else that it is empty.</summary>
    public void DrawRemarks()
    {
        var tables = new PlanTables(booklet.Report, booklet.Excerpt);
        ReportTable[] remarks = [tables.Changes(plan.Changes ?? new()), tables.Uncovered(), tables.Shifts()];
        if (remarks.Any(table => table.Rows.Count > 0))
        {
            Begin();
            Array.ForEach(remarks, flow.Table);
        }
        else if (booklet.IsEmpty)
        {
            Begin();
            flow.Paragraph(wording[$"Nothing is planned on these days."]);
        }
    }

    private void Begin()
    {
        flow.Begin(booklet.Name, wording[$"Locomotive rosters, {booklet.Excerpt.Describe()}"]);
        booklet.Bookmark(wording[$"Summary"]);
    }

    private void DrawHeadlines(List<(string Label, object? Value, string Remark)> headlines)
    {
        const double Gap = 8;
        double top = flow.Top + 10;
        double width = (flow.Width - (Gap * (headlines.Count - 1))) / headlines.Count;
        double room = width - 14;
        var remarks = headlines.ConvertAll(each => Page.Wrap(each.Remark, booklet.Small, room).Take(3).ToList());
        double height = 56 + (10 * Math.Max(2, remarks.Max(lines => lines.Count)));
        double widest = headlines.Max(each => Page.WidthOf(flow.TextOf(each.Value), booklet.Title));
        var figure = new Lettering(
            Math.Floor(booklet.Title.Size * Math.Min(1, (room - 2) / widest)),
            Palette.Ink,
            bold: true
        );
        foreach (var (index, (label, value, _)) in headlines.Index())
        {
            double left = Page.Margin + (index * (width + Gap));
            Page.Fill(Palette.Shade, new XRect(left, top, width, height));
            Page.Text(label, booklet.Strong, left + 9, top + 16, room);
            Page.Text(flow.TextOf(value), figure, left + 9, top + 41);
            foreach (var (line, text) in remarks[index].Index())
            {
                Page.Text(text, booklet.Small, left + 9, top + 56 + (line * 10));
            }
        }

        flow.Top = top + height;
    }
}
