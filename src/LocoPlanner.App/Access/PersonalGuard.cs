using System.Net;

namespace LocoPlanner.App;

/// <summary>Admits only requests that come from this machine, name it as their host, and do not come from another site's page.</summary>
internal sealed class PersonalGuard(RequestDelegate next)
{
    public Task InvokeAsync(HttpContext http) => http.Request.Path == "/health" || (IsFromThisMachine(http) && !IsFromAnotherSite(http.Request))
        ? next(http)
        : Results.Text("This LocoPlanner is personal: open it on its own machine, at localhost.", statusCode: 403).ExecuteAsync(http);

    /// <summary>A proxy on this machine passes on other people's requests, and a foreign host name may have been pointed at us.</summary>
    private static bool IsFromThisMachine(HttpContext http) =>
        http.Connection.RemoteIpAddress is { } peer && IPAddress.IsLoopback(peer)
        && !http.Request.Headers.ContainsKey("X-Forwarded-For") && !http.Request.Headers.ContainsKey("Forwarded")
        && http.Request.Host.Host is var host
        && (host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address)));

    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin")
        || (request.Headers.Origin.ToString() is { Length: > 0 } origin && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase));
}
