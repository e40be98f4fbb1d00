using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Turns a row for each stop into a row for each train, or for each section that has a type of its own.
/// </summary>
internal sealed class StopRows
{
    private const int SecondsPerDay = 24 * 60 * 60;

    private readonly Table table;
    private readonly TableCells cells;
    private readonly int id;
    private readonly int stop;
    private readonly int date;
    private readonly int departure;
    private readonly int arrival;

    public StopRows(Table stops, Findings findings)
    {
        string station = stops.Headers[stops[KeptFields.Stop]].Text;
        table = stops
            .WithColumn(Field.From, station)
            .WithColumn(Field.To, station)
            .WithColumn(Field.ArrivalDate, Field.ArrivalDate.Name);
        cells = new TableCells(table, findings);
        (id, stop, date) = (table[Field.OrderId], table[KeptFields.Stop], table[Field.DepartureDate]);
        (departure, arrival) = (table[Field.Departure], table[Field.Arrival]);
    }

    /// <param name="whyNotLive">What it says of a train's first stop holds for all of them.</param>
    public Table Join(Func<RawRow, Message?> whyNotLive, LeftOutRows leftOut)
    {
        var rows = new List<RawRow>();
        List<List<RawRow>> trains = [.. Trains()];
        var lengths = new StopLengths(cells, trains);
        foreach (var train in trains)
        {
            var ofTrain = whyNotLive(train[0]);
            var live = new List<RawRow>();
            foreach (var row in train)
            {
                if ((ReferenceEquals(row, train[0]) ? ofTrain : ofTrain ?? whyNotLive(row)) is { } why)
                {
                    leftOut.Add(table, row, why);
                }
                else
                {
                    live.Add(row);
                }
            }

            if (live.Count == 1)
            {
                cells.Refuse(
                    live[0],
                    stop,
                    Message.Of($"This train has only one stop. List its stops together, in their order.")
                );
            }

            rows.AddRange(Sections(live, lengths));
        }

        return table with
        {
            Rows = rows,
        };
    }

    private IEnumerable<List<RawRow>> Trains()
    {
        var train = new List<RawRow>();
        foreach (var row in table.Rows)
        {
            if (train.Count > 0 && StartsAnother(train, row))
            {
                yield return train;
                train = [];
            }

            train.Add(row);
        }

        if (train.Count > 0)
        {
            yield return train;
        }
    }

    private bool StartsAnother(List<RawRow> train, RawRow row)
    {
        var (first, last) = (train[0], train[^1]);
        bool hasOtherId = row[id].Length > 0 && row[id] != first[id];
        bool hasEnded =
            CellText.IsBlank(last[departure]) && !CellText.IsBlank(last[arrival]) && CellText.IsBlank(row[arrival]);
        bool startsAgain =
            row[stop] == first[stop]
            && !CellText.IsBlank(row[departure])
            && train.Count > 1
            && row[date] != first[date];
        return hasOtherId || hasEnded || startsAgain;
    }

    private IEnumerable<RawRow> Sections(List<RawRow> stops, StopLengths lengths)
    {
        if (stops.Count < 2)
        {
            yield break;
        }

        var days = new DayCount();
        var start = stops[0];
        days.Mark(start[departure]);
        for (int first = 0, index = 1; index < stops.Count; index++)
        {
            var row = stops[index];
            bool isLast = index == stops.Count - 1;
            string arrives = days.Mark(CellText.IsBlank(row[arrival]) ? row[departure] : row[arrival]);
            string leaves = days.Mark(row[departure]);
            Field[] changes = Array.FindAll([Field.Types, Field.Locos], field =>
                row[table[field]].Length > 0 && row[table[field]] != start[table[field]]
            );
            if (isLast || changes.Length > 0)
            {
                yield return Section(start, row, arrives, lengths.Along(stops[first..(index + 1)], first == 0));
                first = index;
                start = changes.Aggregate(start, (next, field) => next.With(table[field], row[table[field]]));
                start = start.With(stop, row[stop]).With(departure, leaves) with { Number = row.Number };
            }
        }
    }

    private RawRow Section(RawRow start, RawRow end, string arrives, string km)
    {
        var section = start
            .With(table[Field.From], start[stop])
            .With(table[Field.To], end[stop])
            .With(arrival, arrives);
        int endDate = table[Field.ArrivalDate];
        section = section.With(endDate, end[endDate].Length > 0 || end[date] == start[date] ? end[endDate] : end[date]);
        return table[Field.Km] >= 0 ? section.With(table[Field.Km], km) : section;
    }

    /// <summary>Counts the midnights that pass between a train's times.</summary>
    private sealed class DayCount
    {
        private int latest;

        /// <summary>The time, with a mark such as +1 if it needs one.</summary>
        public string Mark(string cell)
        {
            if (!WrittenTime.TryParse(cell, out var time) || time is not { HasDate: false, Seconds: { } seconds })
            {
                return cell;
            }

            int days = Math.Max(0, (latest - seconds + SecondsPerDay - 1) / SecondsPerDay);
            latest = seconds + (days * SecondsPerDay);
            var clock = TimeSpan.FromSeconds(latest);
            return days == 0 ? cell : $"{clock.Hours}:{clock.Minutes:00} +{clock.Days}";
        }
    }
}
