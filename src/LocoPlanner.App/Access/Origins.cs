using System.Net;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LocoPlanner.App;

/// <summary>Where a request comes from.</summary>
internal static class Origins
{
    /// <summary>The middleware that reads a proxy's headers renames them.</summary>
    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "X-Real-IP",
        "X-Forwarded-For",
        "X-Forwarded-Proto",
        "X-Forwarded-Host",
        "X-Original-For",
        "X-Original-Proto",
        "X-Original-Host",
    ];

    /// <summary>
    /// A proxy on this machine passes on other people's requests, and a foreign host name may have been pointed at us.
    /// </summary>
    public static bool IsFromThisMachine(this HttpRequest request) =>
        request.HttpContext.Connection.RemoteIpAddress is { } peer
        && IPAddress.IsLoopback(peer)
        && !ProxyHeaders.Any(request.Headers.ContainsKey)
        && IsThisMachine(request.Host.Host);

    public static bool IsThisMachine(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Browsers set both headers, and no page can forge either.</summary>
    public static bool IsFromAnotherSite(this HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "none" or "same-origin")
        || (
            request.Headers.Origin.ToString() is { Length: > 0 } origin
            && !origin.Split("://")[^1].Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Where to send somebody back to. An address on another site is not followed.</summary>
    public static string HereOrHome(string? address) =>
        RedirectHttpResult.IsLocalUrl(address) && address[0] == '/' ? address : "/";

    public static bool FollowsALink(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate";
}
