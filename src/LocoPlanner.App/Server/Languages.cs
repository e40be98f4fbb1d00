using Microsoft.AspNetCore.Localization;

namespace LocoPlanner.App;

/// <summary>The language of pages and reports: the one chosen on the page, else the browser's, else English.</summary>
internal static class Languages
{
    public static IReadOnlyList<(string Culture, string Name)> All { get; } = [("en-GB", "English"), ("hu", "Magyar")];

    public static RequestLocalizationOptions Options
    {
        get
        {
            string[] cultures = [.. All.Select(language => language.Culture)];
            var options = new RequestLocalizationOptions()
                .SetDefaultCulture(cultures[0])
                .AddSupportedCultures(cultures)
                .AddSupportedUICultures(cultures);

            // Only the browser's first wish counts, or "en-US, hu" would be answered in Hungarian.
            options
                .RequestCultureProviders.OfType<AcceptLanguageHeaderRequestCultureProvider>()
                .Single()
                .MaximumAcceptLanguageHeaderValuesToTry = 1;
            return options;
        }
    }

    public static IResult Choose(HttpContext http, string culture, string? back)
    {
        if (All.Any(language => language.Culture == culture))
        {
            http.Response.Cookies.Append(
                CookieRequestCultureProvider.DefaultCookieName,
                CookieRequestCultureProvider.MakeCookieValue(new RequestCulture(culture)),
                new CookieOptions
                {
                    MaxAge = TimeSpan.FromDays(365),
                    Path = http.Request.PathBase.HasValue ? http.Request.PathBase : "/",
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                    Secure = http.Request.IsHttps,
                }
            );
        }

        return Results.Redirect(Origins.HereOrHome(back));
    }
}
