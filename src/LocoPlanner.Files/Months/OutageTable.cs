using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads one table of the times in which locomotives are out of service.</summary>
internal sealed class OutageTable
{
    private readonly TableCells cells;
    private readonly Table table;
    private readonly TimeColumn starts;
    private readonly TimeColumn startDays;
    private readonly TimeColumn ends;
    private readonly TimeColumn endDays;
    private readonly ZonedColumns zones;

    private OutageTable(TableCells cells, DateStyle style)
    {
        (this.cells, table) = (cells, cells.Table);
        zones = new ZonedColumns(table);
        starts = new TimeColumn(cells, Field.OutageFrom, Field.OutageFromDate, style) { AllowsDateAlone = true };
        startDays = new TimeColumn(cells, Field.OutageFromDate, null, style) { AllowsDateAlone = true };
        ends = new TimeColumn(cells, Field.Until, Field.UntilDate, style) { AllowsDateAlone = true };
        endDays = new TimeColumn(cells, Field.UntilDate, null, style) { AllowsDateAlone = true };
    }

    /// <param name="stations">Null if the other tables could not all be read.</param>
    public static List<Outage> Read(Upload upload, LocomotiveNames locomotives, KnownStations? stations)
    {
        var outages = new List<Outage>();
        foreach (var cells in upload.TablesOf(TableKind.Outages))
        {
            if (upload.DateStyleOf(cells.Table) is { } style)
            {
                var reader = new OutageTable(cells, style);
                foreach (var row in cells.Rows())
                {
                    string name = row[cells.Table[Field.LocoId]];
                    if (upload.LeftOut.Has(TableKind.Fleet, name) && !locomotives.IsInFleet(name))
                    {
                        upload.LeftOut.Add(cells.Table, row, Message.Of($"Its locomotive is left out of the fleet."));
                    }
                    else if (reader.Read(row, locomotives, stations) is { } outage)
                    {
                        outages.Add(outage);
                    }
                }
            }
        }

        outages = [.. outages.DistinctBy(outage => outage with { File = null, Row = null })];
        foreach (var clash in OutageClashes.Among(outages))
        {
            upload.Findings.Refuse(clash);
        }

        return outages;
    }

    /// <returns>Null once a problem has been noted.</returns>
    private Outage? Read(RawRow row, LocomotiveNames locomotives, KnownStations? stations)
    {
        string? locomotive = locomotives.Read(cells, row, table[Field.LocoId]);
        bool hasEnd = Gives(row, Field.Until) || Gives(row, Field.UntilDate);

        // A day with neither of its times could mean that day alone, so it must not pass for an outage with no end.
        bool startsByDay = hasEnd && !Gives(row, Field.OutageFrom) && Gives(row, Field.OutageFromDate);
        var from = zones.Apply(row, Field.OutageFrom, (startsByDay ? startDays : starts).Read(row));
        var until = hasEnd ? zones.Apply(row, Field.Until, ReadEnd(row, from)) : null;
        string? station = Gives(row, Field.OutageStation)
            ? stations?.Read(cells, row, table[Field.OutageStation])
            : null;
        if (locomotive is null || from is not { } start || (hasEnd && until is null))
        {
            return null;
        }

        if (until?.MinutesSince(start) <= 0)
        {
            var cause = Message.Of($"The outage of {locomotive} must end after it begins, at {start}.");
            cells.Refuse(row, table[Field.Until], cause);
            return null;
        }

        return new Outage(locomotive, start)
        {
            Until = until,
            Station = station,
            Reason = Gives(row, Field.Reason) ? row[table[Field.Reason]] : null,
            File = table.Place,
            Row = row.Number,
        };
    }

    /// <summary>"From the 14th until the 16th" includes the 16th.</summary>
    private WallTime? ReadEnd(RawRow row, WallTime? start)
    {
        var (times, field) = Gives(row, Field.Until) ? (ends, Field.Until) : (endDays, Field.UntilDate);
        var end = start is null && times.LacksDate(row) ? null : times.Read(row, start);
        if (end is not { } day || !times.LacksClock(row))
        {
            return end;
        }

        var cause = Message.Of(
            $"“{row[table[field]]}” has no time of day, so the outage lasts to the end of that day."
        );
        cells.WarnOnce(row, table[field], cause);
        return new WallTime(day.Local.AddDays(1), day.OffsetMinutes);
    }

    private bool Gives(RawRow row, Field field) => !CellText.IsBlank(row[table[field]]);
}
