using LocoPlanner.Planning;
using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>
/// A table fitted to the width of a page. Its lettering shrinks before any cell wraps, and remarks go under their rows.
/// </summary>
internal sealed class PrintedTable
{
    private const double Padding = 3.5;
    private const double LineHeight = 10.5;
    private const double LargestSize = 8.5;
    private const double SmallestSize = 7;
    private const int MostLines = 25;

    private readonly ReportTable table;
    private readonly List<string[]> rows;
    private readonly bool[] numeric;
    private readonly double[] widths;
    private readonly Lettering body,
        strong,
        aside;

    /// <param name="rows">The table's cells as text.</param>
    public PrintedTable(ReportTable table, List<string[]> rows, Page page)
    {
        (this.table, this.rows) = (table, rows);
        int[] columns = [.. Enumerable.Range(0, table.Headers.Length - (table.EndsInRemarks ? 1 : 0))];
        numeric = Array.ConvertAll(columns, column =>
            table.Rows.Exists(row => row[column] is int or Distance or Share)
        );

        (body, strong) = (new(LargestSize, Palette.Text), new(LargestSize, Palette.Text, bold: true));
        double[] wanted = Array.ConvertAll(columns, column =>
            Math.Max(page.WidthOf(table.Headers[column], strong), rows.Max(row => page.WidthOf(row[column], body)))
        );
        double room = page.Right - Page.Margin - (2 * Padding * columns.Length);
        double size = Math.Clamp(Math.Floor(10 * LargestSize * room / wanted.Sum()) / 10, SmallestSize, LargestSize);
        (body, strong, aside) = (
            new(size, Palette.Text),
            new(size, Palette.Text, bold: true),
            new(size, Palette.Muted)
        );
        widths = ShareOut(Array.ConvertAll(wanted, width => width * size / LargestSize), room);
    }

    public double HeightOf(Page page, int row) => HeightOf(Lines(page, rows[row], body), Remark(page, row));

    /// <returns>Where it ends.</returns>
    public double DrawHeader(Page page, double top) =>
        Draw(page, Lines(page, table.Headers, strong), [], strong, Palette.Ink, top);

    /// <returns>Where it ends.</returns>
    public double DrawRow(Page page, int row, double top) =>
        Draw(
            page,
            Lines(page, rows[row], body),
            Remark(page, row),
            body,
            EndsADay(row) ? Palette.Muted : Palette.FaintRule,
            top
        );

    private bool EndsADay(int row) =>
        table.IsDiary
        && table.Rows[row][0] is WallTime time
        && table.Rows.ElementAtOrDefault(row + 1)?[0] is WallTime next
        && next.Local.Date != time.Local.Date;

    private double Draw(
        Page page,
        List<string>[] cells,
        List<string> remark,
        Lettering lettering,
        XColor rule,
        double top
    )
    {
        double left = Page.Margin + Padding,
            bottom = top + HeightOf(cells, remark);
        foreach (var (column, lines) in cells.Index())
        {
            foreach (var (index, line) in lines.Index())
            {
                page.Text(
                    line,
                    lettering,
                    numeric[column] ? left + widths[column] - page.WidthOf(line, lettering) : left,
                    top + 10 + (index * LineHeight)
                );
            }

            left += widths[column] + (2 * Padding);
        }

        foreach (var (index, line) in remark.Index())
        {
            page.Text(line, aside, RemarkLeft, bottom - 4 - ((remark.Count - 1 - index) * LineHeight));
        }

        page.Line(rule, 0.6, Page.Margin, bottom, page.Right, bottom);
        return bottom;
    }

    private double RemarkLeft => Page.Margin + widths[0] + (3 * Padding);

    private List<string> Remark(Page page, int row) =>
        table.EndsInRemarks ? [.. page.Wrap(rows[row][^1], aside, page.Right - RemarkLeft).Take(MostLines)] : [];

    private List<string>[] Lines(Page page, string[] cells, Lettering lettering) =>
        [
            .. widths.Select(
                (width, column) => page.Wrap(cells[column], lettering, width + 0.1).Take(MostLines).ToList()
            ),
        ];

    private static double HeightOf(List<string>[] cells, List<string> remark) =>
        3.5 + (LineHeight * (Math.Max(1, cells.Max(lines => lines.Count)) + remark.Count));

    /// <summary>Spare room is shared equally. If there is too little, the widest columns wrap.</summary>
    private static double[] ShareOut(double[] wanted, double room)
    {
        double cap = wanted.Max();
        while (wanted.Sum(width => Math.Min(width, cap)) > room)
        {
            cap *= 0.98;
        }

        double spare = (room - wanted.Sum(width => Math.Min(width, cap))) / wanted.Length;
        return Array.ConvertAll(wanted, width => Math.Min(width, cap) + spare);
    }
}
