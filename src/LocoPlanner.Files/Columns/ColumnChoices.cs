using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What the user has said about columns, now or at an earlier upload.</summary>
internal sealed class ColumnChoices
{
    private readonly Dictionary<string, string> chosen = [];
    private readonly Dictionary<string, string> remembered = [];

    public ColumnChoices(ReadOptions options, Findings findings)
    {
        foreach (var (field, header) in options.Columns)
        {
            string name = field.Trim().ToLowerInvariant();
            if (
                Array.Exists(Schema.All, schema =>
                    Array.Exists(KeptFields.With(schema), known => Names(name, schema, known))
                )
            )
            {
                chosen[name] = CellText.Clean(header);
            }
            else
            {
                string fields = string.Join(
                    ", ",
                    Schema.All.SelectMany(KeptFields.With).Select(known => known.Name).Distinct()
                );
                findings.Refuse(Message.Of($"There is no field “{CellText.Excerpt(field)}”. Choose from: {fields}."));
            }
        }

        foreach (var (header, field) in options.RememberedColumns)
        {
            remembered[Key(CellText.Clean(header))] = field;
        }
    }

    /// <summary>
    /// The column chosen for a field, -1 if the user wants none, or null if no choice applies to these headers.
    /// </summary>
    public int? ColumnOf(Schema schema, Field field, Header[] headers)
    {
        if (
            !chosen.TryGetValue($"{schema.Name}.{field.Name}", out string? header)
            && !chosen.TryGetValue(field.Name, out header)
        )
        {
            return null;
        }

        // Leaving out the orders' types must not make a service one for every type.
        if (header.Length == 0 && field == ServiceFields.Types && !chosen.ContainsKey($"{schema.Name}.{field.Name}"))
        {
            return null;
        }

        bool isNeeded = schema.Required.Contains(field) && !KeptFields.CanBeMadeUp(schema, field);
        return header.Length == 0 ? (isNeeded ? null : -1)
            : Find(header, headers) is var column and >= 0 ? column
            : null;
    }

    public bool Remembers(Schema schema, Field field, Header header) =>
        remembered.Count > 0
        && remembered.TryGetValue(Key(header.Text), out string? name)
        && Names(name, schema, field);

    /// <summary>Whether any choice, now or earlier, is about this header.</summary>
    public bool Mentions(Header header) =>
        chosen.Count + remembered.Count > 0
        && Key(header.Text) is var key
        && (remembered.ContainsKey(key) || chosen.Values.Any(other => Key(other) == key));

    /// <summary>Whether the bare name of this field is taken, so that a further answer has to name its table.</summary>
    public bool Has(Field field) => chosen.ContainsKey(field.Name);

    public void RefuseUnfound(IReadOnlyList<Table> tables, Findings findings)
    {
        foreach (var (field, header) in chosen)
        {
            if (header.Length > 0 && !tables.Any(table => Find(header, table.Headers) >= 0))
            {
                var headers = Message.Some(
                    [
                        .. tables
                            .SelectMany(table => table.Headers)
                            .Select(other => CellText.Excerpt(other.Text))
                            .Distinct(),
                    ],
                    40
                );
                findings.Refuse(
                    Message.Of(
                        $"""
                        The column “{CellText.Excerpt(header)}”, chosen for {field}, is in none of the tables.
                        Their columns are: {headers}.
                        """
                    )
                );
            }
        }
    }

    private static int Find(string header, Header[] headers) =>
        Array.FindIndex(headers, other => other.Text == header) is var exact and >= 0
            ? exact
            : Array.FindIndex(headers, other => Key(other.Text) == Key(header));

    private static string Key(string header) => CellText.NameKey(header);

    private static bool Names(string name, Schema schema, Field field) =>
        name == field.Name || name == $"{schema.Name}.{field.Name}";
}
