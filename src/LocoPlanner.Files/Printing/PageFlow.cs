using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Puts headings, lists and tables one under another, and goes on to a new page when one is full.</summary>
internal sealed class PageFlow(Booklet booklet)
{
    private const double LineHeight = 12.5;

    private readonly Wording wording = booklet.Wording;
    private string? runningTitle;

    /// <summary>Where the next thing goes.</summary>
    public double Top { get; set; }

    public double Width => Page.Right - Page.Margin;

    private Page Page => booklet.Page;

    /// <summary>Starts a sheet on a new page. Its further pages repeat the title.</summary>
    public void Begin(string title, string subtitle, string corner = "")
    {
        booklet.AddPage();
        Page.Text(title, booklet.Title, Page.Margin, 58, Width - Page.WidthOf(corner, booklet.Aside) - 10);
        Page.TextBefore(corner, booklet.Aside, Page.Right, 58);
        Page.Text(subtitle, booklet.Subtitle, Page.Margin, 75, Width);
        (Top, runningTitle) = (84, title);
    }

    /// <returns>Whether that took a new page.</returns>
    public bool MakeRoom(double height)
    {
        if (Top + height <= Page.Bottom)
        {
            return false;
        }

        booklet.AddPage();
        Page.Text(runningTitle ?? "", booklet.Heading, Page.Margin, 44, Width);
        Top = 52;
        return true;
    }

    /// <param name="following">The height of what must stay on its page.</param>
    public void Heading(string heading, double following = 44)
    {
        MakeRoom(36 + following);
        Page.Text(heading, booklet.Heading, Page.Margin, Top + 28, Width);
        Top += 34;
    }

    public void Paragraph(string text, string bullet = "")
    {
        double indent = bullet.Length > 0 ? 10 : 0;
        foreach (var (index, line) in Page.Wrap(CellText.Clean(text), booklet.Body, Width - indent).Index())
        {
            MakeRoom(LineHeight);
            Top += LineHeight;
            Page.Text(index == 0 ? bullet : "", booklet.Aside, Page.Margin, Top - 2);
            Page.Text(line, booklet.Body, Page.Margin + indent, Top - 2);
        }
    }

    public void List(string heading, List<string> items)
    {
        if (items.Count > 0)
        {
            Heading(heading);
        }

        items.ForEach(item => Paragraph(item, "•"));
    }

    /// <summary>One with no rows is left out.</summary>
    public void Table(ReportTable table)
    {
        if (table.Rows.Count == 0)
        {
            return;
        }

        Heading(table.Name);
        var printed = new PrintedTable(table, table.Rows.ConvertAll(row => TextsOf(table, row)), Page);
        Top = printed.DrawHeader(Page, Top);
        for (int row = 0; row < table.Rows.Count; row++)
        {
            if (MakeRoom(printed.HeightOf(Page, row)))
            {
                Top = printed.DrawHeader(Page, Top);
            }

            Top = printed.DrawRow(Page, row, Top);
        }
    }

    public string TextOf(object? value) =>
        value switch
        {
            int number => number.ToString("#,0", wording.Culture),
            Distance distance => distance.Km.ToString("#,0.0", wording.Culture),
            Share share => share.Fraction.ToString("0.0%", wording.Culture),
            WallTime time => Dates.Time(time, wording),
            _ => wording.OrderName((string?)value),
        };

    private string[] TextsOf(ReportTable table, object?[] row)
    {
        if (!table.IsDiary || row[0] is not WallTime first)
        {
            return Array.ConvertAll(row, TextOf);
        }

        string when = $"{Dates.Day(DateOnly.FromDateTime(first.Local), wording)} {Dates.Clock(first)}";
        return
        [
            when,
            .. row.Skip(1).Select(cell => cell is WallTime time ? Dates.ClockAfter(first, time) : TextOf(cell)),
        ];
    }
}
