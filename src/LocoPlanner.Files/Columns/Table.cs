namespace LocoPlanner.Files;

/// <summary>
/// A table whose header row has been found, and whose kind and columns are known as far as they can be.
/// </summary>
/// <param name="Rows">The data alone, without titles, units and totals.</param>
internal sealed record Table(RawTable Source, RawRow HeaderRow, Header[] Headers, List<RawRow> Rows)
{
    private const int PreviewRows = 5;

    /// <summary>Null for a square table, and for one that was not recognised.</summary>
    public Schema? Schema { get; init; }

    /// <summary>It has stations along the top and down the side.</summary>
    public bool IsSquare { get; init; }

    public Dictionary<Field, int> Columns { get; private init; } = [];

    /// <summary>The fields that the user has ruled on.</summary>
    public IReadOnlySet<Field> Chosen { get; init; } = new HashSet<Field>();

    /// <summary>The fields that have no column or several, with the columns to choose from.</summary>
    public List<(Field Field, List<int> Candidates, bool AreRivals)> Doubts { get; } = [];

    public TableKind? Kind => IsSquare ? TableKind.Links : Schema?.Kind;

    /// <summary>Its rows are trains that run on several days.</summary>
    public bool Repeats => KeptFields.Calendar.Concat(KeptFields.Weekdays).Any(Columns.ContainsKey);

    public string Place => Source.Place;

    /// <summary>The field's column, or -1.</summary>
    public int this[Field field] => Columns.GetValueOrDefault(field, -1);

    /// <summary>The columns that hold something, but no field.</summary>
    public int[] UnusedColumns() =>
        [
            .. Enumerable
                .Range(0, Headers.Length)
                .Where(column => !Columns.ContainsValue(column) && Rows.Exists(row => row[column].Length > 0)),
        ];

    /// <summary>The same table with one more column, which is empty, unless it already has the field.</summary>
    public Table WithColumn(Field field, string header)
    {
        if (this[field] >= 0)
        {
            return this;
        }

        // Cells beyond the header stay beyond it, so that they are still reported.
        int width = Headers.Length;
        return this with
        {
            Headers = [.. Headers, new Header(header)],
            Columns = new(Columns) { [field] = width },
            Rows = Rows.ConvertAll(row =>
                row.Cells.Length > width ? row with { Cells = [.. row.Cells[..width], "", .. row.Cells[width..]] } : row
            ),
        };
    }

    public TableReport Report()
    {
        string?[] fields = new string?[Headers.Length];
        foreach (var (field, column) in Columns)
        {
            fields[column] = field.Name;
        }

        return new TableReport(
            Source.File,
            Source.Sheet,
            Kind,
            Rows.Count,
            Array.ConvertAll(Headers, header => header.Text),
            fields,
            [
                .. Rows.Take(PreviewRows)
                    .Select(row => Headers.Select((_, column) => CellText.Excerpt(row[column])).ToArray()),
            ]
        )
        {
            Place = Place,
        };
    }
}
