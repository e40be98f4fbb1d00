namespace LocoPlanner.App;

internal static class MonthRoutes
{
    public static void MapMonths(this IEndpointRouteBuilder api)
    {
        api.MapGet("/months", ListAsync).WithSummary("Lists the months.");
        api.MapPost("/months", UploadAsync).WithSummary("Stores a month from a multipart form: name, files, and optionally column and dateOrder.");
        api.MapGet("/months/{id:guid}", async (Guid id, MonthStore months) => EntryOf(await months.GetAsync(id))).WithSummary("A month, with its latest revision and published run.");
        api.MapPost("/months/{id:guid}/runs", StartRunAsync).WithSummary("Queues a plan of the month's latest revision, with JSON settings.");
    }

    private static async Task<IEnumerable<MonthEntry>> ListAsync(MonthStore months) => (await months.ListAsync()).Select(EntryOf);

    private static MonthEntry EntryOf(MonthListing listing) =>
        new(listing.Month.Id, listing.Month.Name, listing.Revision.Orders, listing.Revision.Number, listing.IsPublished ? listing.Run!.Id : null);

    private static async Task<IResult> UploadAsync(HttpContext http, Intake intake, Wording wording)
    {
        var (form, files) = await http.Request.ReadFilesAsync();
        var choices = ReadingChoices.Parse(form["column"], form["dateOrder"]);
        var reading = await intake.ReadAsync(files, choices);
        string name = string.IsNullOrWhiteSpace(form["name"]) ? Intake.NameFor(reading.MonthOrThrow(), wording) : form["name"].ToString();
        var revision = await intake.StoreAsync(name, reading, choices, http.User.Identity?.Name);
        return Results.Created($"/months/{revision.MonthId}", new
        {
            Id = revision.MonthId,
            revision.Orders,
            Warnings = reading.Month!.Warnings.Select(warning => wording[warning]),
        });
    }

    private static async Task<IResult> StartRunAsync(Guid id, HttpContext http, MonthStore months, RunStarter starter)
    {
        var month = await months.GetAsync(id);
        var settings = PlanFile.ReadSettings(await http.Request.ReadJsonAsync());
        return RunRoutes.Accepted(await starter.StartAsync(RunKind.Plan, month.Revision, settings, http.User.Identity?.Name));
    }

    private sealed record MonthEntry(Guid Id, string Name, int Orders, int Revision, Guid? PublishedRun);
}
