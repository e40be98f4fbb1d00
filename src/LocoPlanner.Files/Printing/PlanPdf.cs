namespace LocoPlanner.Files;

/// <summary>
/// A plan for the wall and the cab: a summary, the roster diagram by week, and a sheet for each locomotive.
/// </summary>
internal static class PlanPdf
{
    /// <summary>PDFsharp keeps its fonts in tables that all documents share.</summary>
    private static readonly Lock OneAtATime = new();

    public static void Write(PlanReport report, Stream output)
    {
        // The library needs a stream that it can seek in, and the lock must not wait on a slow download.
        using var buffer = new MemoryStream();
        lock (OneAtATime)
        {
            Typeface.Install();
            using var booklet = new Booklet(report);
            var overview = new PlanOverview(report);
            new SummaryPages(booklet, overview).Draw();
            new DiagramPages(booklet).Draw();
            new LocomotiveSheets(booklet, overview.Period).Draw();
            booklet.Save(buffer);
        }

        buffer.WriteTo(output);
    }
}
