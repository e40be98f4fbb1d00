using System.Globalization;

namespace LocoPlanner.App;

internal static class RevisionRoutes
{
    public static void MapRevisions(this IEndpointRouteBuilder api)
    {
        var month = api.MapGroup("/months/{id:guid}");
        month.MapGet("/revisions", ListAsync).WithSummary("The month's revisions, the newest first.");
        month
            .MapGet("/month.xlsx", DownloadAsync)
            .GivesFile(PlanFormat.Xlsx)
            .WithSummary("A revision's tables as a workbook; by default the latest.");
        month
            .MapPost("/changes", ChangeAsync)
            .Takes<ChangesRequest>()
            .Produces<NewRevision>(201)
            .ProducesProblem(409)
            .WithSummary("Applies changes, all or none, as a new revision.");
        month
            .MapPost("/revisions", UploadAsync)
            .TakesFiles("revision", "The revision that the files replace.")
            .Produces<Difference>(200)
            .Produces<Difference>(201)
            .ProducesProblem(409)
            .WithSummary("Stores a changed file and says how it differs. With preview=true it stores nothing.");
    }

    private static async Task<IEnumerable<RevisionEntry>> ListAsync(Guid id, MonthStore months, Wording wording) =>
        (await months.RevisionsAsync((await months.GetAsync(id)).Month.Id)).Select(revision => new RevisionEntry(
            revision.Number,
            wording[revision.Description],
            revision.Orders,
            revision.CreatedAt,
            revision.CreatedBy
        ));

    private static async Task<IResult> DownloadAsync(Guid id, int? revision, MonthStore months, Wording wording)
    {
        var listing = await months.GetAsync(id);
        var chosen = (await months.RevisionsAsync(id)).Find(found =>
            found.Number == (revision ?? listing.Revision.Number)
        ) ?? throw new NotFoundException(Message.Of($"The month has no revision {revision}."));
        var month = await months.LoadAsync(chosen);
        string issue = RunReports.IssueOf(chosen, listing).Describe(wording, listing.Run?.Settings.TimeZone);
        return await Downloads.OfAsync(
            $"{listing.Month.Name} ({chosen.Number}).xlsx",
            PlanFile.ContentType(PlanFormat.Xlsx),
            output => MonthWorkbook.Write(month, output, wording, ReportIssue.Stamp(listing.Month.Name, issue))
        );
    }

    private static async Task<IResult> ChangeAsync(Guid id, HttpContext http, MonthStore months)
    {
        var listing = await months.GetAsync(id);
        var request = await http.Request.ReadJsonAsync<ChangesRequest>();
        if (request.Changes.Count == 0 || request.Changes.Contains(null))
        {
            throw new BadInputException(Message.Of($"Send at least one change, and no empty one."));
        }

        var edit = MonthEdit.Together([
            .. request.Changes.Select(change => change.ToEdit(listing.Run?.Settings ?? new())),
        ]);
        var revision = await edit.StoreAsync(months, Seen(listing, request.Revision), http.User.Identity?.Name);
        return Results.Created($"months/{id}/history", new NewRevision(revision.Number, revision.Orders));
    }

    private static async Task<IResult> UploadAsync(
        Guid id,
        HttpContext http,
        MonthStore months,
        MonthImport import,
        Wording wording,
        bool preview = false
    )
    {
        var listing = await months.GetAsync(id);
        var (form, files) = await http.Request.ReadFilesAsync();
        var basis =
            preview ? listing.Revision
            : int.TryParse(form["revision"], CultureInfo.InvariantCulture, out int seen) ? Seen(listing, seen)
            : throw new BadInputException(
                Message.Of($"Name the revision that the files replace, in a field named revision.")
            );
        var choices = ReadingChoices.Parse(form);
        var changed = await import.CompareAsync(basis, await import.ReadAsync(files, choices, basis));
        Message[] question =
            changed.Doubt is { } doubt && string.IsNullOrEmpty(form["mode"])
                ?
                [
                    Message.Of(
                        $"{doubt} Say in a field named mode whether it is to “add” to the month or “replace” it."
                    ),
                ]
                : [];
        if (question is [var open] && !preview)
        {
            throw new BadInputException(open);
        }

        var revision = preview ? basis : await import.StoreAsync(changed, choices, http.User.Identity?.Name);
        return Results.Json(
            statusCode: preview ? 200 : 201,
            data: new Difference(
                revision.Number,
                changed.Difference.Added.Select(order => order.Id),
                changed.Difference.Cancelled.Select(order => order.Id),
                changed.Difference.Edited.Select(edit => new EditedOrder(
                    edit.After.Id,
                    edit.Differences.Select(sentence => wording[sentence])
                )),
                changed.Difference.Others.Select(sentence => wording[sentence]),
                question.Concat(changed.Month.Warnings).Select(warning => wording[warning])
            )
        );
    }

    private static Revision Seen(MonthListing listing, int number) =>
        number == listing.Revision.Number ? listing.Revision : throw listing.Revision.Overtook();

    private sealed record RevisionEntry(
        int Revision,
        string Description,
        int Orders,
        DateTimeOffset CreatedAt,
        string? CreatedBy
    );

    private sealed record NewRevision(int Revision, int Orders);

    private sealed record EditedOrder(string Order, IEnumerable<string> Differences);

    private sealed record Difference(
        int Revision,
        IEnumerable<string> Added,
        IEnumerable<string> Cancelled,
        IEnumerable<EditedOrder> Edited,
        IEnumerable<string> Others,
        IEnumerable<string> Warnings
    );
}
