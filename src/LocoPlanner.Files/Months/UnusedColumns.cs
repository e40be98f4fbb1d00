using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Warns of a column that was passed over, where the plan might have been another had it been read.</summary>
internal static class UnusedColumns
{
    /// <summary>The optional fields whose default changes a plan the most.</summary>
    private static readonly Field[] Weighty =
    [
        Field.Types,
        Field.Electrified,
        Field.Turnaround,
        Field.Whereabouts,
        Field.AvailableFrom,
        Field.Until,
        Field.OutageStation,
        ServiceFields.Types,
        ServiceFields.EveryHours,
        ServiceFields.EveryKm,
        ServiceFields.Services,
        ServiceFields.Opens,
        ServiceFields.Places,
        ServiceFields.DoneAt,
        ServiceFields.KmSince,
    ];

    public static IEnumerable<UnusedColumn> Of(Table table) =>
        table
            .UnusedColumns()
            .Select(column => table.Headers[column])
            .Where(header => !new StatusWords(table).IsFlag(header) && !TableRecogniser.IsDay(header.Text))
            .Select(header => new UnusedColumn(table.Place, header.Text));

    public static void Note(Table table, List<Table> upload, Findings findings)
    {
        int[] unused = Array.FindAll(table.UnusedColumns(), column =>
            !TableRecogniser.IsDay(table.Headers[column].Text)
        );
        if (table.Schema?.Optional.FirstOrDefault(field => Weighty.Contains(field) && table[field] < 0) is { } lacking)
        {
            Suggest(lacking, unused);
        }

        switch (table.Kind)
        {
            case TableKind.Orders:
                WarnOfRemarks(table, unused, findings);
                Suggest(Field.ArrivalDate, PossibleArrivalDates(table, unused));
                Suggest(Field.AssignedTo, table[Field.AssignedTo] < 0 ? Headed(Field.LocoId) : []);
                if (Array.FindAll(unused, SaysItRepeats) is [_, ..] calendar && !RepeatsAnId(table))
                {
                    var once = Message.Of(
                        $"""
                        Each row is read as one order, without these columns: {HeadersOf(calendar)}.
                        Trains that repeat need both running_days and valid_to.
                        """
                    );
                    findings.Warn(once, table.Place);
                }

                break;
            case TableKind.Fleet when Array.FindAll(unused, IsOfOutages) is [_, ..] columns:
                var passedOver = Message.Of(
                    $"""
                    This is read as the fleet, without these columns: {HeadersOf(columns)}.
                    Outages need a table of their own, with loco_id, from and until.
                    """
                );
                findings.Warn(passedOver, table.Place);
                break;
            case TableKind.Outages when Headed(Field.Type) is [_, ..] && !upload.Exists(IsFleet):
                var notTheFleet = Message.Of(
                    $"""
                    This is read as outages, in which the locomotives cannot work.
                    If it is the fleet, head its column of times available_from.
                    """
                );
                findings.Warn(notTheFleet, table.Place);
                break;
        }

        int[] Headed(Field field) => Array.FindAll(unused, column => field.Match(table.Headers[column]) > 0);

        bool SaysItRepeats(int column) =>
            (KeptFields.ValidTo.Match(table.Headers[column]) > 0 && Headed(KeptFields.ValidFrom).Length > 0)
            || Vocabulary.Weekdays[0].Has(table.Headers[column].Text)
            || (
                KeptFields.Days.Match(table.Headers[column]) > 0
                && table.Rows.Take(100).Any(row => RunningDays.Parse(row[column]) is { AreSeveral: true })
            );

        bool IsOfOutages(int column) =>
            OutageLayout.NamesAnOutage(table.Headers[column])
            || Field.OutageFrom.Match(table.Headers[column]) > 0
            || Field.Until.Match(table.Headers[column]) > 0;

        Message HeadersOf(int[] columns) =>
            Message.Some([.. columns.Select(column => CellText.Excerpt(table.Headers[column].Text))], 20);

        void Suggest(Field field, int[] columns)
        {
            if (columns.Length > 0)
            {
                var cause = Message.Of(
                    $"""
                    No column was recognised as {field.Name}, which is optional.
                    If it is one of these, choose it on the upload page or
                    with --column {field.Name}=HEADER: {HeadersOf(columns)}.
                    """
                );
                findings.Warn(cause, table.Place);
            }
        }
    }

    /// <summary>A note that asks for another locomotive is not acted on, which must be said.</summary>
    private static void WarnOfRemarks(Table table, int[] unused, Findings findings)
    {
        var cells = new TableCells(table, findings);
        foreach (int column in unused)
        {
            bool isOfLocomotives = Vocabulary.FurtherLocomotive.Has(table.Headers[column].Text);
            foreach (var row in table.Rows.DistinctBy(row => row[column]).Where(row => !CellText.IsBlank(row[column])))
            {
                string cell = row[column];
                bool asksForTwo = isOfLocomotives
                    ? !Vocabulary.No.Has(cell)
                    : !char.IsAsciiDigit(cell[^1]) && Vocabulary.FurtherLocomotive.Has(cell);
                if (asksForTwo && row[table[Field.Locos]] is "" or "1" && !row[table[Field.Types]].Any("x×+".Contains))
                {
                    var cause = Message.Of(
                        $"“{CellText.Excerpt(cell)}” is only a note. For two locomotives, write 2 in a column locos."
                    );
                    cells.WarnOnce(row, column, cause);
                }
            }
        }
    }

    private static bool RepeatsAnId(Table table) =>
        table[Field.OrderId] is var ids and >= 0 && table.Rows.DistinctBy(row => row[ids]).Count() < table.Rows.Count;

    private static bool IsFleet(Table table) => table.Kind == TableKind.Fleet;

    /// <summary>Without its date, an arrival two days on would be read as the next day's.</summary>
    private static int[] PossibleArrivalDates(Table table, int[] unused)
    {
        if (table[Field.ArrivalDate] >= 0 || table.Rows is not [var first, ..])
        {
            return [];
        }

        return TableRecogniser.IsClock(first[table[Field.Arrival]])
            ? Array.FindAll(unused, column =>
                !first[column].All(char.IsAsciiDigit) && TableRecogniser.IsDay(first[column])
            )
            : [];
    }
}
