using System.Net;
using System.Text.RegularExpressions;
using static LocoPlanner.App.Tests.OfficeServer;

namespace LocoPlanner.App.Tests;

/// <summary>The prefix comes from the proxy here. AccountJourneys gives it as an option, in a browser.</summary>
[Collection<SharedOffice>]
public partial class PathPrefixTests(OfficeServer office)
{
    private const string Directives =
        "proxy_set_header Host $http_host; proxy_set_header X-Forwarded-Proto $scheme; "
        + "proxy_set_header X-Forwarded-Prefix /loco/;";

    [Theory, InlineData(""), InlineData("rewrite ^/loco(/.*) $1 break;")]
    public async Task Nothing_leads_out_of_the_prefix_whether_nginx_keeps_it_or_takes_it_off(string rewrite)
    {
        await using var nginx = await Nginx.StartAsync(office.App, Directives + rewrite, "/loco/");
        using var browser = nginx.NewClient();
        string month = $"/loco/months/{office.Month}";

        string signIn = LocationOf(await browser.GetAsync(month));
        var signedIn = await SubmitAsync(browser, signIn, ("name", "admin"), ("password", Password));
        var language = await browser.GetAsync("/loco/language/en-GB?back=%2Fusers");
        var started = await browser.PostAsync($"/loco/api/months/{office.Month}/runs", null);

        Assert.StartsWith("/loco/sign-in?", signIn);
        Assert.Equal(month, LocationOf(signedIn));
        Assert.Equal("/loco/users", LocationOf(language));
        Assert.Contains("; path=/loco;", Assert.Single(signedIn.Headers.GetValues("Set-Cookie")));
        Assert.Contains("; path=/loco;", Assert.Single(language.Headers.GetValues("Set-Cookie")));
        await browser.GetAsync(LocationOf(started)).JsonAsync();
        var description = await browser.GetAsync("/loco/openapi/v1.json").JsonAsync();
        Assert.StartsWith($"{nginx.Origin}/loco", (string)description["servers"][0]["url"]);
        string[] pages = ["/loco/", month, $"/loco/runs/{office.Run}", "/loco/hangfire", "/loco/nowhere"];
        foreach (string page in pages)
        {
            var links = await LinksOfAsync(browser, page);
            Assert.All(links, link => Assert.StartsWith($"{nginx.Origin}/loco/", link));
            var styles = await browser.GetAsync(links.First(link => link.Contains("css")));
            Assert.Equal("text/css", styles.Content.Headers.ContentType.MediaType);
        }
    }

    [Theory]
    [InlineData("//example.org", "/", "/example.org/")]
    [InlineData("/a\"b", "/", "/")]
    [InlineData("/loco", "/..//example.org", "/loco/")]
    public async Task No_prefix_or_way_back_leads_to_another_site(string prefix, string back, string expected)
    {
        using var client = office.App.NewClient();
        client.DefaultRequestHeaders.Add("X-Forwarded-Prefix", prefix);

        var response = await client.GetAsync($"/language/hu?back={Uri.EscapeDataString(back)}");

        Assert.Equal((HttpStatusCode.Found, expected), (response.StatusCode, LocationOf(response)));
    }

    private static string LocationOf(HttpResponseMessage response) => response.Headers.Location.OriginalString;

    /// <summary>As a browser resolves them. Hangfire's footer also links to its makers.</summary>
    private static async Task<List<string>> LinksOfAsync(HttpClient browser, string page)
    {
        string html = await (await browser.GetAsync(page)).Content.ReadAsStringAsync();
        var declared = BaseElement().Match(html);
        var from = new Uri(browser.BaseAddress, declared.Success ? declared.Groups[1].Value : page);
        var links = Link().Matches(html).Select(link => new Uri(from, link.Groups[1].Value));
        return [.. links.Where(link => link.Host == from.Host).Select(link => link.ToString())];
    }

    [GeneratedRegex("<base href=\"([^\"]*)\"")]
    private static partial Regex BaseElement();

    [GeneratedRegex(" (?:href|src|action|data-drop)=\"([^\"]*)\"")]
    private static partial Regex Link();
}
