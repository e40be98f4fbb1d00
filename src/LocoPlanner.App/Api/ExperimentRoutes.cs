using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

internal static class ExperimentRoutes
{
    public static void MapExperiments(this IEndpointRouteBuilder api)
    {
        api.MapPost("/months/{id:guid}/experiments", StartAsync)
            .TakesSettings()
            .WithSummary("Queues the paper's experiment on the month.");
        foreach (var (file, format) in new[] { ("trials.json", PlanFormat.Json), ("trials.csv", PlanFormat.Csv) })
        {
            api.MapGet("/runs/{id:guid}/" + file, (Guid id, RunStore runs, Wording wording) =>
                    DownloadAsync(id, file, format, runs, wording)
                )
                .GivesFile(format)
                .WithSummary($"An experiment's results so far, as {file}.");
        }
    }

    private static async Task<Accepted<NewRun>> StartAsync(
        Guid id,
        HttpContext http,
        MonthStore months,
        RunStarter starter
    )
    {
        var month = await months.GetAsync(id);
        var settings = PlanFile.ReadSettings(await http.Request.ReadJsonAsync());
        return RunRoutes.Accepted(
            await starter.StartAsync(RunKind.Experiment, month.Revision, settings, http.User.Identity?.Name)
        );
    }

    private static async Task<IResult> DownloadAsync(
        Guid id,
        string file,
        PlanFormat format,
        RunStore runs,
        Wording wording
    )
    {
        var results =
            (await runs.GetAsync(id)).Kind == RunKind.Experiment
                ? await runs.ResultAsync<List<TrialResult>>(id) ?? []
                : throw new NotFoundException(Message.Of($"That run is not an experiment."));
        return await Downloads.OfAsync(file, PlanFile.ContentType(format), output =>
            TrialDownload.Write(results, format, output, wording.Culture)
        );
    }
}
