using System.Net;

namespace LocoPlanner.App;

internal static partial class AccessLog
{
    [LoggerMessage(LogLevel.Information, "{User} signed in from {Address}")]
    public static partial void SignedIn(ILogger log, string user, IPAddress? address);

    /// <summary>The name is left out, as people type their password there by mistake.</summary>
    [LoggerMessage(LogLevel.Warning, "A sign-in from {Address} was refused")]
    public static partial void SignInRefused(ILogger log, IPAddress? address);

    [LoggerMessage(LogLevel.Information, "{Admin} changed the account of {User}: {Change}")]
    public static partial void AccountChanged(ILogger log, string? admin, string user, string change);

    [LoggerMessage(
        LogLevel.Warning,
        "A browser uses TLS, but its proxy does not say so or is not believed, so cookies are not marked Secure. "
            + "Have the proxy send X-Forwarded-Proto, and name it with --proxy {Address}"
    )]
    public static partial void ProxyNotBelieved(ILogger log, IPAddress? address);
}
