using System.Net;
using static LocoPlanner.App.Tests.OfficeServer;

namespace LocoPlanner.App.Tests;

[Collection<SharedOffice>]
public class SignInTests(OfficeServer office)
{
    [Fact]
    public async Task A_token_acts_with_its_users_rights_and_name()
    {
        string token = (await office.CommandAsync("", "token", "add", "Planner")).Output;
        Assert.Matches(@"^lp_\w{64}\r?\n$", token);
        using var client = office.App.NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", token.Trim());

        var revisions = await client.GetAsync($"/api/months/{await client.AddMonthAsync()}/revisions").JsonAsync();
        Assert.Equal("planner", (string)revisions[0]["createdBy"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("/users")).StatusCode);

        client.DefaultRequestHeaders.Authorization = new("Bearer", token.Trim()[..^1]);
        await client.GetAsync("/api/months").JsonAsync(HttpStatusCode.Unauthorized);
        Assert.DoesNotContain(token[3..20], office.App.Console);
    }

    [Theory]
    [InlineData("short", "user add Ann --role viewer", "10 to 256")]
    [InlineData(Password, "user add ADMIN --role viewer", "already")]
    [InlineData(Password, "user add Ann --role boss", "boss")]
    [InlineData("", "token add Ann", "no user named Ann")]
    public async Task A_bad_account_command_says_why(string input, string command, string cause)
    {
        var result = await office.CommandAsync(input, command.Split(' '));
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Error);
    }

    [Fact]
    public async Task Five_guesses_lock_an_account_until_it_gets_a_new_password()
    {
        await office.AddUserAsync("Guessed", "viewer");
        using var earlier = await office.SignedInAsync("Guessed");
        using var client = office.App.NewClient();
        foreach (string password in Enumerable.Repeat("a wrong guess", 5).Append(Password))
        {
            var refused = await SubmitAsync(client, "/sign-in", ("name", "Guessed"), ("password", password));
            Assert.Contains("do not let you in", await refused.Content.ReadAsStringAsync());
        }

        await office.CommandAsync(Password, "user", "password", "Guessed");
        using var later = await office.SignedInAsync("Guessed");
        await later.GetAsync("/api/months").JsonAsync();
        await earlier.GetAsync("/api/months").JsonAsync(HttpStatusCode.Unauthorized);
        Assert.DoesNotContain("wrong guess", office.App.Console);
    }

    [Theory]
    [InlineData("/users?x=1", "/users?x=1")]
    [InlineData("//elsewhere.example/", "/")]
    [InlineData("/\\elsewhere.example/", "/")]
    [InlineData("https://elsewhere.example/", "/")]
    public async Task Signing_in_leads_back_only_to_this_server(string back, string expected)
    {
        using var client = office.App.NewClient();
        var response = await SubmitAsync(
            client,
            $"/sign-in?back={Uri.EscapeDataString(back)}",
            ("name", "admin"),
            ("password", Password)
        );
        Assert.Equal(new Uri(office.App.Address, expected), new Uri(office.App.Address, response.Headers.Location));
    }

    [Fact]
    public async Task Another_sites_page_may_link_here_but_neither_post_nor_fetch()
    {
        using var client = await office.SignedInAsync("planner");
        Assert.Equal(
            HttpStatusCode.OK,
            await SendAsync(HttpMethod.Get, ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Mode", "navigate"))
        );
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await SendAsync(HttpMethod.Get, ("Sec-Fetch-Site", "same-site"), ("Sec-Fetch-Mode", "cors"))
        );
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await SendAsync(HttpMethod.Post, ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Mode", "navigate"))
        );
        Assert.Equal(HttpStatusCode.Forbidden, await SendAsync(HttpMethod.Post, ("Origin", "http://127.0.0.1:1")));
        Assert.Equal(HttpStatusCode.Forbidden, await SendAsync(HttpMethod.Post, ("Origin", "null")));

        async Task<HttpStatusCode> SendAsync(HttpMethod method, params (string Name, string Value)[] headers)
        {
            var request = new HttpRequestMessage(method, "/api/months");
            Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
            return (await client.SendAsync(request)).StatusCode;
        }
    }

    [Fact]
    public async Task Behind_a_tls_proxy_cookies_are_secure()
    {
        using var client = new HttpClient(new TlsProxy()) { BaseAddress = office.App.Address };
        var response = await SubmitAsync(client, "/sign-in", ("name", "viewer"), ("password", Password));

        Assert.Equal("/", response.Headers.Location.ToString());
        Assert.Matches(
            "^LocoPlanner.Session=.*; secure; samesite=lax; httponly$",
            Assert.Single(response.Headers.GetValues("Set-Cookie"))
        );
        Assert.Contains("Strict-Transport-Security", response.Headers.ToString());
        Assert.Contains("frame-ancestors 'none'", response.Headers.GetValues("Content-Security-Policy").First());
    }

    [Fact]
    public async Task A_flood_of_sign_ins_is_turned_away_and_holds_up_no_other_address()
    {
        using HttpClient flood = office.App.NewClient(),
            other = office.App.NewClient();
        flood.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.7");
        var answers = await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => flood.PostAsync("/Sign-In/", null)));

        Assert.NotNull(answers.First(answer => answer.StatusCode == HttpStatusCode.TooManyRequests).Headers.RetryAfter);
        Assert.Equal(HttpStatusCode.BadRequest, (await other.PostAsync("/sign-in", null)).StatusCode);
    }

    /// <summary>
    /// Adds what a proxy that ends TLS would add, and keeps cookies as the browser in front of it would.
    /// </summary>
    private sealed class TlsProxy()
        : DelegatingHandler(
            new HttpClientHandler
            {
                UseProxy = false,
                UseCookies = false,
                AllowAutoRedirect = false,
            }
        )
    {
        private readonly List<string> cookies = [];

        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            request.Headers.Add("X-Forwarded-Proto", "https");
            request.Headers.Add("X-Forwarded-Host", "plans.example");
            request.Headers.Add("Origin", "https://plans.example");
            request.Headers.TryAddWithoutValidation("Cookie", string.Join("; ", cookies));
            var response = await base.SendAsync(request, cancellationToken);
            cookies.AddRange(response.Headers.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0]));
            return response;
        }
    }
}
