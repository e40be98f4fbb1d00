using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>A sheet for each depot and each chosen station: who comes when, and for what.</summary>
internal sealed class PlaceSheets(Booklet booklet)
{
    private readonly Wording wording = booklet.Wording;
    private readonly PlaceTables tables = new(booklet.Report, booklet.Excerpt);
    private readonly StationNames names = new(booklet.Report.Month.Network);
    private readonly PageFlow flow = new(booklet);
    private readonly string period = booklet.Excerpt.Period();

    /// <summary>Those that have a visit.</summary>
    public void DrawDepots()
    {
        PdfOutline? chapter = null;
        foreach (string station in tables.Depots.Select(use => use.Depot.Station).Distinct())
        {
            if (tables.Visits(station) is { Rows.Count: > 0 } visits)
            {
                BeginDepot(station, visits);
                chapter ??= booklet.Bookmark(wording[$"Depots"]);
                booklet.Bookmark(names[station], chapter);
                DrawDepot(station, visits);
            }
        }
    }

    /// <summary>A station with visits has its depot's sheet first.</summary>
    public void DrawStations()
    {
        foreach (string station in booklet.Excerpt.Scope.Stations)
        {
            if (tables.Visits(station) is { Rows.Count: > 0 } visits)
            {
                BeginDepot(station, visits);
                booklet.Bookmark($"{names[station]}: {visits.Name}");
                DrawDepot(station, visits);
            }

            var movements = tables.Movements([station]);
            flow.Begin(names[station], wording[$"The locomotives that stand, arrive and leave here"], period);
            booklet.Bookmark($"{names[station]}: {movements.Name}");
            flow.Table(movements);
            if (movements.Rows.Count == 0)
            {
                flow.Paragraph(wording[$"Nothing is planned on these days."]);
            }
        }
    }

    private void BeginDepot(string station, ReportTable visits) =>
        flow.Begin(names[station], wording[$"Depot: {visits.Rows.Count:# visit|# visits}"], period);

    private void DrawDepot(string station, ReportTable visits)
    {
        var days = booklet.Excerpt.Days();
        foreach (var use in tables.Depots.Where(use => use.Depot.Station == station && days.Count > 0))
        {
            new OccupancyChart(booklet, flow, use).Draw(days);
        }

        flow.Table(visits);
    }
}
