using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

internal static class MonthRoutes
{
    public static void MapMonths(this IEndpointRouteBuilder api)
    {
        api.MapGet("/months", ListAsync).WithSummary("Lists the months.");
        api.MapPost("/months", UploadAsync)
            .TakesFiles("name", "The month's name.")
            .Produces<NewMonth>(201)
            .WithSummary("Stores a month from its tables.");
        api.MapGet("/months/{id:guid}", async (Guid id, MonthStore months) => EntryOf(await months.GetAsync(id)))
            .WithSummary("A month, with its latest revision and published run.");
        api.MapPost("/months/{id:guid}/runs", StartRunAsync)
            .TakesSettings()
            .WithSummary("Queues a plan of the month's latest revision.");
    }

    private static async Task<IEnumerable<MonthEntry>> ListAsync(MonthStore months) =>
        (await months.ListAsync()).Select(EntryOf);

    private static MonthEntry EntryOf(MonthListing listing) =>
        new(
            listing.Month.Id,
            listing.Month.Name,
            listing.Revision.Orders,
            listing.Revision.Number,
            listing.IsPublished ? listing.Run!.Id : null
        );

    private static async Task<IResult> UploadAsync(HttpContext http, MonthImport import, Wording wording)
    {
        var (form, files) = await http.Request.ReadFilesAsync();
        var choices = ReadingChoices.Parse(form);
        var reading = await import.ReadAsync(files, choices);
        string name = string.IsNullOrWhiteSpace(form["name"])
            ? MonthImport.NameFor(reading.MonthOrThrow(), wording)
            : form["name"].ToString();
        var revision = await import.StoreAsync(name, reading, choices, http.User.Identity?.Name);
        return Results.Created(
            $"months/{revision.MonthId}",
            new NewMonth(revision.MonthId, revision.Orders, reading.Month!.Warnings.Select(warning => wording[warning]))
        );
    }

    private static async Task<Accepted<NewRun>> StartRunAsync(
        Guid id,
        HttpContext http,
        MonthStore months,
        RunStarter starter
    )
    {
        var month = await months.GetAsync(id);
        var settings = PlanFile.ReadSettings(await http.Request.ReadJsonAsync());
        return RunRoutes.Accepted(
            await starter.StartAsync(RunKind.Plan, month.Revision, settings, http.User.Identity?.Name)
        );
    }

    private sealed record NewMonth(Guid Id, int Orders, IEnumerable<string> Warnings);

    private sealed record MonthEntry(Guid Id, string Name, int Orders, int Revision, Guid? PublishedRun);
}
