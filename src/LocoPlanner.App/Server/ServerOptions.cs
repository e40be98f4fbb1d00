using System.Net;

namespace LocoPlanner.App;

/// <summary>What the serve command was told.</summary>
/// <param name="Proxies">Whose word on a request's address, scheme, host and prefix is taken.</param>
internal sealed record ServerOptions(string? Urls, PathString Prefix, IReadOnlyList<IPNetwork> Proxies, int Workers);
