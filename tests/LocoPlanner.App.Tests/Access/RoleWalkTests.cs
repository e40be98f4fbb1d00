using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Tests;

/// <summary>
/// API routes come from the OpenAPI document and pages from the assembly, so a new one is walked
/// without being listed here.
/// </summary>
[Collection<SharedOffice>]
public class RoleWalkTests(OfficeServer office)
{
    private static readonly string[] Roles = ["nobody", "viewer", "planner", "admin"];
    private static readonly string[] ForStrangers = ["/sign-in", "/first-account"];

    [Theory]
    [InlineData("nobody")]
    [InlineData("viewer")]
    [InlineData("planner")]
    [InlineData("admin")]
    public async Task Every_route_and_page_admits_just_the_roles_that_it_should(string role)
    {
        using var client = role == "nobody" ? office.App.NewClient() : await office.SignedInAsync(role);
        var doors = await DoorsAsync();
        Assert.True(doors.Count > 40, $"Only {doors.Count} routes and pages were found.");

        foreach (var (method, route) in doors)
        {
            string address = Regex.Replace(route, "{[^}]*}", route.Contains("/months/") ? office.Month : office.Run);
            using var response = await client.SendAsync(new HttpRequestMessage(new HttpMethod(method), address));
            string verdict = response.StatusCode switch
            {
                HttpStatusCode.Unauthorized => "401",
                HttpStatusCode.Forbidden => "403",
                HttpStatusCode.Found
                    when response.Headers.Location.OriginalString.StartsWith("/sign-in", StringComparison.Ordinal) =>
                    "sign in",
                < HttpStatusCode.InternalServerError => "admitted",
                var other => other.ToString(),
            };
            string expected =
                Array.IndexOf(Roles, role) >= Array.IndexOf(Roles, LeastRole(method, route)) ? "admitted"
                : role != "nobody" ? "403"
                : method == "GET"
                && !route.StartsWith("/api", StringComparison.Ordinal)
                && !route.StartsWith("/openapi", StringComparison.Ordinal)
                    ? "sign in"
                : "401";
            Assert.Equal($"{method} {route}: {expected}", $"{method} {route}: {verdict}");
        }
    }

    private static string LeastRole(string method, string route) =>
        route switch
        {
            "/health" or "/language/hu" => "nobody",
            "/users" or "/hangfire" or "/hangfire/servers" => "admin",
            "/api/runs/{id}/quote" or "/_blazor/negotiate" => "viewer",
            _ => method == "GET" ? "viewer" : "planner",
        };

    private async Task<List<(string Method, string Route)>> DoorsAsync()
    {
        using var reader = await office.SignedInAsync("viewer");
        var described = (await reader.GetAsync("/openapi/v1.json").JsonAsync())["paths"]
            .AsObject()
            .SelectMany(path =>
                path.Value.AsObject().Select(operation => (operation.Key.ToUpperInvariant(), path.Key))
            );
        var pages = typeof(RoleCheck)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetCustomAttributes<RouteAttribute>())
            .Select(page => page.Template)
            .Except(ForStrangers);
        string[] others =
        [
            "/health",
            "/language/hu",
            "/openapi/v1.json",
            "/hangfire",
            "/hangfire/servers",
            "/template.xlsx",
            "/runs/{id}/diagram.json",
            "/no-such-page",
            "/api/no-such-route",
        ];
        return
        [
            .. described,
            .. pages.Concat(others).Select(route => ("GET", route)),
            ("POST", "/uploads"),
            ("POST", "/_blazor/negotiate"),
        ];
    }
}
