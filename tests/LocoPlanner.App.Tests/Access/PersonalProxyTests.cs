using System.Net;

namespace LocoPlanner.App.Tests;

public class PersonalProxyTests(PersonalServer server) : IClassFixture<PersonalServer>
{
    [Theory]
    [InlineData("")]
    [InlineData("proxy_http_version 1.1; proxy_set_header Host $host;")]
    [InlineData("proxy_http_version 1.1; proxy_set_header Host $http_host;")]
    [InlineData("proxy_http_version 1.1; proxy_set_header Via '1.1 nginx';")]
    [InlineData("proxy_http_version 1.1; proxy_set_header X-Forwarded-Port $server_port;")]
    public async Task A_visitor_through_nginx_is_not_the_owner(string directives)
    {
        await using var nginx = await Nginx.StartAsync(server.App, directives);
        using var visitor = nginx.NewClient();

        await visitor.GetAsync("/api/months").JsonAsync(HttpStatusCode.Forbidden);
        Assert.Contains("name=\"secret\"", await visitor.GetStringAsync("/first-account"));
        await server.Client.GetAsync("/api/months").JsonAsync();
    }

    [Fact]
    public async Task A_closed_connection_gives_away_a_browsers_proxy_but_is_fine_in_a_script()
    {
        await using var nginx = await Nginx.StartAsync(
            server.App,
            "proxy_http_version 1.1; proxy_set_header Connection close;"
        );
        using HttpClient browser = nginx.NewClient(),
            script = server.App.NewClient();
        browser.DefaultRequestHeaders.Add("Upgrade-Insecure-Requests", "1");
        script.DefaultRequestHeaders.ConnectionClose = true;

        Assert.Equal(HttpStatusCode.Forbidden, (await browser.GetAsync("/")).StatusCode);
        await script.GetAsync("/api/months").JsonAsync();
    }
}
