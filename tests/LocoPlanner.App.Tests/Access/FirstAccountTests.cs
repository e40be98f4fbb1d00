using System.Net;
using System.Text.RegularExpressions;
using static LocoPlanner.App.Tests.OfficeServer;

namespace LocoPlanner.App.Tests;

public class FirstAccountTests
{
    [Fact]
    public async Task A_server_that_listens_beyond_this_machine_serves_only_the_first_account_and_only_for_its_secret()
    {
        using var data = new ScratchFolder();
        await using var app = await AppProcess.ServeAsync("--data", data.Path, "--urls", "http://0.0.0.0:0");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new($"http://127.0.0.1:{app.Address.Port}"),
        };
        string secret = Regex.Match(app.Console, @"secret: (\w+)").Groups[1].Value;

        Assert.Equal("/first-account", (await client.GetAsync("/")).Headers.Location.OriginalString);
        await client.GetAsync("/api/months").JsonAsync(HttpStatusCode.Forbidden);
        Assert.DoesNotContain(secret, await client.GetStringAsync("/first-account"));
        Assert.Contains("not the secret", await (await CreateAsync("")).Content.ReadAsStringAsync());

        Assert.Equal(HttpStatusCode.Found, (await CreateAsync(secret)).StatusCode);
        Assert.Contains("Ann", await client.GetStringAsync("/users"));
        Assert.Equal(HttpStatusCode.Found, (await client.GetAsync("/first-account")).StatusCode);

        Task<HttpResponseMessage> CreateAsync(string typed) =>
            SubmitAsync(
                client,
                "/first-account",
                ("secret", typed),
                ("name", "Ann"),
                ("password", Password),
                ("again", Password)
            );
    }
}
