using System.Globalization;
using Hangfire;
using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Http.Features;
using MudBlazor.Services;

namespace LocoPlanner.App;

internal static class WebServer
{
    public const string DefaultUrl = "http://localhost:5180";
    public const string JobsAddress = "hangfire";

    /// <param name="ready">Is told the first address that it listens at.</param>
    public static async Task RunAsync(
        Database database,
        ServerOptions options,
        Terminal terminal,
        Action<string>? ready
    )
    {
        await database.PrepareJobsAsync();
        await using var app = Build(database, options, terminal);
        await database.AgreeOnKeysAsync(app.Services);
        await app.StartOrRefuseAsync();
        if (
            app.Services.GetRequiredService<FirstAccount>() is { ListensBeyondThisMachine: true } first
            && !await app.Services.GetRequiredService<AccountStore>().AnyAsync()
        )
        {
            first.TellSecret();
        }

        var addresses = app.Urls.Select(url => options.Prefix.HasValue ? $"{url}{options.Prefix}/" : url);
        terminal.Print($"LocoPlanner is ready at {string.Join(" and ", addresses)} (Ctrl+C stops it).");
        ready?.Invoke(addresses.First());
        await app.WaitForShutdownAsync();
    }

    private static WebApplication Build(Database database, ServerOptions options, Terminal terminal)
    {
        // Without these two, scripts come back empty when the app is started from another folder.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.WebHost.UseStaticWebAssets();
        builder.WebHost.UseUrls(options.Urls ?? builder.Configuration["urls"] ?? DefaultUrl);

        // Room for the form around the largest upload, so that the reader's own message is the one that is seen.
        long mostBytes = InputLimits.MostBytes + (1 << 20);
        builder.WebHost.ConfigureKestrel(kestrel =>
            (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (mostBytes, false)
        );
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = mostBytes);
        builder.Logging.ToStandardError();

        builder.Services.AddStorage(database).AddJobs(database, options.Workers).KeepKeysInDatabase();
        builder.Services.AddRazorComponents().AddInteractiveServerComponents();
        builder
            .Services.AddMudServices()
            .AddScoped<MudBlazor.MudLocalizer, ControlLabels>()
            .AddProblemDetails()
            .AddResponseCompression();
        builder.Services.AddScoped(_ => new Wording(CultureInfo.CurrentUICulture)).AddSingleton(terminal);
        builder.Services.AddAccessControl(options.Proxies);
        builder.Services.AddApiDescription();
        builder
            .Services.AddSingleton<MonthImport>()
            .AddSingleton<ChoiceMemory>()
            .AddSingleton<PlanViews>()
            .AddSingleton<Drafts>()
            .AddHostedService<WarmUp>();

        var app = builder.Build();
        app.UseForwardedHeaders();
        app.UsePathPrefix(options.Prefix);
        app.UseExceptionHandler();
        app.UseRequestLocalization(Languages.Options);
        app.UseWhen(http => !http.Request.Path.StartsWithSegments("/api"), pages => pages.UseResponseCompression());
        app.UseWhen(
            http => http.Request.WantsAPage(),
            pages => pages.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true)
        );
        app.UseAccessControl();

        app.MapHealth(database).ShortCircuit().ExcludeFromDescription();
        app.MapStaticAssets().ShortCircuit();
        app.MapOpenApi();

        // The gate guards it. It only shows: a run is stopped on its own page, which also ends it in our tables.
        app.MapHangfireDashboard(
                $"/{JobsAddress}",
                new DashboardOptions
                {
                    Authorization = [],
                    AppPath = null,
                    IsReadOnlyFunc = _ => true,
                    DisplayStorageConnectionString = false,
                }
            )
            .Needs(Role.Admin);
        var api = app.MapGroup("/api")
            .AddEndpointFilter(Refusals.AsProblemsAsync)
            .ProducesProblem(401)
            .ProducesProblem(403)
            .ProducesProblem(404)
            .ProducesProblem(429);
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
