using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.HttpOverrides;
using Network = System.Net.IPNetwork;

namespace LocoPlanner.App;

/// <summary>Puts the parts of this folder in front of the pages and routes.</summary>
internal static class AccessControl
{
    /// <summary>MudBlazor and the charts set styles inline; scripts come from our own files alone.</summary>
    private const string ContentPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    /// <param name="proxies">
    /// Whose word on a request's address, scheme, host and prefix is taken, besides this machine's.
    /// </param>
    public static void AddAccessControl(this IServiceCollection services, IReadOnlyList<Network> proxies)
    {
        services
            .AddSingleton<Identities>()
            .AddSingleton<FirstAccount>()
            .AddScoped<CurrentUser>()
            .AddRateLimiter(RateLimits.Configure);
        services.AddAntiforgery(forms =>
            (forms.Cookie.SecurePolicy, forms.SuppressXFrameOptionsHeader) = (CookieSecurePolicy.SameAsRequest, true)
        );
        services
            .AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme)
            .AddCookie(session =>
                (session.Cookie.Name, session.ExpireTimeSpan) = ("LocoPlanner.Session", TimeSpan.FromHours(12))
            );
        services.Configure<ForwardedHeadersOptions>(forwarded =>
        {
            forwarded.ForwardedHeaders =
                ForwardedHeaders.XForwardedFor
                | ForwardedHeaders.XForwardedProto
                | ForwardedHeaders.XForwardedHost
                | ForwardedHeaders.XForwardedPrefix;
            foreach (var proxy in proxies)
            {
                forwarded.KnownIPNetworks.Add(proxy);
            }
        });
    }

    public static void UseAccessControl(this WebApplication app)
    {
        app.UseMiddleware<ProxyCheck>();
        app.Use(
            (http, next) =>
            {
                http.Response.OnStarting(() => AddSafeHeaders(http));
                return next(http);
            }
        );

        // Scripts, styles and /health are answered here, with no look at the database for a user.
        app.UseRouting();
        app.UseAuthentication();
        app.UseMiddleware<Identification>();
        app.UseRateLimiter();
        app.UseMiddleware<RoleCheck>();
        app.UseAntiforgery();
    }

    /// <summary>Ends all of the user's sessions, so that a copy of the cookie is worth nothing either.</summary>
    public static async Task<IResult> SignOutAsync(HttpContext http, AccountStore accounts)
    {
        if (http.User.AccountId() is { } id)
        {
            await accounts.EndSessionsAsync(id);
        }

        await http.SignOutAsync();
        return Results.Redirect(RoleCheck.SignInAddress);
    }

    private static Task AddSafeHeaders(HttpContext http)
    {
        var headers = http.Response.Headers;
        (
            headers.ContentSecurityPolicy,
            headers.XContentTypeOptions,
            headers.XFrameOptions,
            headers["Referrer-Policy"]
        ) = (ContentPolicy, "nosniff", "DENY", "same-origin");
        headers.TryAdd("Cache-Control", "no-store");
        if (http.Request.IsHttps && !Origins.IsThisMachine(http.Request.Host.Host))
        {
            headers.StrictTransportSecurity = "max-age=31536000";
        }

        return Task.CompletedTask;
    }
}
