namespace LocoPlanner.App;

/// <summary>Keeps pages working behind a proxy whose word on the scheme is missing or not believed.</summary>
internal sealed class ProxyCheck(RequestDelegate next, ILogger<ProxyCheck> log)
{
    private int warned;

    public Task InvokeAsync(HttpContext http)
    {
        var request = http.Request;
        bool hidesTls = !request.IsHttps && request.Headers.Origin == $"https://{request.Host}";
        if (hidesTls && Interlocked.Exchange(ref warned, 1) == 0)
        {
            AccessLog.ProxyNotBelieved(log, http.Connection.RemoteIpAddress);
        }

        http.Response.OnStarting(() => RedirectByPath(http));
        return next(http);
    }

    /// <summary>
    /// Blazor redirects to a whole URL. With the wrong scheme that is another site, to which no form of ours may lead.
    /// </summary>
    private static Task RedirectByPath(HttpContext http)
    {
        if (
            Uri.TryCreate(http.Response.Headers.Location, UriKind.Absolute, out var target)
            && Uri.TryCreate($"{http.Request.Scheme}://{http.Request.Host}", UriKind.Absolute, out var here)
            && (target.Scheme, target.Authority) == (here.Scheme, here.Authority)
        )
        {
            http.Response.Headers.Location = Origins.HereOrHome(target.PathAndQuery + target.Fragment);
        }

        return Task.CompletedTask;
    }
}
