using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Collects the rows of an upload that are left out, and counts them in a warning for each cause.</summary>
internal sealed class LeftOutRows
{
    private const int MostNamed = 10;

    private readonly List<Entry> entries = [];
    private readonly HashSet<string> names = [];

    public IReadOnlyList<LeftOutRow> Rows =>
        [.. entries.Select(entry => new LeftOutRow(entry.Table.Place, entry.Row.Number, entry.Why))];

    public void Add(Table table, RawRow row, Message why)
    {
        entries.Add(new Entry(table, row, why));
        names.Add(Key(table.Kind, NameOf(table, row)));
    }

    public LeftOutRow? FirstOf(TableKind kind) =>
        entries.Find(entry => entry.Table.Kind == kind) is ({ } table, var row, var why)
            ? new LeftOutRow(table.Place, row.Number, why)
            : null;

    /// <summary>Whether an order or a locomotive of this name is among them.</summary>
    public bool Has(TableKind kind, string name) => names.Contains(Key(kind, name));

    public IEnumerable<Message> Counts() =>
        from entry in entries
        group entry by $"{entry.Table.Place}\n{entry.Why.Template}" into same
        let shown = Message.Some([.. same.Select(entry => Label(entry.Table, entry.Row))], MostNamed)
        let cause = Message.Of(
            $"{same.Count():# row is|# rows are} left out: {shown}. Row {same.First().Row.Number:0}: {same.First().Why}"
        )
        select new Problem(cause, same.First().Table.Place).ToMessage();

    /// <summary>A list of cancellations may repeat a train whose own row was never taken out.</summary>
    public void WarnOfLiveCopies(List<Table> tables, Findings findings)
    {
        var gone = entries
            .Where(entry => entry.Table.Kind == TableKind.Orders)
            .ToLookup(entry => RunOf(entry.Table, entry.Row));
        foreach (var table in tables.Where(table => gone.Count > 0 && table.Kind == TableKind.Orders))
        {
            foreach (var row in table.Rows)
            {
                if (gone[RunOf(table, row)].FirstOrDefault() is ({ } other, var copy, _))
                {
                    var cause = Message.Of(
                        $"""
                        This train is planned,
                        although it is also in {other.Place}, row {copy.Number:0}, which is left out.
                        """
                    );
                    findings.WarnOnce(new Problem(cause, table.Place, row.Number));
                }
            }
        }
    }

    private static string Key(TableKind? kind, string name) => $"{kind} {CellText.NameKey(name)}";

    private static string RunOf(Table table, RawRow row) =>
        string.Join(
            '\n',
            row[table[Field.OrderId]],
            row[table[Field.From]],
            row[table[Field.DepartureDate]],
            row[table[Field.Departure]]
        );

    private static string NameOf(Table table, RawRow row) => row[Math.Max(table[Field.OrderId], table[Field.LocoId])];

    private static string Label(Table table, RawRow row) =>
        NameOf(table, row) is { Length: > 0 } name ? CellText.Excerpt(name) : $"#{row.Number}";

    private sealed record Entry(Table Table, RawRow Row, Message Why);
}
