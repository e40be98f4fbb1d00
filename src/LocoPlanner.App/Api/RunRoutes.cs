using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

internal sealed record NewRun(Guid Id);

internal static class RunRoutes
{
    public static void MapRuns(this IEndpointRouteBuilder api)
    {
        var run = api.MapGroup("/runs/{id:guid}");
        run.MapGet("", StatusAsync).WithSummary("A run's status, and its summary once it is done.");
        run.MapPost("/cancel", CancelAsync).WithSummary("Stops a run that has not ended.");
        run.MapGet("/plan.json", PlanAsync).GivesFile(PlanFormat.Json).WithSummary("The whole plan as plan.json.");
        (string, PlanFormat)[] reports =
        [
            ("roster.csv", PlanFormat.Csv),
            ("roster.xlsx", PlanFormat.Xlsx),
            ("roster.pdf", PlanFormat.Pdf),
        ];
        foreach (var (file, format) in reports)
        {
            run.MapGet("/" + file, ReportAsync)
                .GivesFile(format)
                .ProducesProblem(422)
                .WithSummary($"The plan as {file}.");

            async Task<IResult> ReportAsync(
                Guid id,
                [AsParameters] ReportQuery query,
                PlanViews views,
                RunStore runs,
                Wording wording
            )
            {
                var (listing, view) = await views.GetAsync(id);
                var report = await runs.ReportAsync(listing, view, query, wording);
                return await DownloadAsync(report.FileName(file), format, report);
            }
        }
    }

    public static Accepted<NewRun> Accepted(Guid runId) =>
        TypedResults.Accepted($"api/runs/{runId}", new NewRun(runId));

    private static async Task<RunState> StatusAsync(Guid id, RunStore runs, Wording wording)
    {
        var run = await runs.GetAsync(id);
        return new RunState(
            run.Id,
            run.Status,
            run.Summary is null ? null : PlanFile.Summary(run.Summary),
            run.Status == RunStatus.Done ? 100 : run.Progress?.Percent ?? 0,
            run.Failure is null ? null : wording[run.Failure]
        );
    }

    private static async Task<RunState> CancelAsync(Guid id, RunStore runs, Wording wording)
    {
        await runs.CancelAsync((await runs.GetAsync(id)).Id);
        return await StatusAsync(id, runs, wording);
    }

    private static async Task<IResult> PlanAsync(Guid id, PlanViews views, Wording wording)
    {
        var (listing, view) = await views.GetAsync(id);
        var report = new PlanReport(listing.Month.Name, view.Month, view.Plan, wording);
        return await DownloadAsync($"{listing.Month.Name} plan.json", PlanFormat.Json, report);
    }

    private static Task<IResult> DownloadAsync(string name, PlanFormat format, PlanReport report) =>
        Downloads.OfAsync(name, PlanFile.ContentType(format), output => PlanFile.Write(format, report, output));

    private sealed record RunState(Guid Id, RunStatus Status, JsonObject? Summary, int Percent, string? Error);
}
