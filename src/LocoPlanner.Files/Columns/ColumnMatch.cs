namespace LocoPlanner.Files;

/// <summary>How well a row of headers fits one kind of table, and which columns could hold each field.</summary>
internal sealed class ColumnMatch
{
    public ColumnMatch(Schema schema, Header[] headers, ColumnChoices choices)
    {
        Schema = schema;
        Headers = headers;
        var taken = new HashSet<int>();
        foreach (var field in KeptFields.With(schema))
        {
            if (choices.ColumnOf(schema, field, headers) is { } column)
            {
                Candidates[field] = column < 0 ? [] : [column];
                Chosen.Add(field);
                taken.Add(column);
            }
        }

        foreach (var field in KeptFields.With(schema))
        {
            if (!Chosen.Contains(field))
            {
                Candidates[field] = BestColumns(field, taken);
            }
        }

        // A remembered answer settles only what would otherwise be asked or left out.
        foreach (var field in KeptFields.With(schema))
        {
            if (Candidates[field] is { Count: not 1 } rivals && !Chosen.Contains(field))
            {
                var known = (rivals.Count > 0 ? rivals : Unclaimed()).FindAll(column =>
                    choices.Remembers(schema, field, headers[column])
                );
                Candidates[field] = known.Count > 0 ? known : rivals;
            }
        }
    }

    public Schema Schema { get; }

    public Header[] Headers { get; }

    public Dictionary<Field, List<int>> Candidates { get; } = [];

    /// <summary>The fields that the user has ruled on.</summary>
    public HashSet<Field> Chosen { get; } = [];

    public int RequiredFound => Schema.Required.Count(Has);

    /// <summary>It lacks nothing that cannot be made up.</summary>
    public bool IsReadable =>
        Array.TrueForAll(Schema.Required, each => Has(each) || KeptFields.CanBeMadeUp(Schema, each));

    /// <summary>Above zero when it is more likely than not that the table is of this kind.</summary>
    public int Score
    {
        get
        {
            int optional = Schema.Optional.Count(Has);
            bool tooLittle = Schema.Kind switch
            {
                TableKind.Stations => RequiredFound + optional < 2 && !(RequiredFound == 1 && Headers.Length == 1),
                TableKind.Roster => RequiredFound < 2,
                TableKind.LightRunTimes => !Has(Field.LightDeparture),
                var kind when ServiceFields.Describe(kind) => RequiredFound + optional == 0
                    || !ServiceLayout.Fits(this),
                _ => RequiredFound + optional < 2,
            };
            int missing = Schema.Required.Length - RequiredFound;
            int found = (3 * RequiredFound) + (3 * Schema.Telling.Count(Has)) + optional;

            // Beside a locomotive, a bare "ID" is more likely its own than an order's.
            bool mayBeFleet =
                Schema.Kind == TableKind.Roster
                && !Chosen.Contains(Field.OrderId)
                && Candidates[Field.OrderId].Exists(column => Headers[column].Whole == "id");
            return tooLittle ? 0 : found - (2 * missing) - (mayBeFleet ? 2 : 0);
        }
    }

    public bool Has(Field field) =>
        Candidates[field].Count > 0
        || (
            field.Date is { } date && Candidates[date].Exists(column => date.Match(Headers[column]) > Field.VagueHeader)
        )
        || (field == Field.Arrival && Candidates[Field.ArrivalDate].Count > 0)
        || (Schema.Kind == TableKind.Orders && HasStandIn(field));

    public List<int> Unclaimed()
    {
        var claimed = new HashSet<int>(Candidates.Values.SelectMany(columns => columns));
        return [.. Enumerable.Range(0, Headers.Length).Where(column => !claimed.Contains(column))];
    }

    private bool HasStandIn(Field field)
    {
        bool isEnd = field == Field.From || field == Field.To;
        bool listsStops = Names(KeptFields.Stop) && Names(Field.Arrival) && !Names(Field.From) && !Names(Field.To);
        return Names(Field.Departure) && (isEnd ? listsStops : field == Field.Arrival && Names(KeptFields.Duration));

        bool Names(Field other) => Candidates[other].Count > 0;
    }

    private List<int> BestColumns(Field field, HashSet<int> taken)
    {
        var columns = new List<int>();
        int best = Field.VagueHeader;
        for (int column = 0; column < Headers.Length; column++)
        {
            int match = field == Field.Km && KeptFields.IsSpeed(Headers[column]) ? 0 : field.Match(Headers[column]);
            if (match >= best && !taken.Contains(column))
            {
                columns.RemoveRange(0, match > best ? columns.Count : 0);
                columns.Add(column);
                best = match;
            }
        }

        return columns;
    }
}
