using System.Globalization;
using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Http.Features;
using MudBlazor.Services;

namespace LocoPlanner.App;

internal static class WebServer
{
    public const string DefaultUrl = "http://localhost:5180";

    public static async Task RunAsync(Database database, string? urls, int workers, Terminal terminal)
    {
        await database.PrepareJobsAsync();
        await using var app = Build(database, urls, workers);
        await app.StartOrRefuseAsync();
        terminal.Print($"LocoPlanner is ready at {string.Join(" and ", app.Urls)} (Ctrl+C stops it).");
        await app.WaitForShutdownAsync();
    }

    private static WebApplication Build(Database database, string? urls, int workers)
    {
        // Without these two, scripts come back empty when the app is started from another folder.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseStaticWebAssets();
        builder.WebHost.UseUrls(urls ?? builder.Configuration["urls"] ?? DefaultUrl);

        // Room for the form around the largest upload, so that the reader's own message is the one that is seen.
        long mostBytes = InputLimits.MostBytes + (1 << 20);
        builder.WebHost.ConfigureKestrel(kestrel => (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (mostBytes, false));
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = mostBytes);
        builder.Logging.ToStandardError();

        builder.Services.AddStorage(database).AddJobs(database, workers).KeepKeysInDatabase();
        builder.Services.AddRazorComponents().AddInteractiveServerComponents();
        builder.Services.AddMudServices().AddScoped<MudBlazor.MudLocalizer, ControlLabels>().AddProblemDetails().AddResponseCompression();
        builder.Services.AddScoped(_ => new Wording(CultureInfo.CurrentUICulture)).AddScoped<Visitor>();
        builder.Services.AddSingleton<Intake>().AddSingleton<PlanViews>().AddHostedService<WarmUp>();

        var app = builder.Build();
        app.UseExceptionHandler();
        app.UseMiddleware<PersonalGuard>();
        app.UseRequestLocalization(Languages.Options);
        app.UseWhen(http => !http.Request.Path.StartsWithSegments("/api"), pages => pages.UseResponseCompression());
        app.UseAntiforgery();

        app.MapHealth(database);
        app.MapStaticAssets();
        var api = app.MapGroup("/api").AddEndpointFilter(Refusals.AsProblemsAsync);
        api.MapMonths();
        api.MapRuns();
        api.MapRevisions();
        api.MapReplanning();
        api.MapExperiments();
        app.MapGroup("").AddEndpointFilter(Refusals.AsProblemsAsync).MapPageRoutes();
        app.MapRazorComponents<Document>().AddInteractiveServerRenderMode();
        return app;
    }
}
