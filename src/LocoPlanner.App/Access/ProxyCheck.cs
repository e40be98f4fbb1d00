namespace LocoPlanner.App;

/// <summary>Warns of a proxy whose word on the scheme is missing or not believed.</summary>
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

        return next(http);
    }
}
