namespace LocoPlanner.Files;

/// <summary>Recognises a table that has the same stations along the top and down the side.</summary>
internal static class SquareLayout
{
    /// <summary>Whether two stations follow each other in this row as they do down the side below it.</summary>
    public static bool StartsAt(List<RawRow> rows, int index)
    {
        if (index + 2 >= rows.Count)
        {
            return false;
        }

        int side = Array.FindIndex(rows[index + 1].Cells, cell => cell.Length > 0);
        var (top, first, second) = (rows[index], rows[index + 1], rows[index + 2]);
        bool matches = first[side] != second[side] && top[side + 1] == first[side] && top[side + 2] == second[side];

        // A list of links with numbers for its stations could match by chance, but has no 0 or blank there.
        return matches && (first[side + 1] is "0" or "x" or "X" or "00:00" || CellText.IsBlank(first[side + 1]));
    }

    public static Table? Find(RawTable source, int mostTitleRows)
    {
        for (int index = 0; index < Math.Min(source.Rows.Count - 1, mostTitleRows); index++)
        {
            int side = Array.FindIndex(source.Rows[index + 1].Cells, cell => cell.Length > 0);
            var top = new HashSet<string>(
                source.Rows[index].Cells.Skip(side + 1).Where(cell => cell.Length > 0).Select(CellText.NameKey)
            );
            int below = source.Rows.Count - index - 1;
            if (top.Count < 2 || below > (2 * top.Count) + 2)
            {
                continue;
            }

            int shared = source
                .Rows.Skip(index + 1)
                .Select(row => CellText.NameKey(row[side]))
                .Distinct()
                .Count(top.Contains);
            if (shared >= 2 && shared * 3 >= Math.Max(top.Count, below) * 2)
            {
                return TableLayout.Cut(source, index, TableLayout.HeadersOf(source.Rows[index])) with
                {
                    IsSquare = true,
                };
            }
        }

        return null;
    }
}
