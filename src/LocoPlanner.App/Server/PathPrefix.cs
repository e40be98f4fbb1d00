using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App;

/// <summary>
/// Serves under a path such as /loco/. Every address that the app writes is relative to its base, as "months/ID" or
/// "./". A page's base element resolves those in pages and scripts, and this class those in Location headers.
/// </summary>
internal static partial class PathPrefix
{
    /// <summary>Takes it with or without its slashes.</summary>
    /// <exception cref="BadInputException">It is no plain path.</exception>
    public static PathString Read(string? text) =>
        Tidied(text)
        ?? throw new BadInputException(
            Message.Of(
                $"Give the prefix as a path of English letters, digits and hyphens, such as /loco, not “{text}”."
            )
        );

    /// <summary>Call it after the forwarded headers are read, as a proxy may name the prefix.</summary>
    public static void UsePathPrefix(this WebApplication app, PathString given) =>
        app.Use(
            (http, next) =>
            {
                SplitPath(http.Request, given);
                http.Response.OnStarting(() => ResolveLocation(http));
                return next(http);
            }
        );

    /// <summary>The open page's address from the base, with its query.</summary>
    public static string Here(this NavigationManager navigation) => navigation.ToBaseRelativePath(navigation.Uri);

    /// <summary>The open page's address from the base, without its query.</summary>
    public static string PathHere(this NavigationManager navigation) => navigation.Here().Split('?', '#')[0];

    /// <summary>A proxy may pass the prefix on or take it off. Without a proxy, the root is served too.</summary>
    private static void SplitPath(HttpRequest request, PathString given)
    {
        var prefix = given.HasValue ? given : Tidied(request.PathBase.Value) ?? PathString.Empty;
        if (request.Path.StartsWithSegments(prefix, out var asWritten, out var rest))
        {
            (request.PathBase, request.Path) = (asWritten, rest.HasValue ? rest : "/");
        }
        else
        {
            request.PathBase = request.ShowsAProxy() ? prefix : PathString.Empty;
        }
    }

    /// <summary>
    /// Leaves only a path. Blazor redirects to a whole URL, and behind a proxy that hides its scheme that is another
    /// site, to which no form of ours may lead.
    /// </summary>
    private static Task ResolveLocation(HttpContext http)
    {
        var (request, headers) = (http.Request, http.Response.Headers);
        if (headers.Location is [{ } location])
        {
            var home = new Uri($"http://localhost{request.PathBase}/");
            string path = Uri.TryCreate(home, location, out var target) ? target.PathAndQuery + target.Fragment : "";
            headers.Location = Origins.IsHere(path) ? path : home.AbsolutePath;
        }

        return Task.CompletedTask;
    }

    private static PathString? Tidied(string? text)
    {
        string[] parts = (text ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries);
        return parts.All(PlainPart().IsMatch)
            ? new(string.Concat(parts.Select(part => $"/{part}")))
            : default(PathString?);
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_~-][A-Za-z0-9._~-]*\z")]
    private static partial Regex PlainPart();
}
