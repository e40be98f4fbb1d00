using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>The first page, and any that the warnings, the uncovered orders and the changes run on to.</summary>
internal sealed class SummaryPages(Booklet booklet, PlanOverview overview)
{
    private const double LineHeight = 12.5;
    private const double Padding = 4;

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
        DrawTable(tables.Uncovered());
        if (plan.Changes is { } changes)
        {
            DrawTable(tables.Changes(changes));
        }

        DrawTable(overview.Locomotives());
    }

    private void DrawHeadlines()
    {
        const double Gap = 8, Height = 76;
        var headlines = overview.Headlines();
        double width = (Width - (Gap * (headlines.Count - 1))) / headlines.Count;
        foreach (var (index, (label, value, remark)) in headlines.Index())
        {
            double left = Page.Margin + (index * (width + Gap));
            Page.Fill(Palette.Shade, new XRect(left, top, width, Height));
            Page.Text(label, booklet.Strong, left + 9, top + 16, width - 14);
            Page.Text(TextOf(value), Page.WidthOf(TextOf(value), booklet.Title) < width - 14 ? booklet.Title : booklet.Heading, left + 9, top + 41);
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

        foreach (var (index, line) in items.SelectMany(item => Page.Wrap(CellText.Clean(item), booklet.Body, Width - 10).Index()))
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
        var rows = table.Rows.ConvertAll(row => Array.ConvertAll(row, TextOf));
        bool[] numeric = [.. table.Headers.Select((_, column) => table.Rows.Exists(row => row[column] is int or Distance or Share))];
        double[] widths = ShareOut([.. table.Headers.Select((header, column) =>
            (2 * Padding) + Math.Max(Page.WidthOf(header, booklet.Strong), rows.Max(row => Page.WidthOf(row[column], booklet.Body))))]);
        DrawRow(table.Headers, booklet.Strong, Palette.Ink);
        foreach (string[] row in rows)
        {
            if (MakeRoom(HeightOf(Lines(row, booklet.Body))))
            {
                DrawRow(table.Headers, booklet.Strong, Palette.Ink);
            }

            DrawRow(row, booklet.Body, Palette.FaintRule);
        }

        List<string>[] Lines(string[] cells, Lettering lettering) => [.. cells.Select((cell, column) => Page.Wrap(cell, lettering, widths[column] - (2 * Padding) + 0.1))];

        static double HeightOf(List<string>[] lines) => 3.5 + (10.5 * Math.Clamp(lines.Max(cell => cell.Count), 1, 40));

        void DrawRow(string[] cells, Lettering lettering, XColor rule)
        {
            var lines = Lines(cells, lettering);
            double left = Page.Margin;
            foreach (var (column, cell) in lines.Index())
            {
                foreach (var (index, line) in cell.Take(40).Index())
                {
                    Page.Text(line, lettering, numeric[column] ? left + widths[column] - Padding - Page.WidthOf(line, lettering) : left + Padding, top + 10 + (index * 10.5));
                }

                left += widths[column];
            }

            top += HeightOf(lines);
            Page.Line(rule, 0.6, Page.Margin, top, Page.Right, top);
        }
    }

    /// <summary>Spare room is shared equally. If there is too little, the widest columns wrap.</summary>
    private double[] ShareOut(double[] wanted)
    {
        double cap = wanted.Max();
        while (wanted.Sum(width => Math.Min(width, cap)) > Width)
        {
            cap *= 0.98;
        }

        double spare = (Width - wanted.Sum(width => Math.Min(width, cap))) / wanted.Length;
        return Array.ConvertAll(wanted, width => Math.Min(width, cap) + spare);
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

    private string TextOf(object? value) => value switch
    {
        int number => number.ToString("#,0", wording.Culture),
        Distance distance => distance.Km.ToString("#,0.0", wording.Culture),
        Share share => share.Fraction.ToString("0.0%", wording.Culture),
        WallTime time => Dates.Time(time, wording),
        _ => (string?)value ?? "",
    };
}
