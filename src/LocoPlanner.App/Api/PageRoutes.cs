namespace LocoPlanner.App;

/// <summary>What the pages fetch and post for themselves. These are no part of the API, and may change.</summary>
internal static class PageRoutes
{
    public static void MapPageRoutes(this IEndpointRouteBuilder pages)
    {
        pages.MapPost("/uploads", KeepUploadAsync).ExcludeFromDescription();
        pages.MapGet("/runs/{id:guid}/diagram.json", DiagramAsync).ExcludeFromDescription();
        pages.MapGet("/template.xlsx", TemplateAsync).ExcludeFromDescription();
        pages.MapGet("/language/{culture}", Languages.Choose).AllowAnonymous().ExcludeFromDescription();
        pages.MapPost("/sign-out", AccessControl.SignOutAsync).AllowAnonymous().ExcludeFromDescription();
    }

    private static Task<IResult> TemplateAsync(Wording wording)
    {
        string type = PlanFile.ContentType(PlanFormat.Xlsx);
        return Downloads.OfAsync("LocoPlanner template.xlsx", type, output => Template.Write(output, wording));
    }

    private static async Task<IResult> KeepUploadAsync(HttpRequest request, UploadStore uploads, Guid? month)
    {
        var (_, files) = await request.ReadFilesAsync();
        var upload = new Storage.Upload { MonthId = month };
        upload.Files.AddRange(
            files.Select((file, position) => new UploadedFile(upload.Id, position, file.Name, file.Content))
        );
        await uploads.AddAsync(upload);
        return Results.Ok(new { upload.Id });
    }

    private static async Task<IResult> DiagramAsync(
        Guid id,
        Guid? against,
        PlanViews views,
        SharedCache cache,
        Wording wording
    )
    {
        var (_, view) = await views.GetAsync(id);
        var diagram = await cache.GetAsync(
            (id, against, wording.Culture.Name),
            async () => DiagramData.Of(view, await views.ChangesAsync(view, against), wording),
            _ => view.Month.Orders.Count / 4
        );
        return Results.Ok(diagram);
    }
}
