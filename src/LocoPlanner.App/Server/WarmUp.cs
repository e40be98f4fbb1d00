namespace LocoPlanner.App;

/// <summary>
/// Plans the sample once at the start and throws the plan away, so that the first real one does
/// not wait for the compiler.
/// </summary>
internal sealed class WarmUp : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.Run(
            () =>
                Planner.Plan(
                    MonthReader.Read(SampleMonth.Files(), new()).MonthOrThrow(),
                    new PlanSettings(),
                    cancellation: stoppingToken
                ),
            stoppingToken
        );
}
