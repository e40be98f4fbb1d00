using System.Net;
using static LocoPlanner.App.Tests.OfficeServer;

namespace LocoPlanner.App.Tests;

[Collection<SharedOffice>]
public class OfficeProxyTests(OfficeServer office)
{
    [Fact]
    public async Task The_manuals_nginx_block_signs_in_with_a_secure_cookie()
    {
        var directives = File.ReadLines(Checkout.PathOf("docs/access.md"))
            .Where(line => line.StartsWith("    proxy_", StringComparison.Ordinal) && !line.Contains("proxy_pass"));
        await using var nginx = await Nginx.StartAsync(office.App, string.Concat(directives));
        using var browser = BrowserAt(nginx);

        var response = await SignInAsync(browser);

        Assert.Contains("; secure;", Assert.Single(response.Headers.GetValues("Set-Cookie")));
        await browser.GetAsync("/api/months").JsonAsync();
    }

    [Fact]
    public async Task A_proxy_that_hides_its_scheme_still_leads_back_over_tls_and_the_log_says_what_to_set()
    {
        await using var nginx = await Nginx.StartAsync(office.App, "proxy_set_header Host $http_host;");
        using var browser = BrowserAt(nginx);

        var response = await SignInAsync(browser);

        Assert.Equal(new Uri($"{nginx.Origin}/account?x=1"), new Uri(browser.BaseAddress, response.Headers.Location));
        await browser.GetAsync("/api/months").JsonAsync();
        await Patience.UntilAsync(() => Task.FromResult(office.App.Console.Contains("--proxy 127.0.0.1")));
    }

    [Fact]
    public async Task A_proxy_that_changes_the_host_is_named_as_the_cause()
    {
        await using var nginx = await Nginx.StartAsync(office.App, "");
        using var browser = BrowserAt(nginx);

        var refusal = await SignInAsync(browser).JsonAsync(HttpStatusCode.Forbidden);

        Assert.Contains("Host header", (string)refusal["detail"]);
    }

    private static HttpClient BrowserAt(Nginx nginx)
    {
        var browser = nginx.NewClient();
        browser.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        return browser;
    }

    /// <summary>A browser names its origin when it posts, and not when it opens the page.</summary>
    private static async Task<HttpResponseMessage> SignInAsync(HttpClient browser)
    {
        const string Page = "/sign-in?back=%2Faccount%3Fx%3D1";
        using var form = await FillAsync(browser, Page, ("name", "viewer"), ("password", Password));
        browser.DefaultRequestHeaders.Add("Origin", browser.BaseAddress.GetLeftPart(UriPartial.Authority));
        return await browser.PostAsync(Page, form);
    }
}
