using System.Net;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

/// <summary>Where a request comes from.</summary>
internal static class Origins
{
    /// <summary>How the names begin. The middleware that reads X-Forwarded headers renames them X-Original.</summary>
    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "Via",
        "X-Forwarded-",
        "X-Original-",
        "X-Real-IP",
        "X-Client-IP",
        "True-Client-IP",
        "CF-Connecting-IP",
    ];

    /// <summary>
    /// A proxy on this machine passes on other people's requests, and a foreign host name may have been pointed at us.
    /// </summary>
    public static bool IsFromThisMachine(this HttpRequest request) =>
        request.HttpContext.Connection.RemoteIpAddress is { } peer
        && IPAddress.IsLoopback(peer)
        && IsThisMachine(request.Host.Host)
        && !request.ShowsAProxy();

    public static bool IsThisMachine(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Browsers set both headers, and no page can forge either.</summary>
    public static bool IsFromAnotherSite(this HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin")
        || request.NamesAnotherOrigin();

    /// <summary>The browser says that its page is ours, so the host was changed on the way.</summary>
    public static bool HasLostItsHost(this HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"] == "same-origin" && request.NamesAnotherOrigin();

    /// <summary>Where to send somebody back to. An address on another site is not followed.</summary>
    /// <param name="path">From the app's root, so without any prefix.</param>
    public static string HereOrHome(string? path) => IsHere(path) ? $".{path}" : "./";

    public static bool IsHere(string? path) => RedirectHttpResult.IsLocalUrl(path) && path[0] == '/';

    public static bool FollowsALink(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate";

    private static bool NamesAnotherOrigin(this HttpRequest request) =>
        request.Headers.Origin.ToString() is { Length: > 0 } origin
        && !origin.Split("://")[^1].Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>A bare nginx adds no header and names us as the host, so its other traces count too.</summary>
    public static bool ShowsAProxy(this HttpRequest request)
    {
        var headers = request.Headers;
        int portAskedFor = request.Host.Port ?? (request.IsHttps ? 443 : 80);

        // A script may close its connection after each request, but a browser that opens a page keeps it.
        bool closesForABrowser = headers.Connection == "close" && headers.ContainsKey("Upgrade-Insecure-Requests");
        return HttpProtocol.IsHttp10(request.Protocol)
            || portAskedFor != request.HttpContext.Connection.LocalPort
            || closesForABrowser
            || headers.Keys.Any(IsProxyHeader);
    }

    private static bool IsProxyHeader(string name) =>
        ProxyHeaders.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
}
