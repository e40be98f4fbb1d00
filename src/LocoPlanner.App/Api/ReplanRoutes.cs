using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

internal static class ReplanRoutes
{
    public static void MapReplanning(this IEndpointRouteBuilder api)
    {
        var run = api.MapGroup("/runs/{id:guid}");
        run.MapPost("/publish", PublishAsync)
            .Takes<PublishRequest>()
            .ProducesProblem(409)
            .WithSummary("Makes this run the month's plan.");
        run.MapPost("/replan", ReplanAsync)
            .Takes<ReplanRequest>()
            .WithSummary("Queues a re-plan of the month's latest revision, from this plan.");
        run.MapPost("/lay-over", LayOverAsync)
            .Takes<LayOverRequest>()
            .WithSummary("Queues a plan of a month that keeps to this cycle wherever its orders allow.");
        run.MapPost("/quote", QuoteAsync)
            .Takes<QuoteRequest>()
            .Needs(Role.Viewer)
            .WithSummary("What one more order would add. Stores nothing.");
        run.MapGet("/changes.csv", ChangesAsync)
            .GivesFile(PlanFormat.Csv)
            .WithSummary("The list for the depots: against the given run, or else the one that was re-planned.");
    }

    private static async Task<Published> PublishAsync(Guid id, HttpContext http, PlanViews views, RunStore runs)
    {
        var (listing, view) = await views.GetAsync(id);
        var seen = (await http.Request.ReadJsonAsync<PublishRequest>()).Replaces
            ?? (listing.IsPublished ? listing.Run!.Id : null);
        await runs.PublishOverAsync(view.Run, seen, http.User.Identity?.Name);
        return new Published(id);
    }

    private static async Task<Accepted<NewRun>> ReplanAsync(
        Guid id,
        HttpContext http,
        PlanViews views,
        RunStarter starter
    )
    {
        var (listing, view) = await views.GetAsync(id);
        var body = await http.Request.ReadJsonAsync();
        var asked = body.As<ReplanRequest>();
        var now = TimeText.Parse(asked.Now);

        // Null switches a setting off, so only the body tells whether it was left out.
        var inherited = view.Run.Settings;
        var settings = inherited with
        {
            ChangeKm = body.TryGetProperty("changeKm", out _) ? asked.ChangeKm : inherited.ChangeKm,
            LightBufferMinutes = body.TryGetProperty("lightBufferMinutes", out _)
                ? asked.LightBufferMinutes
                : inherited.LightBufferMinutes,
        };
        return RunRoutes.Accepted(
            await starter.StartAsync(
                RunKind.Plan,
                listing.Revision,
                settings,
                http.User.Identity?.Name,
                (view.Run, now)
            )
        );
    }

    private static async Task<Accepted<NewRun>> LayOverAsync(
        Guid id,
        HttpContext http,
        PlanViews views,
        MonthStore months,
        RunStarter starter
    )
    {
        var (_, cycle) = await views.GetAsync(id);
        var month = await months.GetAsync((await http.Request.ReadJsonAsync<LayOverRequest>()).Month);
        return RunRoutes.Accepted(await starter.LayOverAsync(month.Revision, cycle.Run, http.User.Identity?.Name));
    }

    private static async Task<Price> QuoteAsync(
        Guid id,
        HttpRequest request,
        PlanViews views,
        Wording wording,
        CancellationToken cancellation
    )
    {
        var (_, view) = await views.GetAsync(id);
        var asked = await request.ReadJsonAsync<QuoteRequest>();
        var order = new OrderText(
            asked.Order,
            asked.From,
            asked.Departure,
            asked.To,
            asked.Arrival,
            asked.Types,
            asked.Locos,
            asked.Km
        ).ToOrder();
        var quote = await WorkQueue.Answers.RunAsync(
            () =>
                WhatIf.Take(
                    view.Month,
                    view.Plan,
                    order,
                    asked.Now is null ? null : TimeText.Parse(asked.Now),
                    cancellation
                ),
            cancellation
        );
        var doubts = MonthEdits.Doubts(view.Month, [order.From, order.To], order.Types).Select(doubt => wording[doubt]);
        return new Price(
            quote.Possible,
            quote.Cost.Locomotives,
            quote.Cost.LightKm,
            quote.Cost.ChangedOrders,
            quote.OnOtherLocomotives,
            quote.Locomotives,
            wording[quote.Answer],
            doubts
        );
    }

    private static async Task<IResult> ChangesAsync(
        Guid id,
        Guid? against,
        [AsParameters] ReportQuery query,
        PlanViews views,
        RunStore runs,
        Wording wording
    )
    {
        var (listing, view) = await views.GetAsync(id);
        var changes = await views.ChangesAsync(view, against)
            ?? throw new ConflictException(Message.Of($"This plan is no re-plan, so name a run to compare it with."));
        var report = await runs.ReportAsync(listing, view, query, wording);
        return await Downloads.OfAsync(report.FileName("changes.csv"), PlanFile.ContentType(PlanFormat.Csv), output =>
            PlanFile.WriteChanges(report, output, changes)
        );
    }

    private sealed record Published(Guid PublishedRun);

    private sealed record Price(
        bool Possible,
        int AddedLocomotives,
        decimal AddedLightKm,
        int ChangedOrders,
        int OnOtherLocomotives,
        IReadOnlyList<string> HauledBy,
        string Answer,
        IEnumerable<string> Warnings
    );
}
