using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// A plan for the wall, the depot and the cab: a summary, the roster diagram by week, and a sheet for each depot and
/// each locomotive. A report with a scope has only the parts that suit it.
/// </summary>
internal static class PlanPdf
{
    /// <summary>PDFsharp keeps its fonts in tables that all documents share.</summary>
    private static readonly Lock OneAtATime = new();

    /// <returns>What the pages could not show.</returns>
    public static IReadOnlyList<Message> Write(PlanReport report, Stream output)
    {
        // The library needs a stream that it can seek in, and the lock must not wait on a slow download.
        using var buffer = new MemoryStream();
        IReadOnlyList<Message> warnings;
        lock (OneAtATime)
        {
            Typeface.Install();
            using var booklet = new Booklet(report);
            Draw(booklet, report.Scope);
            booklet.Save(buffer);
            warnings = booklet.Warnings;
        }

        buffer.WriteTo(output);
        return warnings;
    }

    private static void Draw(Booklet booklet, ReportScope scope)
    {
        var summary = new SummaryPages(booklet);
        if (scope.IsWhole)
        {
            summary.Draw();
        }

        if (scope.Stations.Count > 0)
        {
            new PlaceSheets(booklet).DrawStations();
        }
        else
        {
            if (scope.Locomotives.Count != 1)
            {
                new DiagramPages(booklet).Draw();
            }

            if (scope.Locomotives.Count == 0)
            {
                new PlaceSheets(booklet).DrawDepots();
            }

            new LocomotiveSheets(booklet).Draw();
        }

        if (!scope.IsWhole)
        {
            summary.DrawRemarks();
        }
    }
}
