using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the tables that date visits: the history, the fixed visits and the depots' closed days.</summary>
internal sealed class VisitTables(Upload upload, ServiceNames names, LocomotiveNames locomotives)
{
    public IEnumerable<LastService> History()
    {
        foreach (var (cells, style) in upload.DatedTablesOf(TableKind.History))
        {
            var times = new TimeColumn(cells, ServiceFields.DoneAt, null, style) { AllowsDateAlone = true };
            var (lengths, zones) = (new LimitColumn(cells, ServiceFields.KmSince), new ZonedColumns(cells.Table));
            foreach (var row in RowsOfLiveLocomotives(cells))
            {
                bool isDated = !CellText.IsBlank(row[cells.Table[ServiceFields.DoneAt]]);
                yield return new LastService(Locomotive(cells, row), names.Service(cells, row) ?? "")
                {
                    DoneAt = isDated ? zones.Apply(row, ServiceFields.DoneAt, times.Read(row)) : null,
                    RunSince = lengths.IsGiven(row) ? lengths.Length(row) ?? default : default,
                    File = cells.Table.Place,
                    Row = row.Number,
                };
            }
        }
    }

    public IEnumerable<FixedVisit> FixedVisits()
    {
        foreach (var (cells, style) in upload.DatedTablesOf(TableKind.FixedVisits))
        {
            var (times, zones) = (
                new TimeColumn(cells, ServiceFields.Start, null, style),
                new ZonedColumns(cells.Table)
            );
            foreach (var row in RowsOfLiveLocomotives(cells))
            {
                yield return new FixedVisit(
                    Locomotive(cells, row),
                    names.Service(cells, row) ?? "",
                    names.Station(cells, row) ?? "",
                    zones.Apply(row, ServiceFields.Start, times.Read(row)) ?? default
                )
                {
                    File = cells.Table.Place,
                    Row = row.Number,
                };
            }
        }
    }

    public IEnumerable<DepotClosure> Closures()
    {
        foreach (var (cells, style) in upload.DatedTablesOf(TableKind.Closures))
        {
            var days = new TimeColumn(cells, ServiceFields.ClosedOn, null, style) { AllowsDateAlone = true };
            foreach (var row in cells.Rows())
            {
                string station = names.Station(cells, row) ?? "";
                var day = days.Read(row)?.Local ?? default;
                if (day.TimeOfDay != TimeSpan.Zero)
                {
                    var cause = Message.Of($"A depot is closed for a whole day, so give the date with no time of day.");
                    cells.Refuse(row, cells.Table[ServiceFields.ClosedOn], cause);
                }

                yield return new DepotClosure(station, DateOnly.FromDateTime(day))
                {
                    File = cells.Table.Place,
                    Row = row.Number,
                };
            }
        }
    }

    private string Locomotive(TableCells cells, RawRow row) =>
        locomotives.Read(cells, row, cells.Table[Field.LocoId]) ?? "";

    private IEnumerable<RawRow> RowsOfLiveLocomotives(TableCells cells)
    {
        foreach (var row in cells.Rows())
        {
            string name = row[cells.Table[Field.LocoId]];
            if (upload.LeftOut.Has(TableKind.Fleet, name) && !locomotives.IsInFleet(name))
            {
                upload.LeftOut.Add(cells.Table, row, Message.Of($"Its locomotive is left out of the fleet."));
            }
            else
            {
                yield return row;
            }
        }
    }
}
